import type { PositionTest } from './complex-selector.ts'

const words = (text: string): Set<string> => new Set(text.split(' '))

export const ALTERNATIVES = words('is where matches -webkit-any -moz-any host')

/** Pseudo-classes and pseudo-elements that every current engine parses. */
export const PORTABLE_CLASSES = words(
  'active any-link checked default defined disabled empty enabled first-child first-of-type focus focus-visible ' +
    'focus-within hover in-range indeterminate invalid last-child last-of-type link only-child only-of-type ' +
    'optional out-of-range placeholder-shown read-only read-write required root target valid visited',
)
export const PORTABLE_ELEMENTS = words('backdrop file-selector-button marker placeholder selection')
/** These may be written with one colon or two. */
export const OLD_ELEMENTS = words('after before first-letter first-line')

const FIELDS = words('button fieldset form input object optgroup option output select textarea')

/** States that only some elements can be in. */
export const TAGS_WITH_STATE = new Map(
  [...words('checked disabled enabled invalid required valid')].map((state) => [state, FIELDS] as const),
)

/** The tests behind a child-indexed pseudo-class, or nothing if it is another or its formula is not plain. */
export function positionTests(name: string, argument: string): PositionTest[] | undefined {
  const [, which, kind] = /^(first|last|only|nth|nth-last)-(child|of-type)$/.exec(name) ?? []
  if (!which) return undefined
  const formula = which.startsWith('nth') ? parseFormula(argument) : { step: 0, offset: 1 }
  if (!formula) return undefined
  const ends = which === 'only' ? [false, true] : [which.endsWith('last')]
  return ends.map((fromEnd) => ({ kind: 'position', ...formula, fromEnd, ofType: kind === 'of-type' }))
}

function parseFormula(argument: string): { step: number; offset: number } | undefined {
  const text = argument.trim().toLowerCase()
  if (text === 'odd' || text === 'even') return { step: 2, offset: text === 'odd' ? 1 : 0 }
  if (/^[+-]?\d+$/.test(text)) return { step: 0, offset: Number(text) }
  const match = /^([+-]?)(\d*)n(?:\s*([+-])\s*(\d+))?$/.exec(text)
  if (!match) return undefined
  return { step: Number(`${match[1]}${match[2] || 1}`), offset: Number(`${match[3] ?? ''}${match[4] ?? 0}`) }
}
