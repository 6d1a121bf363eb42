import { digestOf } from '../../edits/digests.ts'
import { Policy } from '../../edits/policy.ts'
import type { Outcome } from '../../pipeline/outcome.ts'
import type { Site } from '../../site/site.ts'
import { Addresses, SITE_ORIGIN } from '../../site/urls.ts'
import { joinPaths } from '../server/routes.ts'

/** The headers of prerendered pages by their path, which an adapter with `staticHeaders` hands to its host. */
export type RouteHeaders = Map<string, { headers: Headers }>

const CSP = 'content-security-policy'

/** Adds the hashes of each page's new inline styles and scripts to its policy. Tells whether one has changed. */
export async function updatePolicies(
  routes: RouteHeaders,
  site: Site,
  { changes, summary }: Outcome,
): Promise<boolean> {
  const { newInlineCode } = await import('../checks/inline-code.ts')
  const addresses = new Addresses(site)
  let hasChanged = false
  for (const [pathname, { headers }] of routes) {
    const written = headers.get(CSP)
    const spellings = [joinPaths(site.base, pathname), joinPaths(pathname)]
    const path = spellings.map((one) => addresses.fileOf(SITE_ORIGIN + one)).find(Boolean) ?? ''
    const page = changes.contents.get(path)
    if (!written || !page) continue

    const policy = new Policy(written)
    for (const { kind, text } of newInlineCode(site.read(path), page)) policy.allowHash(kind, digestOf(text))
    // Under `strict-dynamic`, `'self'` does not cover the guard's file.
    for (const hash of summary.guard?.digests ?? []) policy.allowHash('script', hash)
    headers.set(CSP, String(policy))
    hasChanged ||= String(policy) !== written
  }
  return hasChanged
}
