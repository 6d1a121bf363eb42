import type { Resources } from '../site/resources.ts'
import { hashOf } from '#shared/support/hash'
import type { Visit } from './visit.ts'

/** Identifies a page together with the scripts that it loads, wherever it is served. */
export async function exploreKey(url: string, visit: Visit, resources: Resources): Promise<string> {
  const scripts = visit.requests
    .filter(({ type }) => type === 'script')
    .map((script) => resources.fingerprint(script.url))
  return hashOf(await resources.fingerprint(url), ...(await Promise.all(scripts)).sort())
}
