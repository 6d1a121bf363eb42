// A site as middleware, within the routes of an Express or Connect application.
import type { NodeRequest } from './types.ts'

/** The part of the path that Express or Connect has cut from `req.url`. */
export function mountOf(req: NodeRequest & { baseUrl?: string; originalUrl?: string }): string {
  const { baseUrl, originalUrl = '', url = '/' } = req
  if (baseUrl !== undefined) return baseUrl
  const [whole = '', rest = ''] = [originalUrl, url].map((each) => each.replace(/\/?(?:\?.*)?$/, ''))
  return whole.endsWith(rest) ? whole.slice(0, whole.length - rest.length) : ''
}

/** A site that was built for the path where it is mounted already has that path in its base. */
export const baseUnder = (mount: string, base: string) => (!mount || base.startsWith(`${mount}/`) ? base : mount + base)
