import { type Tokens, inPieces } from './tokens.ts'
import type { Markup } from './markup.ts'
import type { Ability } from './platform.ts'

/** The parts of a page that its code is able to read. There are too many ways to an attribute to rule any out. */
export function readable(markups: Markup[], text: Tokens | undefined, code: Tokens[]): Tokens[] {
  const attributes = markups.flatMap((markup) => [markup.attributes, markup.addresses])
  const can = (ability: Ability): boolean =>
    [...code, ...attributes].some(({ abilities }) => abilities.includes(ability))
  return [
    ...attributes,
    ...(can('read-classes') ? markups.map(({ classes }) => (can('cut-classes') ? inPieces(classes) : classes)) : []),
    ...(can('read-tags') ? markups.map(({ tags }) => tags) : []),
    ...(text && can('read-text') ? [text] : []),
  ]
}
