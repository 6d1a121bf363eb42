import { lookup } from 'mrmime'
import { decode } from '#shared/site/encoding'
import type { Changes } from '../site/site.ts'
import { replaceSriHashes } from './sri.ts'

/** Whether a file may name others. One of unknown type counts, such as `_headers` or a back end's template. */
export function isText(path: string, bytes: Buffer): boolean {
  const type = lookup(path)
  return type ? /^text\/|script|json|xml|php|node/.test(type) : !bytes.subarray(0, 1024).includes(0)
}

export function anyOfTexts(texts: Iterable<string>): RegExp {
  const escaped = [...texts].map((text) => text.replaceAll(/[^\w-]/g, '\\$&'))
  return new RegExp(escaped.join('|') || '(?!)', 'g')
}

/** The guard's link to an original stylesheet, whose name and hash must stay. */
const LINK_TO_ORIGINAL = /(<link data-unladen (?:[^>"]|"[^"]*")*>)/

/** Brings file names and hashes up to date. Each name keeps its length, so source maps stay true. */
export function replacer({ renames, sriHashes }: Pick<Changes, 'renames' | 'sriHashes'>): (text: string) => string {
  const names = anyOfTexts(renames.keys())
  const replace = (text: string): string => {
    const renamed = text.replaceAll(names, (name) => renames.get(name) ?? name)
    return sriHashes.size === 0 ? renamed : replaceSriHashes(renamed, sriHashes)
  }
  return (text) =>
    text
      .split(LINK_TO_ORIGINAL)
      .map((part, index) => (index % 2 === 0 ? replace(part) : part))
      .join('')
}

/** The same bytes if nothing in them changes. */
export function replaceIn(bytes: Buffer, replace: (text: string) => string): Buffer {
  const { text, encode } = decode(bytes)
  const replaced = replace(text)
  return replaced === text ? bytes : encode(replaced)
}
