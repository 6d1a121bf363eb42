// Puts the guard into pages that a server renders. build.mjs bundles it into one text, which is shipped in that server.
import { Policy } from '#shared/csp/policy'

export interface ServedGuard {
  /** The code of the inline script, unless there is to be none. */
  initScript: string
  /** The attributes of the tag for the guard's file. */
  attributes: string
  integrity: string
  /** What a policy must list to allow both. */
  sriHashes: string[]
  /** The part of each pruned stylesheet's URL that differs from the full one's, and what that has instead. */
  swaps: [pruned: string, full: string][]
  /** Whether the client's code hydrates the head, and so puts up with our tags only at its end. */
  isHydrated?: boolean
}

const ATTRIBUTES = String.raw`(?:[^>"']|"[^"]*"|'[^']*')*>`
/** One thing that can stand in a head. */
const IN_HEAD = new RegExp(
  String.raw`\s+|\xef\xbb\xbf|\ufeff|<!--[^]*?-->|<(script|style|title|noscript|template)(?=[\s>])[^]*?</\1\s*>|<(?:!doctype|html|head|meta|link|base)(?=[\s/>])${ATTRIBUTES}`,
  'iy',
)
const AFTER_HEAD =
  /[^<\xef]|<(?!!|(?:script|style|title|noscript|template|html|head|meta|link|base)[\s/>])\/?[\w-]+[\s/>]/iy

/** A comment or element of a head. The groups are a container's name, a script's start tag, a link, and a meta. */
const HEAD_ELEMENT = new RegExp(
  String.raw`<!--[^]*?-->|<(style|title|noscript|template)(?=[\s>])[^]*?</\1\s*>|(<script(?=[\s>])${ATTRIBUTES})[^]*?</script\s*>|(<link(?=[\s/>])${ATTRIBUTES})|(<meta(?=[\s/>])${ATTRIBUTES})`,
  'gi',
)
/** In the order in which a browser falls back. */
const SCRIPT_NONCES = ['script-src-elem', 'script-src', 'default-src'].map(
  (name) => new RegExp(String.raw`(?:^|[;,])\s*${name}\s[^;,]*?'nonce-([\w+/=-]+)'`, 'i'),
)
const MEMOIZED = 100

/** A site has few policies and links. Those with a nonce never come again. */
function memoize(compute: (text: string) => string): (text: string) => string {
  const results = new Map<string, string>()
  return (text) => {
    if (text.includes('nonce')) return compute(text)
    if (results.size > MEMOIZED) results.clear()
    if (!results.has(text)) results.set(text, compute(text))
    return results.get(text) as string
  }
}

function widenPolicy(text: string, sriHashes: string[]): string {
  const policy = new Policy(text)
  for (const hash of sriHashes) policy.allowHash('script', hash)
  return String(policy)
}

const NAMED_REFERENCES: Record<string, string> = { '&amp;': '&', '&apos;': "'", '&quot;': '"' }

function widenMeta(meta: string, sriHashes: string[]): string {
  return meta.replace(/(\scontent\s*=\s*)(["'])([^]*?)\2/i, (attribute, name: string, _quote, written: string) => {
    // The `;` of a character reference would end a directive.
    const policy = written.replaceAll(
      /&(?:amp|apos|quot|#(\d+|x[\da-f]+));/gi,
      (reference, code) => NAMED_REFERENCES[reference.toLowerCase()] ?? String.fromCharCode(Number(`0${code}`)),
    )
    const widened = widenPolicy(policy, sriHashes)
    const escaped = widened.replaceAll(/["&]|[^\0-\xff]/g, (character) => `&#${character.charCodeAt(0)};`)
    return widened === policy ? attribute : `${name}"${escaped}"`
  })
}

/** The nonce that a policy asks of `<script>` elements. Styles may have another. */
function scriptNonceOf(policy: string): string | undefined {
  if (!policy.includes("'nonce-")) return undefined
  for (const directive of SCRIPT_NONCES) {
    const nonce = directive.exec(policy)?.[1]
    if (nonce) return nonce
  }
  return undefined
}

export function createGuard({ initScript, attributes, integrity, sriHashes, swaps, isHydrated }: ServedGuard) {
  const hashSources = memoize((policy) => widenPolicy(policy, sriHashes))
  const widenedMeta = memoize((meta) => widenMeta(meta, sriHashes))
  const noscriptFor = memoize(withoutScripts)

  /** A `Content-Security-Policy` that allows the guard. One with a nonce for scripts does so already. */
  const guardPolicy = (policy: string): string => (scriptNonceOf(policy) ? policy : hashSources(policy))

  /** Adds the guard to a page's start, which ends where its head does. A server calls this for every page. */
  function guardHead(head: string, policy = ''): string {
    let result = ''
    let copied = 0
    let nonce = scriptNonceOf(policy)
    let hasPolicy = policy !== ''
    /** The place of the first stylesheet in `result`, unless the charset, which has to come early, follows it. */
    let initScriptAt = -1
    let hasStylesheet = false
    let fallbacks = ''

    HEAD_ELEMENT.lastIndex = 0
    for (let match; (match = HEAD_ELEMENT.exec(head));) {
      const [element, , script, link, meta] = match
      const tag = script ?? link ?? meta
      if (!tag) continue
      if (script?.includes('unladen-guard-')) return head
      nonce ??= /\snonce="([^"<]*)"/i.exec(tag)?.[1]
      const end = match.index + element.length
      if (link && isHydrated) {
        if (/stylesheet/i.test(link)) fallbacks += noscriptFor(link)
      } else if (link && /stylesheet/i.test(link)) {
        if (!hasStylesheet) initScriptAt = result.length + match.index - copied
        hasStylesheet = true
        result += head.slice(copied, end) + noscriptFor(link)
        copied = end
      } else if (meta && /content-security-policy/i.test(meta)) {
        hasPolicy = true
        result += head.slice(copied, match.index) + widenedMeta(meta)
        copied = end
      } else if (meta && hasStylesheet && /charset/i.test(meta)) {
        initScriptAt = -1
      }
    }
    result += head.slice(copied)

    const common = nonce ? ` data-unladen nonce="${nonce}"` : ' data-unladen'
    const inline = initScript && `<script${common}>${initScript}</script>`
    const file = `<script${common}${attributes}${hasPolicy ? ` integrity="${integrity}"` : ''}></script>`
    if (isHydrated) return result + fallbacks + file
    if (initScriptAt < 0) return result + inline + file
    return result.slice(0, initScriptAt) + inline + result.slice(initScriptAt) + file
  }

  /** The start of a page with the guard in it. Nothing, if more must come before its head is known to have ended. */
  function guardStart(html: string, isComplete: boolean, policy = ''): string | undefined {
    let end = 0
    let isPage = false
    for (IN_HEAD.lastIndex = 0; IN_HEAD.test(html); end = IN_HEAD.lastIndex) {
      isPage ||= /^<(?:!doctype|html|head)/i.test(html.slice(end, IN_HEAD.lastIndex))
    }
    AFTER_HEAD.lastIndex = end
    if (!isComplete && !AFTER_HEAD.test(html)) return undefined
    // A fragment goes into a page that has the guard already.
    return isPage ? guardHead(html.slice(0, end), policy) + html.slice(end) : html
  }

  function withoutScripts(link: string): string {
    const href = /\shref=["']?([^\s"'>]+)/i.exec(link)?.[1]
    const swap = swaps.find(([pruned]) => href?.includes(pruned))
    if (!href || !swap) return ''
    const kept = link.match(/\s(?:media|nonce)="[^"]*"/gi)?.join('') ?? ''
    return `<noscript data-unladen><link data-unladen rel="stylesheet" href="${href.replace(...swap)}"${kept}></noscript>`
  }

  function guardResponse(response: Response): Response {
    const { body, status, statusText } = response
    const type = response.headers.get('content-type') ?? ''
    if (
      !body ||
      status === 206 ||
      !/^text\/html/i.test(type) ||
      /utf-16/i.test(type) ||
      response.headers.has('content-encoding')
    )
      return response
    const headers = new Headers(response.headers)
    const policy = headers.get('content-security-policy') ?? ''
    headers.delete('content-length')
    if (policy) headers.set('content-security-policy', guardPolicy(policy))
    const reported = headers.get('content-security-policy-report-only') ?? ''
    if (reported) headers.set('content-security-policy-report-only', guardPolicy(reported))
    const asked = [policy, reported].filter(Boolean).join(', ')

    // One character for each byte, so that any encoding comes through whole.
    let start: string | undefined = ''
    const release = (controller: TransformStreamDefaultController, isComplete: boolean): void => {
      const guarded = start === undefined ? undefined : guardStart(start, isComplete, asked)
      if (guarded === undefined) return
      controller.enqueue(Uint8Array.from(guarded, (character) => character.charCodeAt(0)))
      start = undefined
    }
    const stream = new TransformStream<Uint8Array | string>({
      transform(chunk, controller) {
        const bytes = typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk
        let at = 0
        for (let size = 4096; start !== undefined && at < bytes.length; at += size, size = Math.min(2 * size, 32_768)) {
          start += String.fromCharCode(...bytes.subarray(at, at + size))
          release(controller, false)
        }
        if (at < bytes.length) controller.enqueue(bytes.subarray(at))
      },
      flush: (controller) => release(controller, true),
    })
    return new Response(body.pipeThrough(stream), { status, statusText, headers })
  }

  const guardHtml = (html: string): string => guardStart(html, true) as string
  return { guardResponse, guardHtml, guardHead, guardPolicy }
}
