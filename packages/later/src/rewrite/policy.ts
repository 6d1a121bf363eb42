// Whether a Content Security Policy lets our inline scripts run.
import type MagicString from 'magic-string'
import type { HostPolicy } from '#shared/csp/host-files'
import { Policy } from '#shared/csp/policy'
import { sriHashOf } from '#shared/support/hash'
import type { Page, Tag } from '../html/parse.ts'
import type { Editor } from './restore.ts'

export interface Inlined {
  code: string[]
  nonce: string | undefined
}

/** The hashes of those of our scripts that a policy does not allow. */
const missingHashes = (policy: Policy, { code, nonce }: Inlined): string[] =>
  policy.restricts('script') || policy.forbids('script')
    ? code.map((text) => sriHashOf(text)).filter((hash) => !policy.allowsHash('script', hash, nonce))
    : []

const isPolicy = ({ name, attributes }: Tag) =>
  name === 'meta' && attributes.get('http-equiv')?.toLowerCase() === 'content-security-policy'

const policyOf = ({ attributes }: Tag) => new Policy(attributes.get('content') ?? '')

/** With the loader's hash, a policy that allows no script, or trusts what trusted scripts add, would allow more than it did. */
const canAmend = (policy: Policy) => !policy.forbids('script') && !policy.isStrictDynamic

/**
 * If a policy would stop our inline scripts, says so with the remedy.
 * @param amends Whether the page's own `<meta>` is going to get the hashes.
 */
export function policyConflict(
  page: Page,
  inlined: Inlined,
  headers: HostPolicy[],
  amends: boolean,
): string | undefined {
  const own = page.tags
    .filter(isPolicy)
    .map(policyOf)
    .filter((policy) => !(amends && canAmend(policy)))
  const enforced = [
    ...own.map((policy) => ({ policy, subject: "The page's Content-Security-Policy" })),
    ...headers
      .filter(({ isReportOnly }) => !isReportOnly)
      .map(({ file, policy }) => ({ policy, subject: `The Content-Security-Policy in \`${file}\`` })),
  ]
  for (const { policy, subject } of enforced) {
    const missing = missingHashes(policy, inlined)
    if (missing.length === 0) continue
    const directive = policy.directiveFor('script') ?? 'script-src'
    return `${subject} forbids the inline loader. Add '${missing.join("' '")}' to its \`${directive}\`.`
  }
  return undefined
}

/** Whether a policy that restricts scripts is in sight, which then is the one that the page is served under. */
export const hasKnownPolicy = (page: Page, headers: HostPolicy[]): boolean =>
  [
    ...page.tags.filter(isPolicy).map(policyOf),
    ...headers.flatMap(({ isReportOnly, policy }) => (isReportOnly ? [] : policy)),
  ].some((policy) => policy.restricts('script'))

/** The hashes that the policies which only report lack, by file. They stop nothing, so the page gets the loader anyway. */
export function reportedHashes(headers: HostPolicy[], inlined: Inlined) {
  return headers
    .filter(({ isReportOnly, policy }) => isReportOnly && !policy.forbids('script'))
    .map(({ file, policy, isEditable }) => ({ file, isEditable, hashes: missingHashes(policy, inlined) }))
    .filter(({ hashes }) => hashes.length > 0)
}

/** Adds our hashes to the page's `<meta>` policies. */
export function amendPolicies(html: MagicString, page: Page, inlined: Inlined, editor: Editor): void {
  for (const tag of page.tags.filter(isPolicy)) {
    const policy = policyOf(tag)
    const missing = missingHashes(policy, inlined)
    for (const hash of missing) policy.allowHash('script', hash)
    if (missing.length > 0) editor.editTag(html, tag, { content: String(policy) })
  }
}
