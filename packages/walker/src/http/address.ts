import type { Incoming } from './incoming.ts'

/** How many proxies stand before the server, or the header in which the nearest one names the client. */
export type TrustProxy = number | string

export function addressOf(incoming: Incoming, trust: TrustProxy | undefined): string | undefined {
  const address = (trust && forwarded(incoming, trust)) || incoming.peer
  // A server that listens on both protocols reports IPv4 addresses in this form.
  return address?.startsWith('::ffff:') && address.includes('.') ? address.slice('::ffff:'.length) : address
}

function forwarded(incoming: Incoming, trust: TrustProxy): string | undefined {
  const [header, hops] = typeof trust === 'string' ? [trust.toLowerCase(), 1] : ['x-forwarded-for', trust]
  // Each proxy appends whom it heard from, so what stands further left is the client's own word.
  const entry = incoming.header(header)?.split(',').slice(-hops)[0]!.trim() ?? ''
  const [, v4, v6, bracketed] =
    /^(?:(\d+(?:\.\d+){3})(?::\d+)?|([\da-f]*:[\da-f:.]+)|\[([\da-f:.]+)\](?::\d+)?)$/i.exec(entry) ?? []
  return v4 ?? v6 ?? bracketed
}
