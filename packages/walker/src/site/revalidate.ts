import { checkConditions } from '../http/conditions.ts'
import { asClientHolds, asViewGave, buildSuffix, withoutGzip, withSuffix } from '../http/etag.ts'
import { onlyReads } from '../http/incoming.ts'
import { discard, type Reply } from '../http/reply.ts'
import type { Exchange } from './exchange.ts'
import type { HeadChange } from './page.ts'

/** The reply, or the 304 or 412 that the request's conditions call for. `page` is given if it is one. */
export function revalidate(exchange: Exchange, given: Reply, page: HeadChange | undefined): Reply {
  const { incoming, site } = exchange
  if (!given.headers.etag && !given.headers['last-modified']) return given
  const isChecked = given.status === 200 && !given.isFile && onlyReads(incoming.method)
  const reply = isChecked ? check(exchange, given, page) : given
  const { status, headers } = reply
  if (status === 304 && headers.etag) {
    headers.etag = asClientHolds(String(headers.etag), incoming.header('if-none-match') ?? '', site.buildId)
  }
  return reply
}

function check({ incoming, site }: Exchange, reply: Reply, page: HeadChange | undefined): Reply {
  const { headers } = reply
  // The view's validator does not cover the files that its page links. Without the build in the tag, a browser
  // would keep a page from before the last deploy, whose files are gone.
  const suffix = page && site.buildId ? buildSuffix(site.buildId) : ''
  if (suffix) {
    const own = headers.etag ?? `W/"${Date.parse(String(headers['last-modified']))}"`
    headers.etag = withSuffix(String(own), suffix)
  }

  function header(name: string): string | null | undefined {
    const value = incoming.header(name)
    if (!value) return value
    if (name === 'if-match') return asViewGave(name, value, site.buildId).replace(/"(?=\s*(?:,|$))/g, `${suffix}"`)
    // A 304 would bring a new nonce to a cached page that holds the old one.
    if (page?.hasNonce && name !== 'if-unmodified-since') return undefined
    return withoutGzip(value)
  }

  const answered = checkConditions({ method: incoming.method, header }, headers)
  if (!answered) return reply
  discard(reply)
  if (headers['set-cookie']) answered.headers['set-cookie'] = headers['set-cookie']
  return answered
}
