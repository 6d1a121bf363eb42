import { lookup } from 'mrmime'
import { decode } from '../site/encoding.ts'
import type { Changes } from '../site/site.ts'

export const DIGEST = /sha(?:256|384|512)-[\w+/-]{43,86}={0,2}/g

/** Whether a file may name others. One of unknown type counts, such as `_headers` or a back end's template. */
export function isText(path: string, bytes: Buffer): boolean {
  const type = lookup(path)
  return type ? /^text\/|script|json|xml|php|node/.test(type) : !bytes.subarray(0, 1024).includes(0)
}

export function anyOfTexts(texts: Iterable<string>): RegExp {
  const escaped = [...texts].map((text) => text.replaceAll(/[^\w-]/g, '\\$&'))
  return new RegExp(escaped.join('|') || '(?!)', 'g')
}

/** Brings file names and digests up to date. Each name keeps its length, so source maps stay true. */
export function replacer({ renames, digests }: Pick<Changes, 'renames' | 'digests'>): (text: string) => string {
  const names = anyOfTexts(renames.keys())
  return (text) => {
    const renamed = text.replaceAll(names, (name) => renames.get(name) ?? name)
    if (digests.size === 0) return renamed
    // In a CSP each digest has quotes of its own.
    const separator = (offset: number): string => (renamed[offset - 1] === "'" ? "' '" : ' ')
    return renamed.replaceAll(DIGEST, (digest, offset) => digests.get(digest)?.join(separator(offset)) ?? digest)
  }
}

/** The same bytes if nothing in them changes. */
export function replaceIn(bytes: Buffer, replace: (text: string) => string): Buffer {
  const { text, encode } = decode(bytes)
  const replaced = replace(text)
  return replaced === text ? bytes : encode(replaced)
}
