import { isUtf8 } from 'node:buffer'
import { markedEncoding } from '../code/decode.ts'
import type { Page, Tag } from './parse.ts'

interface DecodedPage {
  text: string
  encode(html: string): string | Uint8Array
  /** Whether each character of the text stands for a byte of some code page. */
  isLegacy?: boolean
}

/**
 * A page's text, and the way back to its own encoding. One in a legacy code page is read as Latin-1, which keeps
 * every byte; all that we add is ASCII.
 * @param keepsUtf16 A bundler writes UTF-8 scripts, which a UTF-16 page would misread, so by default it becomes UTF-8.
 * Its byte-order mark stays, and outranks whatever charset it declares.
 */
export function decodePage(content: string | Uint8Array, keepsUtf16 = false): DecodedPage {
  if (typeof content === 'string') return { text: content, encode: String }
  const marked = markedEncoding(content)
  if (marked) {
    const encode = (html: string) =>
      marked === 'utf-16le' ? Buffer.from(html, 'utf16le') : Buffer.from(html, 'utf16le').swap16()
    return { text: new TextDecoder(marked, { ignoreBOM: true }).decode(content), encode: keepsUtf16 ? encode : String }
  }
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length)
  if (isUtf8(bytes)) return { text: bytes.toString(), encode: String }
  return { text: bytes.toString('latin1'), encode: (html) => Buffer.from(html, 'latin1'), isLegacy: true }
}

export const declaresCharset = ({ name, attributes }: Tag): boolean =>
  name === 'meta' && (attributes.has('charset') || attributes.get('http-equiv')?.toLowerCase() === 'content-type')

/** The encoding that a page declares, if it is a known one. */
export function charsetOf({ tags }: Page): string | undefined {
  const attributes = tags.find(declaresCharset)?.attributes
  const label =
    attributes?.get('charset') ?? /charset\s*=\s*["']?([\w:.-]+)/i.exec(attributes?.get('content') ?? '')?.[1]
  try {
    const encoding = label && new TextDecoder(label).encoding
    // A page that can be read far enough to say so is not UTF-16.
    return encoding?.startsWith('utf-16') ? 'utf-8' : encoding || undefined
  } catch {
    return undefined
  }
}
