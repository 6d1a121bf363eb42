/** A quote opens a value only after `=`. */
const attributes = String.raw`(?![\w-])[^>=]*(?:=(?:\s*"[^"]*"|\s*'[^']*'|(?!\s*["']))[^>=]*)*>`
/** One whole thing that may stand before the end of the head. The first two are a byte-order mark, as text and bytes. */
const headContent = new RegExp(
  `\\s+|\\xef\\xbb\\xbf|<!--[^]*?-->|<(!doctype|html|head)${attributes}|<(?:meta|link|base)${attributes}|` +
    `<(script|style|title|noscript)${attributes}[^]*?</\\2\\s*>|(?=(<template)${attributes})`,
  'iy',
)
const templateTag = /<(\/?)template(?![\w-])[^>]*>/gi

/** Where the template at `start` ends, with those inside it. Nothing, if that has not arrived. */
function templateEnd(text: string, start: number): number | undefined {
  templateTag.lastIndex = start
  for (let depth = 0, match; (match = templateTag.exec(text));) {
    depth += match[1] ? -1 : 1
    if (depth === 0) return templateTag.lastIndex
  }
  return undefined
}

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
    for (;;) {
      headContent.lastIndex = end
      const match = headContent.exec(text)
      const next = match?.[3] ? templateEnd(text, end) : match && headContent.lastIndex
      if (!next) break
      if (match?.[1]) this.isDocument = true
      end = next
    }
    if (/^<body[\s>]/i.test(text.slice(end, end + 6))) this.isDocument = true
    return end
  }
}

export function isDocument(page: string): boolean {
  const scanner = new HeadScanner()
  scanner.scan(page)
  return scanner.isDocument
}

/** Is given a document up to the end of its head, and returns what takes its place. */
export type EditHead = (head: string) => string

/** Puts `tags` at the end of a document's head, which `edit` may then change. A fragment is left as it is. */
export function addToHead(page: string, tags: string, edit?: EditHead): string {
  const scanner = new HeadScanner()
  const end = scanner.scan(page)
  if (!scanner.isDocument) return page
  const head = page.slice(0, end) + tags
  return (edit ? edit(head) : head) + page.slice(end)
}

/** Changes a stream: it is given each chunk and then `undefined`, and returns what to send for it. */
export type Rewrite = (chunk: Uint8Array | undefined) => Uint8Array[]

/** The same for a stream. It holds back only an element that is not complete, or for `edit` the head. */
export function addToStreamedHead(tags: string, edit?: EditHead): Rewrite {
  const scanner = new HeadScanner()
  let isPast = false
  let scanned = ''
  let unscanned = ''

  return (chunk) => {
    if (isPast) return chunk ? [chunk] : []
    // In growing steps, so that the body of a large chunk is not turned into text.
    let read = 0
    for (let size = 1024; ; size *= 2) {
      if (chunk) unscanned += toByteString(chunk.subarray(read, read + size))
      read += size
      const end = scanner.scan(unscanned)
      scanned += unscanned.slice(0, end)
      unscanned = unscanned.slice(end)
      if (!chunk || !unfinished.test(unscanned)) break
      if (read < chunk.length) continue
      if (edit) return []
      const ready = toBytes(scanned)
      scanned = ''
      return [ready]
    }
    isPast = true
    const rest = chunk ? [toBytes(unscanned), chunk.subarray(read)] : [toBytes(unscanned)]
    if (!scanner.isDocument) return [toBytes(scanned), ...rest]
    if (!edit) return [toBytes(scanned), encoder.encode(tags), ...rest]
    return [toBytes(edit(scanned + toByteString(encoder.encode(tags)))), ...rest]
  }
}

const encoder = new TextEncoder()

/** One character for each byte, so that a page in any encoding comes through unchanged. */
function toByteString(bytes: Uint8Array): string {
  let text = ''
  for (let start = 0; start < bytes.length; start += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192))
  }
  return text
}

function toBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}
