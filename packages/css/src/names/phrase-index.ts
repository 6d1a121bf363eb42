const SPACE = 32
const BUCKETS = 1024

/** Finds a run of whole words among folded phrases, one on each line. */
export class PhraseIndex {
  readonly #text: Uint8Array
  /** The places where words start, sorted into buckets by their first two letters. */
  readonly #starts: Uint32Array
  readonly #ends = new Uint32Array(BUCKETS + 1)

  /** `text` is in UTF-8. */
  constructor(text: Uint8Array) {
    this.#text = text
    // The place and the bucket of each word. No two start side by side.
    const found = new Uint32Array(text.length + 1)
    const ends = this.#ends
    let count = 0
    for (let at = 0; at < text.length; at++) {
      const first = text[at] as number
      if (first <= SPACE) continue
      const second = text[at + 1] === SPACE ? at + 2 : at + 1
      const bucket = bucketOf(first, second < text.length ? (text[second] as number) : 0)
      found[count++] = at
      found[count++] = bucket
      ends[bucket + 1] = (ends[bucket + 1] as number) + 1
      while (at + 1 < text.length && (text[at + 1] as number) > SPACE) at++
    }
    for (let bucket = 1; bucket < BUCKETS; bucket++)
      ends[bucket] = (ends[bucket] as number) + (ends[bucket - 1] as number)
    this.#starts = new Uint32Array(count / 2)
    for (let next = 0; next < count; next += 2) {
      const bucket = found[next + 1] as number
      this.#starts[ends[bucket] as number] = found[next] as number
      ends[bucket] = (ends[bucket] as number) + 1
    }
  }

  /** `letters` are in UTF-8, with no spaces. */
  has(letters: Uint8Array): boolean {
    const text = this.#text
    const first = bucketOf(letters[0] as number, letters[1] ?? 0)
    // A lone letter may be followed by any word.
    const last = letters.length === 1 ? first + 31 : first
    const end = this.#ends[last] as number
    for (let next = first > 0 ? (this.#ends[first - 1] as number) : 0; next < end; next++) {
      let at = this.#starts[next] as number
      let matched = 0
      while (matched < letters.length && text[at] === letters[matched]) {
        at++
        if (++matched < letters.length && text[at] === SPACE) at++
      }
      if (matched === letters.length && (text[at] ?? 0) <= SPACE) return true
    }
    return false
  }
}

const bucketOf = (first: number, second: number): number => ((first & 31) << 5) | (second & 31)
