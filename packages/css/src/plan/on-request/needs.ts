// What a page must have for a selector to match. Structure, states and the values of attributes are left out, so a rule
// may be inlined in vain, but is never missing.
import { IMPLIED_BY } from '../../names/platform.ts'
import type { ComplexSelector, SimpleSelector } from '../../selectors/complex-selector.ts'

/** A page must have all names of one of the lists. */
export type Needs = string[][]

export const ALWAYS: Needs = [[]]

/** Several `:is()` in one selector multiply. One that would exceed this is taken to match. */
const MOST_LISTS = 64
/** The parser adds these tags where the markup has none, and any script may set these attributes. */
const ASSUMED = new Set(['html', 'head', 'body', 'p', 'br', ...IMPLIED_BY.keys(), '[style]', '[class]'])
/** A response is scanned without regard to its encoding. */
const NOT_ASCII = /[^\0-\x7f]/

export const both = (first: Needs, second: Needs): Needs =>
  first.flatMap((one) => second.map((other) => [...new Set([...one, ...other])]))

export const needsAll = (names: string[]): Needs => [
  names.filter((name) => !ASSUMED.has(name) && !NOT_ASCII.test(name)).map((name) => name.toLowerCase()),
]

export function needsOf(complex: ComplexSelector | undefined): Needs {
  let needs = ALWAYS
  for (const simple of complex?.flatMap(({ simples }) => simples) ?? []) {
    const own = needsOfSimple(simple)
    if (own.length === 1 || needs.length * own.length <= MOST_LISTS) needs = both(needs, own)
  }
  return needs
}

function needsOfSimple(simple: SimpleSelector): Needs {
  if (simple.kind === 'is' || simple.kind === 'has') return simple.list.flatMap(needsOf)
  if (simple.kind === 'tag') return needsAll([simple.name])
  if (simple.kind === 'class') return needsAll([`.${simple.name}`])
  if (simple.kind === 'id') return needsAll([`#${simple.name}`])
  if (simple.kind === 'attribute') return needsAll([`[${simple.name}]`])
  return ALWAYS
}
