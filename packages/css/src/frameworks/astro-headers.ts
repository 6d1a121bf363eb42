import type { FileChanges } from '#shared/site/site'
import { sriHashOf } from '#shared/support/hash'
import { Policy } from '#shared/csp/policy'
import type { Site } from '../site/site.ts'
import { Addresses, SITE_ORIGIN } from '../site/urls.ts'
import { joinPaths } from '../server/routes.ts'

/** The headers of prerendered pages by their path, which an adapter with `staticHeaders` hands to its host. */
export type RouteHeaders = Map<string, { headers: Headers }>

const CSP = 'content-security-policy'

/** The policies that allow no script from the site's own origin. */
export function closedPolicies(routes: RouteHeaders): string[] {
  const policies = new Set([...routes.values()].map(({ headers }) => headers.get(CSP) ?? ''))
  return [...policies].filter((policy) => !new Policy(policy).allowsOwn('script'))
}

/** The scripts of the guard and of critical CSS are files, which a header must allow for either to work. */
export function whyNoScripts(routes: RouteHeaders): string | undefined {
  if (closedPolicies(routes).length === 0) return undefined
  return "the Content-Security-Policy header does not allow scripts from 'self'. Allow them in `security.csp`, without `strictDynamic`"
}

/** Adds the hashes of each page's new inline styles and scripts to its policy. */
export async function updatePolicies(routes: RouteHeaders, site: Site, changes: FileChanges): Promise<void> {
  const { newInlineCode } = await import('../checks/inline-code.ts')
  const addresses = new Addresses(site)
  for (const [pathname, { headers }] of routes) {
    const written = headers.get(CSP)
    const spellings = [joinPaths(site.base, pathname), joinPaths(pathname)]
    const path = spellings.map((one) => addresses.fileOf(SITE_ORIGIN + one)).find(Boolean) ?? ''
    const page = changes.contents.get(path)
    if (!written || !page) continue

    const policy = new Policy(written)
    for (const { kind, text } of newInlineCode(site.read(path), page)) policy.allowHash(kind, sriHashOf(text))
    headers.set(CSP, String(policy))
  }
}
