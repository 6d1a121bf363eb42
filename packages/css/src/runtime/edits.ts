// Changes to a response, by the offsets that it had at first. All that we add is ASCII, and so fits any encoding.

/** Text that many responses share. It is the same object each time, so a server can compress it once. */
export interface Shared {
  readonly text: string
}

export type Part = string | Shared

/** A range stands for a copy of that much of the response, whose encoding need not be known. */
export type Insertion = Part | { start: number; end: number }

/** Replaces a range, which is empty for an insertion. */
export interface Edit {
  start: number
  end: number
  parts: Insertion[]
}

export const insert = (offset: number, ...parts: Insertion[]): Edit => ({ start: offset, end: offset, parts })

export const textOf = (part: Part): string => (typeof part === 'string' ? part : part.text)

/**
 * The pieces of the original between the edits, and the parts that these add. Edits at one offset keep their order.
 * @param slice Gives a piece of the original, up to its end if none is named.
 */
export function applyEdits<Piece>(edits: Edit[], slice: (start: number, end?: number) => Piece, from = 0) {
  const pieces: (Piece | Part)[] = []
  let copied = from
  for (const { start, end, parts } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start > copied) pieces.push(slice(copied, start))
    for (const part of parts)
      pieces.push(typeof part === 'object' && 'start' in part ? slice(part.start, part.end) : part)
    copied = Math.max(copied, end)
  }
  pieces.push(slice(copied))
  return pieces
}

/** Replaces the first occurrence of a pattern within a range, if there is one. */
export function replaceIn(html: string, start: number, end: number, pattern: RegExp | string, text: string): Edit[] {
  const range = html.slice(start, end)
  const found = typeof pattern === 'string' ? pattern : pattern.exec(range)?.[0]
  const offset = found === undefined ? -1 : range.indexOf(found)
  return found && offset >= 0 ? [{ start: start + offset, end: start + offset + found.length, parts: [text] }] : []
}
