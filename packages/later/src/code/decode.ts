/** The encoding that a byte-order mark declares. */
export function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  return undefined
}

/**
 * The text of a script, for reading only: what is shipped is the bytes. What is not UTF-8 is read in the charset that
 * its tag declares, or else as Latin-1, in which the ASCII that we look for is the same.
 */
export function decodeScript(content: string | Uint8Array, charset = 'latin1'): string {
  if (typeof content === 'string') return content
  for (const encoding of [markedEncoding(content) ?? 'utf-8', charset]) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(content)
    } catch {
      // Not this encoding, or no known one.
    }
  }
  return new TextDecoder('latin1').decode(content)
}
