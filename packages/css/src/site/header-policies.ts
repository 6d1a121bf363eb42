import type { Site } from './site.ts'
import { Policy } from './policy.ts'

/** The files in which hosts take the headers for a site. */
export const HEADERS_FILE =
  /(?:^|\/)(?:_headers|\.htaccess|(?:vercel|firebase|staticwebapp\.config)\.json|netlify\.toml)$/
const HEADER = /content-security-policy["']?\s*(?:,\s*"value"\s*:|[:=]|\s(?="))\s*"*([^"\n]*)/gi

/** The Content Security Policies in those files, whichever paths they are for. */
export function headerPoliciesOf(site: Site): [file: string, policy: Policy][] {
  return site.files
    .filter((path) => HEADERS_FILE.test(path))
    .flatMap((path) => {
      const text = site.read(path)?.toString('latin1') ?? ''
      return [...text.matchAll(HEADER)].map(([, policy = '']): [string, Policy] => [path, new Policy(policy)])
    })
}
