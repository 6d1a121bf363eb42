import type { EditHead } from '../html/head.ts'
import { noncesOf, withScriptHashes } from '../http/csp.ts'
import type { Reply } from '../http/reply.ts'
import type { Exchange } from './exchange.ts'

/** What is done to the head of one page. */
export interface HeadChange {
  readonly tags: string
  readonly edit: EditHead | undefined
  readonly hasNonce: boolean
}

const enforced = 'content-security-policy'
const reported = 'content-security-policy-report-only'

const headerOf = ({ incoming }: Exchange, { headers }: Reply, name: string) =>
  String(headers[name] ?? incoming.earlierHeader?.(name) ?? '')

/** The response's policies as one list, the enforced one first. */
export function policyOf(exchange: Exchange, reply: Reply): string {
  const first = headerOf(exchange, reply, enforced)
  const second = headerOf(exchange, reply, reported)
  return first && second ? `${first}, ${second}` : first || second
}

export function headChangeFor(exchange: Exchange, reply: Reply): HeadChange {
  const { head, headEditor } = exchange.site
  const policy = policyOf(exchange, reply)
  const nonces = noncesOf(policy)
  function edit(text: string): string {
    const edited = headEditor!.head(text, policy)
    reply.addedLength = edited.length - text.length
    return edited
  }
  return { tags: head.withNonces(nonces), edit: headEditor && edit, hasNonce: nonces !== undefined }
}

/** Has the response's policies allow the inline scripts that the head's editor and other plugins add. */
export function editPolicies(exchange: Exchange, reply: Reply): void {
  const { headEditor, scriptHashes } = exchange.site
  if (!headEditor && scriptHashes.length === 0) return
  for (const name of [enforced, reported]) {
    const policy = headerOf(exchange, reply, name)
    if (!policy) continue
    const allowing = scriptHashes.length > 0 ? withScriptHashes(policy, scriptHashes) : policy
    reply.headers[name] = headEditor ? headEditor.policy(allowing) : allowing
  }
}

/** The headers of a 304 replace those of the cached page, which holds the nonce of an earlier response. */
export function dropPoliciesWithNonces({ headers }: Reply): void {
  for (const name of [enforced, reported]) if (noncesOf(String(headers[name]))) delete headers[name]
}
