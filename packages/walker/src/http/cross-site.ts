import { type Incoming, onlyReads } from './incoming.ts'

/** Whether a page of another origin, which is not trusted, has had a browser send a request that can change things. */
export function isCrossSite(incoming: Incoming, trusted: readonly string[] | undefined, trustsProxy: boolean): boolean {
  if (onlyReads(incoming.method) || incoming.method === 'OPTIONS') return false
  const origin = incoming.header('origin')
  if (origin && trusted?.includes(origin)) return false
  // `same-site` is refused too: a sibling subdomain or another port may be anyone's.
  const relation = incoming.header('sec-fetch-site')
  if (relation) return relation !== 'same-origin' && relation !== 'none'
  if (!origin) return false
  try {
    const own = new URL(incoming.origin(trustsProxy))
    // Behind a proxy that ends TLS, a site may take itself for plain HTTP.
    return origin !== own.origin && origin !== `https://${own.host}`
  } catch {
    return true
  }
}
