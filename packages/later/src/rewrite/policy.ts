// Whether a Content Security Policy lets our inline scripts run.
import type MagicString from 'magic-string'
import type { Page, Tag } from '../html/parse.ts'
import { editTag } from '../html/write.ts'
import { cspHash } from '../loader/text.ts'

/** A policy that a file of the site has its host send as a header. */
export interface HeaderPolicy {
  file: string
  policy: string
}

export interface Inlined {
  code: string[]
  nonce: string | undefined
}

interface Violation {
  directive: string
  sources: string[]
  /** The hashes that the directive lacks. */
  missing: string[]
}

function directivesOf(policy: string): Map<string, string[]> {
  const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/))
  // The first of two directives with one name counts.
  return new Map(directives.reverse().map(([name = '', ...sources]) => [name.toLowerCase(), sources]))
}

function violationOf(policy: string, { code, nonce }: Inlined): Violation | undefined {
  const directives = directivesOf(policy)
  const directive = ['script-src-elem', 'script-src', 'default-src'].find((name) => directives.has(name))
  if (!directive) return undefined
  const sources = directives.get(directive)!
  const overridden = sources.some((source) => /^'(?:nonce-|sha\d+-|strict-dynamic)/i.test(source))
  if (sources.includes(`'nonce-${nonce}'`) || (sources.includes("'unsafe-inline'") && !overridden)) return undefined
  const missing = code.map(cspHash).filter((hash) => !sources.includes(hash))
  return missing.length > 0 ? { directive, sources, missing } : undefined
}

const isPolicy = ({ name, attributes }: Tag) =>
  name === 'meta' && attributes.get('http-equiv')?.toLowerCase() === 'content-security-policy'

const policyOf = ({ attributes }: Tag) => attributes.get('content') ?? ''

/** With the loader's hash, a policy that allows no script, or trusts what trusted scripts add, would allow more than it did. */
const canAmend = ({ sources }: Violation) =>
  sources.length > 0 && !sources.some((source) => /^'(?:none|strict-dynamic)'$/i.test(source))

/**
 * If a policy would stop our inline scripts, says so with the remedy.
 * @param amends Whether the page's own `<meta>` is going to get the hashes.
 */
export function policyObjection(
  page: Page,
  inlined: Inlined,
  headers: HeaderPolicy[],
  amends: boolean,
): string | undefined {
  const objection = (subject: string, { missing, directive }: Violation) =>
    `${subject} forbids the inline loader. Add ${missing.join(' ')} to its \`${directive}\`.`
  for (const tag of page.tags.filter(isPolicy)) {
    const violation = violationOf(policyOf(tag), inlined)
    if (violation && !(amends && canAmend(violation))) return objection("The page's Content-Security-Policy", violation)
  }
  for (const { file, policy } of headers) {
    const violation = violationOf(policy, inlined)
    if (violation) return objection(`The Content-Security-Policy in \`${file}\``, violation)
  }
  return undefined
}

/** Adds our hashes to the page's `<meta>` policies. */
export function amendPolicies(html: MagicString, page: Page, inlined: Inlined): void {
  for (const tag of page.tags.filter(isPolicy)) {
    const violation = violationOf(policyOf(tag), inlined)
    if (!violation) continue
    const directive = new RegExp(`(?<=(?:^|;)\\s*)${violation.directive}\\s[^;]*[^;\\s]`, 'i')
    editTag(html, tag, {
      content: policyOf(tag).replace(directive, (text) => `${text} ${violation.missing.join(' ')}`),
    })
  }
}
