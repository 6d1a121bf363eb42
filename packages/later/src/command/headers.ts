// The Content Security Policies that a host's own files in the folder put into headers. The command edits none of those.
import type { HeaderPolicy } from '../rewrite/policy.ts'
import type { SiteFiles } from '#shared/site/site'

const HEADER_FILES: Record<string, RegExp> = {
  _headers: /^\s+Content-Security-Policy:(.*)/gim,
  '.htaccess': /^\s*Header\s[^#\n]*?Content-Security-Policy:?\s+"(.*)"/gim,
}

export function headerPolicies(site: SiteFiles): HeaderPolicy[] {
  return Object.entries(HEADER_FILES).flatMap(([file, pattern]) => {
    const text = site.read(file)?.toString() ?? ''
    return [...text.matchAll(pattern)].map(([, policy = '']) => ({ file, policy }))
  })
}
