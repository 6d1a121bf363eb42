// Puts the guard into pages that a server renders. Its compiled text is shipped in that server, so it imports nothing.

export interface ServedGuard {
  /** The code of the inline script, unless there is to be none. */
  starter: string
  /** The attributes of the tag for the guard's file. */
  attributes: string
  integrity: string
  /** What a policy must list to allow both. */
  digests: string[]
  /** The end of each pruned sheet's URL, and the file name of the whole one. */
  sheets: [pruned: string, whole: string][]
}

const ATTRIBUTES = String.raw`(?:[^>"']|"[^"]*"|'[^']*')*>`
/** One thing that can stand in a head. */
const IN_HEAD = new RegExp(
  String.raw`\s+|\xef\xbb\xbf|\ufeff|<!--[^]*?-->|<(script|style|title|noscript|template)(?=[\s>])[^]*?</\1\s*>|<(?:!doctype|html|head|meta|link|base)(?=[\s/>])${ATTRIBUTES}`,
  'iy',
)
const AFTER_HEAD =
  /[^<\xef]|<(?!!|(?:script|style|title|noscript|template|html|head|meta|link|base)[\s/>])\/?[\w-]+[\s/>]/iy

/** Adds digests to each policy in a text, unless that would switch `'unsafe-inline'` off. */
export function widenPolicy(text: string, digests: string[]): string {
  const directive = /script-src/i.test(text)
    ? /(script-src(?:-elem)?)(\s(?:&#?\w+;|[^;"\n])*)/gi
    : /(default-src)(\s(?:&#?\w+;|[^;"\n])*)/gi
  return text.replaceAll(directive, (whole, name: string, sources: string) => {
    const allowsAll = /unsafe-inline/i.test(sources) && !/nonce-|sha\d+-|strict-dynamic/i.test(sources)
    return allowsAll || /\bnone\b/i.test(sources) ? whole : `${name} '${digests.join("' '")}'${sources}`
  })
}

export function createGuard({ starter, attributes, integrity, digests, sheets }: ServedGuard) {
  /** The start of a page with the guard in it. Nothing, if more must come before its head is known to have ended. */
  function guardStart(html: string, isComplete: boolean, policy = ''): string | undefined {
    const parts: string[] = []
    let end = 0
    for (IN_HEAD.lastIndex = 0; IN_HEAD.test(html); end = IN_HEAD.lastIndex)
      parts.push(html.slice(end, IN_HEAD.lastIndex))
    AFTER_HEAD.lastIndex = end
    if (!isComplete && !AFTER_HEAD.test(html)) return undefined
    // A fragment goes into a page that has the guard already.
    const isPage = parts.some((part) => /^<(?:!doctype|html|head)/i.test(part))
    if (!isPage || parts.some((part) => /^<script[^>]*unladen-guard-/i.test(part))) return html

    const nonce =
      /'nonce-([\w+/=-]+)'/.exec(policy)?.[1] ??
      /<(?:script|meta|link)\s[^>]*?\bnonce="([^"<]*)"/i.exec(html.slice(0, end))?.[1]
    const common = ` data-unladen${nonce ? ` nonce="${nonce}"` : ''}`
    const isPolicy = (part: string): boolean => /^<meta[^>]*content-security-policy/i.test(part)
    const checked = policy || parts.some(isPolicy) ? ` integrity="${integrity}"` : ''
    const first = parts.findIndex((part) => /^<link[^>]*stylesheet/i.test(part))
    const charset = parts.findIndex((part) => /^<meta[^>]*charset/i.test(part))
    const head = parts.map((part) => (isPolicy(part) ? widenPolicy(part, digests) : part + withoutScripts(part)))
    if (starter) head.splice(first > charset ? first : head.length, 0, `<script${common}>${starter}</script>`)
    return `${head.join('')}<script${common}${attributes}${checked}></script>${html.slice(end)}`
  }

  function withoutScripts(part: string): string {
    const href = /^<link(?=[^>]*stylesheet)[^>]*\shref=["']?([^\s"'>?#]+)/i.exec(part)?.[1]
    const [, whole] = sheets.find(([pruned]) => `/${href}`.endsWith(pruned)) ?? []
    if (!href || !whole) return ''
    const kept = part.match(/\s(?:media|nonce)="[^"]*"/gi)?.join('') ?? ''
    return `<noscript><link rel="stylesheet" href="${href.replace(/[^/]*$/, whole)}"${kept}></noscript>`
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
    if (policy && !policy.includes("'nonce-")) headers.set('content-security-policy', widenPolicy(policy, digests))

    // One character for each byte, so that any encoding comes through whole.
    let start: string | undefined = ''
    const release = (controller: TransformStreamDefaultController, isComplete: boolean): void => {
      const guarded = start === undefined ? undefined : guardStart(start, isComplete, policy)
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

  return { guardResponse, guardHtml: (html: string): string => guardStart(html, true) as string }
}
