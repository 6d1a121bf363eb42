import { remembering } from '../support/remember.ts'

const ASCII_WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g
const WORD = /[\p{Lu}\p{Lt}]+(?!\p{Ll})|[\p{Lu}\p{Lt}]?[\p{Ll}\p{Lm}\p{Lo}]+|\p{N}+/gu
const SHORT = 60
const MOST_REMEMBERED = 50_000

const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text)
const withoutAccents = (text: string): string => text.normalize('NFKD').replaceAll(/\p{M}/gu, '')

function foldAnew(text: string): string {
  const words = isAscii(text) ? text.match(ASCII_WORD) : withoutAccents(text).match(WORD)
  return words?.join(' ').toLowerCase() ?? ''
}

// Pages share most of their short texts.
const foldShort = remembering(foldAnew, MOST_REMEMBERED)

/** The words of a text in lower case, a space apart: `In Progress`, `IN_PROGRESS` and `inProgress` are alike. */
export const fold = (text: string): string => (text.length < SHORT ? foldShort(text) : foldAnew(text))

export const lettersOf = (text: string): string => fold(text).replaceAll(' ', '')

/** Like `fold`, but punctuation stays. A space parts only words that touched. */
export const foldCase = (text: string): string =>
  withoutAccents(text).replaceAll(WORD, '\n$&\n').replaceAll('\n\n', ' ').replaceAll('\n', '').toLowerCase()
