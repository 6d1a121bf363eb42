import { ignore } from '../support/awaitable.ts'
import { answer } from '../site/answer.ts'
import type { Definition } from '../site/definition.ts'
import { fromRequest } from '../http/incoming.ts'
import { withSlash } from '../http/trailing-slash.ts'
import { Exchange } from '../site/exchange.ts'
import { withinMiddleware } from '../site/middleware.ts'
import { discard, isEventStream, type Reply } from '../http/reply.ts'
import { chooseView, type View } from '../site/views.ts'
import { isChild } from '../site/walk.ts'
import { pathTo, type Spot } from './tree.ts'

/** A view at a spot of the tree. */
export interface Page {
  readonly spot: Spot
  readonly view: View
  readonly viewName: string
  /** The names from the root, ending in the view's if it has one. */
  readonly names: readonly string[]
  readonly path: string
}

export interface Rendered extends Pick<Reply, 'status' | 'headers' | 'isFile'> {
  bytes: Uint8Array
  /** What the site would have logged, or why the body is not whole. */
  faults: unknown[]
}

const accept = 'text/html,*/*;q=0.8'
/** Pages that wait for a database wait together. */
export const atOnce = 8
const timeLimit = 30_000
const sizeLimit = 256 * 2 ** 20

export const defaultOrigin = 'http://localhost'

/** What a browser with no cookies would send. */
export const anonymousRequest = (path: string, origin = defaultOrigin, method = 'GET') =>
  new Request(origin + path, { method, headers: { accept } })

/** Has `work` look at the tree as such a browser does, with the state that middleware gives its request. */
export async function asAnonymous<T>(
  site: Definition,
  work: (visitor: Exchange) => Promise<T>,
  origin?: string,
): Promise<T> {
  const visitor = new Exchange(site, fromRequest(anonymousRequest(site.base, origin)))
  return (await withinMiddleware(visitor, () => work(visitor))).result
}

/** The views that answer a GET at a spot. One that a child hides is reached with `@@`. */
export async function pagesAt(visitor: Exchange, spot: Spot): Promise<Page[]> {
  const { site } = visitor
  const pages: Page[] = []
  for (const [viewName, views] of site.views) {
    const { view } = chooseView(views, spot.object, { method: 'GET', header: () => accept })
    if (typeof view === 'number' || !view.prerender) continue
    const page = { spot, view, viewName }
    if (!viewName) pages.push({ ...page, names: spot.names, path: pathTo(site, spot.names) })
    else if (await hasChild(visitor, spot.object, viewName)) pages.push(forced(site, page))
    else pages.push({ ...page, names: [...spot.names, viewName], path: pathTo(site, [...spot.names, viewName]) })
  }
  return pages
}

/** The same view under its `@@` name. */
export function forced(site: Definition, page: Omit<Page, 'names' | 'path'>): Page {
  const path = `${pathTo(site, page.spot.names).replace(/\/$/, '')}/@@${encodeURIComponent(page.viewName)}`
  return {
    ...page,
    names: [...page.spot.names, `@@${page.viewName}`],
    path: withSlash(path, site.options.trailingSlash),
  }
}

async function hasChild({ site, info }: Exchange, parent: unknown, name: string): Promise<boolean> {
  try {
    return isChild(await site.lookups.find([parent, name])?.implementation(parent, name, info), name)
  } catch {
    // The request for the page meets the same error, and reports it with its path.
    return false
  }
}

/** Answers a request with a whole body, and gives up on one that does not end. */
export async function render(site: Definition, request: Request): Promise<Rendered> {
  const faults: unknown[] = []
  const quiet = { ...site, options: { ...site.options, onError: (error: unknown) => faults.push(error) } }
  const endless = new Error(`it did not end within ${timeLimit / 1000} s and ${sizeLimit / 2 ** 20} MiB`)
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<never>((_, reject) => (timer = setTimeout(reject, timeLimit, endless)))

  async function read(reply: Reply): Promise<Uint8Array> {
    const { body } = reply
    if (typeof body === 'string' || isEventStream(reply) || !body) {
      discard(reply)
      return Buffer.from(typeof body === 'string' ? body : '')
    }
    const reader = body.getReader()
    late.catch(() => reader.cancel()).catch(ignore)
    const chunks: Uint8Array[] = []
    for (let size = 0, next; !(next = await reader.read()).done; chunks.push(next.value)) {
      if ((size += next.value.length) > sizeLimit) throw endless
    }
    return Buffer.concat(chunks)
  }

  try {
    const reply = await Promise.race([late, answer(new Exchange(quiet, fromRequest(request)))])
    const { status, headers, isFile } = reply
    return { status, headers, isFile, bytes: await Promise.race([late, read(reply)]), faults }
  } catch (error) {
    return { status: 500, headers: {}, bytes: new Uint8Array(), faults: [error] }
  } finally {
    clearTimeout(timer)
  }
}
