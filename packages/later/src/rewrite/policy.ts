import type { Page } from '../html/parse.ts'
import { cspHash } from '../loader/text.ts'

function directivesOf(policy: string): Map<string, string[]> {
  const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/))
  // The first of two directives with one name counts.
  return new Map(directives.reverse().map(([name = '', ...sources]) => [name.toLowerCase(), sources]))
}

/** If the page's own `<meta>` policy would stop our inline scripts, says so with the remedy. */
export function policyObjection(page: Page, inlined: string[], nonce: string | undefined): string | undefined {
  for (const { name, attributes } of page.tags) {
    if (name !== 'meta' || attributes.get('http-equiv')?.toLowerCase() !== 'content-security-policy') continue
    const directives = directivesOf(attributes.get('content') ?? '')
    const directive = ['script-src-elem', 'script-src', 'default-src'].find((name) => directives.has(name))
    if (!directive) continue
    const sources = directives.get(directive)!
    const overridden = sources.some((source) => /^'(?:nonce-|sha\d+-|strict-dynamic)/i.test(source))
    if (sources.includes(`'nonce-${nonce}'`) || (sources.includes("'unsafe-inline'") && !overridden)) continue
    const missing = inlined.map(cspHash).filter((hash) => !sources.includes(hash))
    if (missing.length > 0) {
      return `The page's Content-Security-Policy forbids the inline loader. Add ${missing.join(' ')} to its \`${directive}\`.`
    }
  }
  return undefined
}
