import { ignore, isPromise } from '../support/awaitable.ts'
import { WalkerError } from '../support/errors.ts'
import { show } from '../support/options.ts'

/** The type of a value of which nothing has been said. It must be usable without a cast. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Untyped = any

/** Says which values something is for, and gives their type. */
export type Guard<T> =
  | Validator<T>
  | (abstract new (...args: never[]) => T)
  | ((value: Untyped) => value is T)
  | ((value: Untyped) => boolean)

interface Condition {
  readonly label: string
  /** Conditions with the same identity count once. */
  readonly identity: unknown
  readonly weight: number
  test(value: unknown): boolean
}

const brand = Symbol.for('unladen.walker.validator')

/** A list of conditions on a value. The longer the list, the more specific. Adding to it makes a new validator. */
export class Validator<T = unknown> {
  readonly #conditions: readonly Condition[]
  /** How specific this is: one for each condition, and for a class one for each class that it is or extends. */
  readonly weight: number

  constructor(conditions: readonly Condition[] = []) {
    this.#conditions = conditions
    this.weight = conditions.reduce((sum, condition) => sum + condition.weight, 0)
    Object.defineProperty(this, brand, { value: true })
  }

  /** Also requires the property `key`, and that it is `value` if one is given. `.has<Book>('year')` checks the key. */
  has<K extends PropertyKey>(key: K, ...value: [unknown?]): Validator<T & Record<K, Untyped>>
  has<U extends object>(key: keyof U, ...value: [unknown?]): Validator<T & U>
  has(key: PropertyKey, ...value: [unknown?]): Validator {
    if (!['string', 'number', 'symbol'].includes(typeof key)) {
      throw new WalkerError(`has(): the key is ${show(key)}. Pass the name of a property.`)
    }
    const label = `has(${show(key)})`
    const present = this.#and({
      label,
      identity: key,
      weight: 1,
      test: (object) =>
        ((typeof object === 'object' && object !== null) || typeof object === 'function') && key in object,
    })
    if (value.length === 0) return present
    const equals = `where(${String(key)} is ${show(value[0])})`
    const test = (object: Untyped) => object[key] === value[0]
    return present.#and({ label: equals, identity: test, weight: 1, test })
  }

  /** Also requires that the value is an instance of a class, or passes a test. */
  where<U = unknown>(guard: Guard<U>): Validator<T & U> {
    if (isValidator(guard)) {
      return this.#and({ label: String(guard), identity: guard, weight: guard.weight, test: guard.test })
    }
    if (typeof guard !== 'function') {
      throw new WalkerError(`${show(guard)} cannot say which objects are meant. Pass has(…), a class or a function.`)
    }
    const label = guard.name || 'a function'
    if (/Async|Generator/.test(Object.prototype.toString.call(guard))) throw notSynchronous(label)
    if (!isClass(guard)) {
      return this.#and({ label, identity: guard, weight: 1, test: synchronous(guard as Condition['test'], label) })
    }
    return this.#and({ label, identity: guard, weight: depth(guard), test: (value) => value instanceof guard })
  }

  readonly test = (value: unknown): value is T => {
    for (const condition of this.#conditions) if (!condition.test(value)) return false
    return true
  }

  toString(): string {
    return this.#conditions.map((condition) => condition.label).join('.') || 'anything'
  }

  #and<U>(condition: Condition): Validator<U> {
    const others = this.#conditions.filter(({ identity }) => identity !== condition.identity)
    const known = others.length < this.#conditions.length
    return new Validator(known ? this.#conditions : [...others, condition])
  }
}

const notSynchronous = (label: string) =>
  new WalkerError(
    `The type guard (${label}) is async or a generator, so it cannot say whether an object fits. ` +
      'Return true or false at once, and await in the lookup, access list or view that it is for.',
  )

/** A promise is truthy, so a guard that returns one would pass every object. */
const synchronous = (test: Condition['test'], label: string) => (value: unknown) => {
  const result: unknown = test(value)
  if (!isPromise(result)) return Boolean(result)
  result.then(ignore, ignore)
  throw notSynchronous(label)
}

/** A validator that passes everything, to which conditions are added: `validator().has('a').has('b')`. */
export const validator = (): Validator => new Validator()

/** Passes objects with the property `key`, which must be `value` if one is given. `has<Book>('title')` types them. */
export function has<K extends PropertyKey>(key: K, ...value: [unknown?]): Validator<Record<K, Untyped>>
export function has<T extends object>(key: keyof T, ...value: [unknown?]): Validator<T>
export function has(key: PropertyKey, ...value: [unknown?]): Validator {
  return validator().has(key, ...value)
}

const isValidator = (value: unknown): value is Validator => brand in Object(value)

export const isGuard = (value: unknown) => value === null || typeof value === 'function' || isValidator(value)

/** What one argument must be: a guard, exactly this string, a string that matches, or with `null` anything. */
export type Pattern = Guard<unknown> | string | RegExp | null | undefined

export function toValidator(pattern: Pattern): Validator {
  if (pattern == null) return validator()
  if (isValidator(pattern)) return pattern
  const only = (label: string, weight: number, test: Condition['test']) =>
    new Validator([{ label, identity: pattern, weight, test }])
  // Nothing is more specific than the value itself.
  if (typeof pattern === 'string') return only(show(pattern), Number.MAX_SAFE_INTEGER, (value) => value === pattern)
  if (pattern instanceof RegExp) {
    // `search`, because `test` keeps its place between calls when the expression is global.
    return only(String(pattern), 1, (value) => typeof value === 'string' && value.search(pattern) >= 0)
  }
  return validator().where(pattern)
}

/** True of `class` syntax and built-in constructors, whose prototype is fixed, and of functions that carry methods. */
function isClass(candidate: object): boolean {
  const { value: prototype, writable } = Object.getOwnPropertyDescriptor(candidate, 'prototype') ?? {}
  if (!prototype) return false
  return !writable || Object.keys(prototype).length > 0 || Object.getPrototypeOf(prototype) !== Object.prototype
}

function depth({ prototype }: { prototype: object }): number {
  let count = 0
  for (let link = prototype; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) count++
  return count
}
