import { addToHead, addToStreamedHead } from '../html/head.ts'
import { noncesOf, withScriptHashes } from '../http/csp.ts'
import { relay, unchanged } from '../http/relay.ts'
import { type Reply, textOf } from '../http/reply.ts'
import { after, type Awaitable } from '../support/awaitable.ts'
import type { Exchange } from './exchange.ts'
import type { Edited } from './page-editor.ts'

/** What walker adds to the head of one page. */
export interface HeadChange {
  readonly tags: string
  readonly hasNonce: boolean
}

const policyHeaders = ['content-security-policy', 'content-security-policy-report-only']

const headerOf = ({ incoming }: Exchange, { headers }: Reply, name: string) =>
  String(headers[name] ?? incoming.earlierHeader?.(name) ?? '')

const policiesOf = (exchange: Exchange, reply: Reply) => policyHeaders.map((name) => headerOf(exchange, reply, name))

/** The response's policies as one list, the enforced one first. */
export const policyOf = (exchange: Exchange, reply: Reply): string =>
  policiesOf(exchange, reply).filter(Boolean).join(', ')

export function headChangeFor(exchange: Exchange, reply: Reply): HeadChange {
  const nonces = noncesOf(policyOf(exchange, reply))
  return { tags: exchange.site.head.withNonces(nonces), hasNonce: nonces !== undefined }
}

function changePolicies(exchange: Exchange, reply: Reply, change: (policy: string) => string | undefined): void {
  for (const name of policyHeaders) {
    const policy = headerOf(exchange, reply, name)
    if (!policy) continue
    const changed = change(policy)
    if (changed === undefined) {
      delete reply.headers[name]
      exchange.incoming.removeEarlierHeader?.(name)
    } else reply.headers[name] = changed
  }
}

/** Has the response's policies allow the inline scripts that the build has put into each head. */
export function allowScripts(exchange: Exchange, reply: Reply): void {
  const { scriptHashes } = exchange.site
  if (scriptHashes.length > 0) changePolicies(exchange, reply, (policy) => withScriptHashes(policy, scriptHashes))
}

/** The headers of a 304 replace those of the cached page, which holds the nonce of an earlier response. */
export function fitPoliciesTo304(exchange: Exchange, reply: Reply): void {
  const { pageEditor } = exchange.site
  if (pageEditor) changePolicies(exchange, reply, pageEditor.policyFor304)
  changePolicies(exchange, reply, (policy) => (noncesOf(policy) ? undefined : policy))
}

/** Adds the tags to the head of a body, and has the failure of a stream reported. */
export function addTags(exchange: Exchange, reply: Reply, tags: string | undefined): void {
  const { body } = reply
  if (body === null) return
  if (tags) delete reply.headers['content-length']
  if (typeof body === 'string') reply.body = tags ? addToHead(body, tags) : body
  else
    reply.body = relay(body.getReader(), tags ? addToStreamedHead(tags) : unchanged, (error) => exchange.report(error))
}

/** Passes a page through another plugin's editor. */
export function editPage(exchange: Exchange, reply: Reply): Awaitable<void> {
  const { pageEditor } = exchange.site
  const { body } = reply
  if (!pageEditor || body === null) return
  delete reply.headers['content-length']
  const context = { url: exchange.incoming.path, policies: policiesOf(exchange, reply) }
  const allow = (edited: Edited) => changePolicies(exchange, reply, edited.allow)
  if (typeof body === 'string') {
    return after(pageEditor.page(body, context), (edited) => {
      // Not `join`, which would copy the text before it is known to be needed.
      reply.body = edited.parts.reduce<string>((text, part) => text + textOf(part), '')
      reply.parts = edited.parts
      allow(edited)
    })
  }
  return after(pageEditor.stream(body, context), (edited) => {
    reply.body = ArrayBuffer.isView(edited.body) ? streamOf(edited.body) : edited.body
    allow(edited)
  })
}

const streamOf = (bytes: Uint8Array) =>
  new ReadableStream<Uint8Array>({
    start(controller) {
      controller.enqueue(bytes)
      controller.close()
    },
  })
