// What a stylesheet costs once it is parsed. Its size tells little: a megabyte takes from 12 MB to over 1 GB.
import { UnladenError } from '../support/error.ts'

/** For all the stylesheets of a run. It leaves a quarter of a 2 GB heap for everything else. */
export const MOST_MEMORY = 1.5e9

/** In bytes of heap at the peak of a run with every step on, each measured on a stylesheet that has little else. */
const COST = { character: 12, selector: 2300, partOfSelector: 300, declaration: 900, partOfValue: 150 }
/** The selector parser's own tree is large, and is held for a whole list at once. */
const LONG_LIST = { parts: 1000, costOfPart: 1500 }

/** Comments, escapes, URLs and strings are passed over whole. Each other match begins a part, or ends a statement. */
const TOKEN = /\/\*[^]*?(?:\*\/|$)|\\[^]|url\([^"')][^)]*\)|"[^"\n]*"|'[^'\n]*'|[{};,]\s*|\s+|[.#:[(>+~*&/]/g

/** Estimates the memory in bytes, and stops counting once that is over the limit. */
export function memoryFor(text: string): number {
  let total = text.length * COST.character
  let commas = 0
  let parts = 0
  for (const [token] of text.matchAll(TOKEN)) {
    if (total > MOST_MEMORY) break
    const [sign] = token
    if (token.startsWith('/*')) total += COST.declaration
    else if (sign === ',') commas++
    else if (sign !== '{' && sign !== ';' && sign !== '}') parts++
    else {
      total += sign === '{' ? costOfSelectors(commas + 1, parts) : costOfDeclaration(commas + parts)
      commas = 0
      parts = 0
    }
  }
  return total + costOfDeclaration(commas + parts)
}

const costOfSelectors = (selectors: number, parts: number): number =>
  selectors * COST.selector + parts * (parts > LONG_LIST.parts ? LONG_LIST.costOfPart : COST.partOfSelector)

/** With no part, not even a colon, there is no declaration. The colon itself is paid for with the declaration. */
const costOfDeclaration = (parts: number): number => (parts > 0 ? COST.declaration + (parts - 1) * COST.partOfValue : 0)

export function refuseCostlySheet(name: string, text: string): void {
  const isShort = text.length * (COST.character + COST.selector) < MOST_MEMORY
  if (isShort || memoryFor(text) <= MOST_MEMORY) return
  throw new UnladenError(
    `${name}: the stylesheet has too many selectors and declarations to prune in ${MOST_MEMORY / 1e9} GB of memory. ` +
      'Make it smaller, or list it in `exclude`.',
  )
}
