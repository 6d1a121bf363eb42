// Keeps the headers of a response true of its edited body.
import type { PageEditor } from './page.ts'
import { needsStyleHashes, widen } from './policies.ts'
import { editStream } from './stream.ts'

const POLICY_HEADERS = ['content-security-policy', 'content-security-policy-report-only']
const OF_EXACT_BYTES = ['accept-ranges', 'content-digest', 'content-length', 'content-md5', 'digest', 'repr-digest']

/**
 * The policy for a 304, whose headers replace those of the cached page. Nothing, if it would have to list that page's
 * critical CSS: the cache then keeps the policy that it has.
 */
export const policyFor304 = (editor: PageEditor, policy: string): string | undefined =>
  needsStyleHashes(policy) ? undefined : widen(policy, editor.hashes)

export async function editResponse(editor: PageEditor, response: Response, url: string): Promise<Response> {
  const { status, statusText } = response
  const type = response.headers.get('content-type') ?? ''
  const isDownload = /^\s*attachment/i.test(response.headers.get('content-disposition') ?? '')
  const isPage = /^text\/html/i.test(type) && !/utf-16/i.test(type) && status !== 206 && !isDownload
  if ((!isPage && status !== 304) || response.body?.locked) return response

  const headers = new Headers(response.headers)
  const hasLength = headers.has('content-length')
  const policies = POLICY_HEADERS.map((name) => headers.get(name) ?? '')
  // The header does not settle it: `fetch` keeps it on a body that it has decoded, and workerd encodes later.
  const context = { url, policies, mayBeCompressed: headers.has('content-encoding') }
  const edited = response.body && (await editStream(editor, response.body, context))
  if (edited?.isCompressed) return new Response(edited.body, { status, statusText, headers })
  for (const name of POLICY_HEADERS.filter((one) => headers.has(one))) {
    const policy = headers.get(name) as string
    const allowing = status === 304 ? policyFor304(editor, policy) : widen(policy, edited?.hashes ?? editor.hashes)
    if (allowing === undefined) headers.delete(name)
    else headers.set(name, allowing)
  }

  if (isPage) {
    for (const name of OF_EXACT_BYTES) headers.delete(name)
    if (hasLength && ArrayBuffer.isView(edited?.body)) headers.set('content-length', String(edited.body.length))
    // What is inlined may depend on when the stream pauses, so the bytes may differ where the page does not.
    const etag = headers.get('etag')
    if (etag?.startsWith('"')) headers.set('etag', `W/${etag}`)
  }
  return new Response(edited?.body ?? null, { status, statusText, headers })
}
