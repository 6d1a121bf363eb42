import { isUtf8 } from 'node:buffer'
import { markedEncoding } from '../code/decode.ts'

/**
 * A page's text, and the way back to its own encoding. One in a legacy code page is read as Latin-1, which keeps
 * every byte; all that we add is ASCII.
 */
export function decodePage(content: string | Uint8Array): { text: string; encode(html: string): string | Uint8Array } {
  if (typeof content === 'string') return { text: content, encode: String }
  const marked = markedEncoding(content)
  // UTF-16 becomes UTF-8. The byte-order mark stays, and outranks whatever charset the page declares.
  if (marked) return { text: new TextDecoder(marked, { ignoreBOM: true }).decode(content), encode: String }
  const bytes = Buffer.from(content)
  if (isUtf8(bytes)) return { text: bytes.toString(), encode: String }
  return { text: bytes.toString('latin1'), encode: (html) => Buffer.from(html, 'latin1') }
}
