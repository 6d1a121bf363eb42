import { WalkerError } from '../support/errors.ts'
import { checkFunction, show } from '../support/options.ts'
import { originOf } from './origin.ts'
import { type Patterns, Registry } from './registry.ts'
import type { Guard, Pattern, Untyped } from './validator.ts'

type Implementation = (...args: Untyped[]) => Untyped
type Rest<Args> = Args extends [unknown, ...infer Others] ? Others : Untyped[]

/** A function whose implementations are added from outside. */
export interface Dispatcher<Args extends unknown[] = Untyped[], Result = Untyped> {
  (...args: Args): Result
  /** Adds an implementation for calls whose first argument passes `guard`. */
  add<T = Untyped>(guard: Guard<T>, implementation: (first: T, ...rest: Rest<Args>) => Result): this
  /** Adds one for calls whose arguments each fit their pattern, or with `null` the fallback. */
  add(patterns: readonly Pattern[] | string | RegExp | null, implementation: (...args: Args) => Result): this
}

const registryKey = Symbol.for('unladen.walker.registry')

/** Makes a function that runs the most specific of the implementations added to it. */
export function dispatch<Args extends unknown[] = Untyped[], Result = Untyped>(): Dispatcher<Args, Result> {
  const registry = new Registry<Implementation>('implementations')

  function dispatcher(this: unknown, ...args: Args): Result {
    const entry = registry.find(args)
    if (entry) return entry.implementation.apply(this, args)
    const candidates = registry.entries.map((each) => each.describe()).join('; ') || 'none'
    throw new WalkerError(
      `dispatch(): nothing fits (${args.map(show).join(', ')}). The candidates are: ${candidates}. ` +
        'Add one that fits, or a fallback with add(null, fn).',
    )
  }

  function add(patterns: Patterns, implementation: Implementation) {
    checkFunction('add()', implementation)
    registry.add(patterns, implementation, originOf(add, implementation))
    return dispatcher
  }

  return Object.assign(dispatcher, { add, [registryKey]: registry }) as unknown as Dispatcher<Args, Result>
}

/** The function that a call would run: `callee` itself or, if it is a dispatcher, the implementation that fits. */
export function implementationOf(callee: Implementation, args: unknown[]): Implementation | undefined {
  const registry: Registry<Implementation> | undefined = Reflect.get(callee, registryKey)
  return registry ? registry.find(args)?.implementation : callee
}
