import type { Reply } from '../http/reply.ts'
import type { Exchange } from './exchange.ts'

/** Keeps a shared cache from giving one visitor's answer to the next, unless the site has set `Cache-Control` itself. */
export function keepPrivate(exchange: Exchange, reply: Reply): void {
  if (!exchange.isPersonal && !mayTurnPersonal(exchange, reply)) return
  const { headers } = reply
  // A file's `no-cache` is walker's own word, and not the site's.
  if (reply.isFile && headers['cache-control'] === 'no-cache') headers['cache-control'] = 'private, no-cache'
  // What the server around the site has set for all its routes stands only if it is as strict.
  const earlier = exchange.incoming.earlierHeader?.('cache-control') ?? ''
  if (/\b(?:private|no-store)\b/i.test(earlier)) return
  headers['cache-control'] ??= /\bno-cache\b/i.test(earlier) ? 'private, no-cache' : 'private'
}

/** The late parts of a stream may ask who is there, when the headers have gone. */
function mayTurnPersonal({ incoming, site, hasLateParts }: Exchange, reply: Reply): boolean {
  if (!hasLateParts && !reply.hasLateParts) return false
  return Boolean(site.options.principals ?? incoming.header('cookie') ?? incoming.header('authorization'))
}
