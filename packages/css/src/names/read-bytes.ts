import { isUtf8 } from 'node:buffer'
import { decode } from '#shared/site/encoding'

/**
 * Each text that a browser could make of a file, the likeliest first. One stray byte does not stop it from taking
 * the rest as UTF-8, and whether it does depends on a header that we may not know.
 */
export function textsOf(bytes: Buffer, { text, encoding } = decode(bytes)): string[] {
  if (isUtf8(bytes) || encoding.startsWith('utf-16')) return [text]
  const lenient = bytes.toString()
  if (encoding === 'utf-8') return [lenient]
  return /[^\0-\x7f\ufffd]/.test(lenient) ? [text, lenient] : [text]
}
