// Where a client-side router has taken the page, and how to bring it back.
import { pagePathOf } from '../../dom/protocol.ts'

export interface HistoryEntry {
  href: string
  state: unknown
}

/** The extension of a download or an image, which no router handles. */
const FILE_EXTENSION = /\.(?!html?$)[a-z]\w{1,4}$/i

let otherPages = new Set<string>()

export function setPages(pages: string[]): void {
  otherPages = new Set(pages)
  otherPages.delete(pagePathOf(location))
}

/** Whether the URL is that of another page of the site, which is explored on its own. */
export const isOtherPage = (url: URL | Location): boolean => otherPages.size > 0 && otherPages.has(pagePathOf(url))

/** Identifies a view of an app. A fragment counts only if it looks like a hash router's. */
export const routeOf = (url: URL | Location): string =>
  pagePathOf(url) + url.search + (/^#[/!]/.test(url.hash) ? url.hash : '')

/** Where a link leads, if that is another route of this site. */
export function destinationOf(element: Element): URL | undefined {
  if (!(element instanceof HTMLAnchorElement) || element.origin !== location.origin) return undefined
  const url = new URL(element.href)
  const isFile = FILE_EXTENSION.test(url.pathname) && !isOtherPage(url)
  return isFile || routeOf(url) === routeOf(location) ? undefined : url
}

export const currentEntry = (): HistoryEntry => ({ href: location.href, state: history.state })

/** Does what the back button would, but at once, and also where the router replaced the entry. */
export function returnTo({ href, state }: HistoryEntry): void {
  const oldUrl = new URL(location.href)
  history.replaceState(state, '', href)
  dispatchEvent(new PopStateEvent('popstate', { state }))
  if (oldUrl.hash !== location.hash)
    dispatchEvent(new HashChangeEvent('hashchange', { oldURL: oldUrl.href, newURL: href }))
}
