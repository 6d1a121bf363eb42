const NAMED_REFERENCES: Record<string, string> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' }
const REFERENCE = /&(?:(amp|apos|gt|lt|quot);|#(\d+|x[\da-f]+);?)/gi

/** Decodes the character references that renderers write: the five of XML, and numeric ones. */
export function decodeReferences(text: string): string {
  if (!text.includes('&')) return text
  return text.replaceAll(REFERENCE, (_reference, name: string | undefined, code: string) =>
    name
      ? (NAMED_REFERENCES[name.toLowerCase()] as string)
      : String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff)),
  )
}
