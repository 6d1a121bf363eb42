/**
 * Folded phrases, ready to be searched. They are indexed on the thread that reads them, cached as they are, and held
 * outside the heap, as a large site has hundreds of megabytes of them.
 */
export interface Phrases {
  /** One on each line, in UTF-8. */
  text: Uint8Array
  /** The places where words start, in the order of `keyAt`. */
  starts: Uint16Array | Uint32Array
}

const SPACE = 32
const KEYS = 1024
const encoder = new TextEncoder()

const keyOf = (first: number, second: number): number => ((first & 31) << 5) | (second & 31)

/** Of the first two letters from a place on, whether or not they are of one word. Every line has an end. */
const keyAt = (text: Uint8Array, at: number): number =>
  keyOf(text[at] as number, text[text[at + 1] === SPACE ? at + 2 : at + 1] as number)

export function indexPhrases(lines: string[]): Phrases {
  const text = encoder.encode(`${lines.join('\n')}\n`)
  const found: number[] = []
  const next = new Uint32Array(KEYS + 1)
  for (let at = 0; at < text.length; at++) {
    if ((text[at] as number) <= SPACE) continue
    found.push(at)
    ;(next[keyAt(text, at) + 1] as number)++
    while ((text[at] as number) > SPACE) at++
  }
  for (let key = 1; key < KEYS; key++) (next[key] as number) += next[key - 1] as number
  const starts = text.length <= 0xffff ? new Uint16Array(found.length) : new Uint32Array(found.length)
  for (const at of found) starts[(next[keyAt(text, at)] as number)++] = at
  return { text, starts }
}

/** Whether the letters, in UTF-8 and with no spaces, are those of a run of whole words. If `mayGoOn`, of the start of one. */
export function hasRun({ text, starts }: Phrases, letters: Uint8Array, mayGoOn = false): boolean {
  const first = keyOf(letters[0] ?? 0, letters[1] ?? 0)
  // A lone letter may be followed by any word.
  const last = letters.length === 1 ? first + 31 : first
  let index = 0
  for (let high = starts.length; index < high;) {
    const middle = (index + high) >> 1
    if (keyAt(text, starts[middle] as number) < first) index = middle + 1
    else high = middle
  }
  for (; index < starts.length && keyAt(text, starts[index] as number) <= last; index++) {
    let at = starts[index] as number
    let matched = 0
    while (matched < letters.length && text[at] === letters[matched]) {
      at++
      if (++matched < letters.length && text[at] === SPACE) at++
    }
    if (matched === letters.length && (mayGoOn || (text[at] as number) <= SPACE)) return true
  }
  return false
}

export const bytesOf = ({ text }: Phrases): Buffer => Buffer.from(text.buffer, text.byteOffset, text.length)

export const linesOf = (all: Phrases[]): string[] => all.flatMap((one) => bytesOf(one).toString().trimEnd().split('\n'))
