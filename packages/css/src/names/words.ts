const WORD = /[\p{Lu}\p{Lt}]+(?!\p{Ll})|[\p{Lu}\p{Lt}]?[\p{Ll}\p{Lm}\p{Lo}]+|\p{N}+/gu
const [OTHER, LOWER, UPPER] = [0, 1, 2]
const SORTS = Uint8Array.from({ length: 128 }, (_, code) =>
  [/[^a-z\d]/i, /[a-z]/, /[A-Z]/, /\d/].findIndex((sort) => sort.test(String.fromCharCode(code))),
)
const SPACE = 32
const scratch = Buffer.alloc(8192)

const withoutAccents = (text: string): string => text.normalize('NFKD').replaceAll(/\p{M}/gu, '')

export const foldAny = (text: string): string => withoutAccents(text).match(WORD)?.join(' ').toLowerCase() ?? ''

/** The words of a text in lower case, a space apart: `In Progress`, `IN_PROGRESS` and `inProgress` are alike. */
export function fold(text: string): string {
  // Every text of every page comes by here, and for ASCII this is several times as quick as `foldAny`.
  const bytes = text.length * 2 > scratch.length ? Buffer.allocUnsafe(text.length * 2) : scratch
  let length = 0
  let before = OTHER
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code > 127) return foldAny(text)
    const sort = SORTS[code] as number
    if (sort !== OTHER) {
      const goesOn =
        sort === UPPER
          ? before === UPPER && !(at + 1 < text.length && SORTS[text.charCodeAt(at + 1) & 127] === LOWER)
          : sort === before || (sort === LOWER && before === UPPER)
      if (!goesOn && length > 0) bytes[length++] = SPACE
      bytes[length++] = sort === UPPER ? code + 32 : code
    }
    before = sort
  }
  return bytes.toString('latin1', 0, length)
}

export const lettersOf = (text: string): string => fold(text).replaceAll(' ', '')

/** Like `fold`, but punctuation stays. A space parts only words that touched. */
export const foldCase = (text: string): string =>
  withoutAccents(text).replaceAll(WORD, '\n$&\n').replaceAll('\n\n', ' ').replaceAll('\n', '').toLowerCase()
