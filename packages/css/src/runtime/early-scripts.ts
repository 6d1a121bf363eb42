// The inline scripts that run before first paint may set a theme, or add an element. Any word in them may be its name.
import { memoize } from '#shared/support/memoize'
import type { Rules } from './rules.ts'

const WORD = /[\w-]+/g
const USES_STORAGE = /Storage\b|\bcookie/
/** A site's scripts are the same on each page, apart from those that hold data. */
const MEMOIZED = 50

const kebabCase = (word: string): string => word.replaceAll(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase()

/** `dataset.colorMode` sets `data-color-mode`. */
const namesFor = (word: string): string[] => [
  ...['', '.', '#', '@'].map((mark) => mark + word.toLowerCase()),
  `[${kebabCase(word)}]`,
  `[data-${kebabCase(word)}]`,
]

/** Gives the numbers of the names that a script's text may give to the page. */
export const nameFinder = (rules: Rules): ((code: string) => number[]) =>
  memoize((code) => {
    const names = rules.numbersOf([...new Set(code.match(WORD))].flatMap(namesFor))
    return USES_STORAGE.test(code) ? [...names, ...rules.index.stored] : names
  }, MEMOIZED)
