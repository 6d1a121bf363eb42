import type { DefaultTreeAdapterTypes as Tree } from 'parse5'
import { elementsOf } from './elements.ts'

export interface Link {
  /** With the base, and without the query, which a static host ignores. */
  readonly path: string
  /** Written without a first slash, so that where it leads depends on the page that it stands in. */
  readonly isRelative: boolean
}

/** The links of the page at `pageUrl` to its own origin. A form is no link: it needs a server. */
export function linksIn(page: string, pageUrl: string): Link[] {
  const { origin } = new URL(pageUrl)
  let base: string | undefined
  const written = new Set<string>()
  for (const element of elementsOf(page)) {
    for (const url of urlsOf(element)) {
      if (element.tagName !== 'base') written.add(url.trim())
      else if (URL.canParse(url, pageUrl)) base ??= new URL(url, pageUrl).href
    }
  }
  const links = new Map<string, Link>()
  for (const text of written) {
    if (/^(?:[#?]|$)/.test(text) || !URL.canParse(text, base ?? pageUrl)) continue
    const url = new URL(text, base ?? pageUrl)
    if (url.origin !== origin || url.protocol === 'blob:') continue
    links.set(url.pathname, { path: url.pathname, isRelative: !text.startsWith('/') && !URL.canParse(text) })
  }
  return [...links.values()]
}

function urlsOf({ tagName, attrs }: Tree.Element): string[] {
  const valueOf = (wanted: string) => attrs.find(({ name }) => name === wanted)?.value ?? ''
  if (tagName === 'meta') {
    const target = /^\d+;\s*(?:url=)?(.*)/i.exec(valueOf('content'))?.[1]
    return target && /^refresh$/i.test(valueOf('http-equiv')) ? [target] : []
  }
  if (tagName === 'link' && /preconnect|dns-prefetch/i.test(valueOf('rel'))) return []
  const candidates = [...valueOf('srcset').matchAll(/(?<=^\s*|,\s+|[wx],)\/\S*[^\s,]/g)].map(([url]) => url)
  return [valueOf('href'), valueOf('src'), valueOf('poster'), ...candidates].filter(Boolean)
}
