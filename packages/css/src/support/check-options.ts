import { closest, distance } from 'fastest-levenshtein'
import { inspect } from 'node:util'
import { UnladenError } from './error.ts'

/** What an option takes: whatever passes a test (`expects` completes "It must be …"), or one of a list of strings. */
export type OptionRule = { expects: string; test(value: unknown): boolean } | readonly string[]

const show = (value: unknown): string =>
  inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 5, maxStringLength: 60 })

/** Names the choice that was probably meant, or all of them where none is near. */
export function remedy(given: unknown, choices: readonly string[]): string {
  if (typeof given === 'string' && choices.length > 0) {
    const nearest = closest(given, choices)
    const begunAlike = given.length > 2 ? choices.find((choice) => choice.startsWith(given)) : undefined
    const isNear = distance(given.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, nearest.length / 3)
    const meant = isNear ? nearest : begunAlike
    if (meant) return `Did you mean \`${meant}\`?`
  }
  return `Use one of ${choices.map((choice) => `\`${choice}\``).join(', ')}.`
}

/** Throws at the first option that has no rule or breaks its rule. What is `undefined` counts as not given. */
export function checkOptions(options: unknown, rules: Record<string, OptionRule>): void {
  if (options === undefined) return
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new UnladenError(`The options must be an object, not ${show(options)}. Pass an object, or nothing.`)
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined
    if (!rule) throw new UnladenError(`Unknown option \`${name}\`. ${remedy(name, Object.keys(rules))}`)
    if ('test' in rule) {
      if (rule.test(value)) continue
      throw new UnladenError(`Option \`${name}\` cannot be ${show(value)}. It must be ${rule.expects}.`)
    }
    if (!rule.includes(value)) {
      throw new UnladenError(`Option \`${name}\` cannot be ${show(value)}. ${remedy(value, rule)}`)
    }
  }
}
