import type { Part } from '../http/reply.ts'
import type { Awaitable } from '../support/awaitable.ts'

export interface PageContext {
  /** The path that was asked for. */
  url: string
  /** The response's Content Security Policies, the enforced one first. One that is missing is empty. */
  policies: string[]
}

export interface Edited {
  /** Has a policy allow what was added. */
  allow(policy: string): string
}

/** What another plugin does to each page, such as adding css's guard and critical CSS. */
export interface PageEditor {
  page(html: string, context: PageContext): Awaitable<Edited & { parts: Part[] }>
  stream(
    body: ReadableStream<Uint8Array>,
    context: PageContext,
  ): Awaitable<Edited & { body: ReadableStream<Uint8Array> | Uint8Array }>
  /** Nothing, if only the cached page's own policy will do. */
  policyFor304(policy: string): string | undefined
}
