import { closest, distance } from 'fastest-levenshtein'
import { WalkerError } from './errors.ts'

/** What an option must be: in words, and as a test. */
export type Rule = [description: string, test: (value: unknown) => boolean]

export const isString = (value: unknown): value is string => typeof value === 'string'
export const aFunction: Rule = ['a function', (value) => typeof value === 'function']
export const aBoolean: Rule = ['true or false', (value) => typeof value === 'boolean']

export const listOf = <T>(value: T | readonly T[] | undefined) => (value === undefined ? [] : [value].flat()) as T[]

export const oneOrMore = (pattern: RegExp) => (value: unknown) =>
  listOf(value).length > 0 && listOf(value).every((item) => isString(item) && pattern.test(item))

/** A short account of any value, for messages. */
export function show(value: unknown): string {
  if (isString(value)) return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return `[${value.slice(0, 5).map(showFlat).join(', ')}]`
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

const showFlat = (value: unknown) => (Array.isArray(value) ? '[…]' : show(value))

/** Throws on an unknown option, naming the near miss, and on a value of the wrong type. */
export function checkOptions(where: string, given: unknown, rules: Record<string, Rule>): void {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new WalkerError(`${where}: the options are ${show(given)}. Pass an object.`)
  }
  for (const [name, value] of Object.entries(given)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!rule) throw new WalkerError(`${where}: Unknown option \`${name}\`. ${hint(name, Object.keys(rules))}`)
    const [description, test] = rule
    if (value !== undefined && !test(value)) {
      // Messages end up in logs.
      const shown = name === 'secret' ? 'too short, or no string' : show(value)
      throw new WalkerError(`${where}: Option \`${name}\` is ${shown}. It must be ${description}.`)
    }
  }
}

function hint(name: string, known: string[]): string {
  const nearest = closest(name, known)
  if (distance(name, nearest) <= Math.max(2, nearest.length / 2)) return `Did you mean \`${nearest}\`?`
  return `The options are ${known.map((option) => `\`${option}\``).join(', ')}.`
}

export function checkFunction(where: string, given: unknown): void {
  if (typeof given !== 'function') {
    throw new WalkerError(`${where}: the last argument is ${show(given)}. Pass a function.`)
  }
}
