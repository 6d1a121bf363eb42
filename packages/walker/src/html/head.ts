const attributes = `(?![\\w-])(?:"[^"]*"|'[^']*'|[^"'>])*>`
/** One whole thing that may stand before the end of the head. The first two are a byte-order mark, as text and bytes. */
const headContent = new RegExp(
  `\\s+|\\xef\\xbb\\xbf|<!--[^]*?-->|<(!doctype|html|head)${attributes}|<(?:meta|link|base)${attributes}|` +
    `<(script|style|title|noscript|template)${attributes}[^]*?</\\2\\s*>`,
  'iy',
)
/** The start of such a thing, whose end has not arrived. */
const unfinished =
  /^(?:(?:<[!\w-]*|\xef\xbb?)?$|<!--|<(?:!doctype|html|head|meta|link|base|script|style|title|noscript|template)(?![\w-]))/i

/** Finds the end of the head in markup that may come in pieces. Like a browser, it needs no `</head>`. */
class HeadScanner {
  /** False for a fragment, which has no doctype and no `<html>`, `<head>` or `<body>`. */
  isDocument = false

  /** The length of the head content that `text` starts with. */
  scan(text: string): number {
    let end = 0
    headContent.lastIndex = 0
    for (let match; (match = headContent.exec(text)); end = headContent.lastIndex) {
      if (match[1]) this.isDocument = true
    }
    if (/^<body[\s>]/i.test(text.slice(end, end + 6))) this.isDocument = true
    return end
  }
}

/** Puts `tags` at the end of a document's head. A fragment is left as it is. */
export function addToHead(page: string, tags: string): string {
  const scanner = new HeadScanner()
  const end = scanner.scan(page)
  return scanner.isDocument ? page.slice(0, end) + tags + page.slice(end) : page
}

/** Changes a stream: it is given each chunk and then `undefined`, and returns what to send for it. */
export type Rewrite = (chunk: Uint8Array | undefined) => Uint8Array[]

/** The same for a stream. It holds back only an element of the head that is not complete. */
export function addToStreamedHead(tags: string): Rewrite {
  const scanner = new HeadScanner()
  // One character for each byte, so that a position in the text is a position in the bytes, in any encoding.
  const decoder = new TextDecoder('latin1')
  let held: Uint8Array | undefined = new Uint8Array()

  return (chunk) => {
    if (!held) return chunk ? [chunk] : []
    const bytes = new Uint8Array(held.length + (chunk?.length ?? 0))
    bytes.set(held)
    if (chunk) bytes.set(chunk, held.length)
    const text = decoder.decode(bytes)
    const end = scanner.scan(text)
    if (chunk && unfinished.test(text.slice(end))) {
      held = bytes.subarray(end)
      return [bytes.subarray(0, end)]
    }
    held = undefined
    return scanner.isDocument ? [bytes.subarray(0, end), new TextEncoder().encode(tags), bytes.subarray(end)] : [bytes]
  }
}
