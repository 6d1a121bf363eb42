import { isUtf8 } from 'node:buffer'
import { createRequire } from 'node:module'
import type Iconv from 'iconv-lite'

export interface DecodedText {
  /** Without a byte-order mark. */
  text: string
  encoding: string
  /** Gives text back in the form that the file had. */
  encode(text: string): Buffer
}

const MARKS = new Map([
  ['utf-8', Buffer.from([0xef, 0xbb, 0xbf])],
  ['utf-16le', Buffer.from([0xff, 0xfe])],
  ['utf-16be', Buffer.from([0xfe, 0xff])],
])

// Loaded on demand: nearly every file is UTF-8.
const iconv = (): typeof Iconv => createRequire(import.meta.url)('iconv-lite')

/** Decodes a file as a browser would. `inherited` is the encoding of the page that loads it. */
export function decode(bytes: Buffer, inherited?: string): DecodedText {
  const [marked, mark = Buffer.alloc(0)] = [...MARKS].find(([, bom]) => bytes.subarray(0, bom.length).equals(bom)) ?? []
  const body = bytes.subarray(mark.length)
  const legacy = inherited?.startsWith('utf-') === false ? inherited : 'windows-1252'
  const encoding = marked ?? declaredEncoding(body) ?? (isUtf8(body) ? 'utf-8' : legacy)

  let codec = codecFor(encoding)
  // Bytes that the encoding has no character for would come back garbled, whereas Latin-1 keeps any byte.
  if (!(encoding === 'utf-8' && isUtf8(body)) && !codec.encode(codec.decode(body)).equals(body))
    codec = codecFor('latin1')
  return { text: codec.decode(body), encoding, encode: (text) => Buffer.concat([mark, codec.encode(text)]) }
}

function codecFor(encoding: string): { decode(bytes: Buffer): string; encode(text: string): Buffer } {
  if (encoding === 'utf-8' || encoding === 'latin1') {
    return { decode: (bytes) => bytes.toString(encoding), encode: (text) => Buffer.from(text, encoding) }
  }
  const library = iconv()
  if (!library.encodingExists(encoding)) return codecFor('latin1')
  return {
    decode: (bytes) => library.decode(bytes, encoding, { stripBOM: false }),
    encode: (text) => library.encode(text, encoding, { addBOM: false }),
  }
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 1024)
  const markup = /^\s*</.test(start) ? start.replaceAll(/<!--[^]*?-->/g, '') : ''
  const label =
    /^@charset "([^"]+)";/.exec(start)?.[1] ?? /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:-]+)/i.exec(markup)?.[1]
  try {
    const encoding = label && new TextDecoder(label).encoding
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    return encoding?.startsWith('utf-16') ? 'utf-8' : encoding
  } catch {
    return undefined
  }
}
