import { isUtf8 } from 'node:buffer'
import { decode } from '#shared/site/encoding'
import type { Tag } from './parse.ts'

/** The text of a page in a bundle, and the way back to its own encoding. */
export function decodePage(content: string | Uint8Array): { text: string; encode(html: string): string | Uint8Array } {
  if (typeof content === 'string') return { text: content, encode: String }
  const bytes = Buffer.from(content)
  const { text, encoding, encode } = decode(bytes)
  // A bundler writes UTF-8 scripts, which a UTF-16 page would misread, so it becomes UTF-8. Its byte-order mark stays,
  // and outranks whatever charset it declares.
  if (encoding.startsWith('utf-16')) return { text, encode: (html) => `\uFEFF${html}` }
  // Other plugins may take a page for a string.
  return { text, encode: (html) => (isUtf8(bytes) ? encode(html).toString() : encode(html)) }
}

export const declaresCharset = ({ name, attributes }: Tag): boolean =>
  name === 'meta' && (attributes.has('charset') || attributes.get('http-equiv')?.toLowerCase() === 'content-type')
