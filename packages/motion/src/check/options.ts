import { closest, distance } from 'fastest-levenshtein'
import { inspect } from 'node:util'

export interface MotionOptions {
  /**
   * Also warn of properties that force paint but no layout, such as `color` and `box-shadow`.
   * @default false
   */
  reportPaint?: boolean
  /**
   * Also warn of `transition: all`, written or implied.
   * @default false
   */
  reportAll?: boolean
  /**
   * Add `will-change` to rules that animate only `opacity` and transforms. Each layer costs memory.
   * @default false
   */
  addWillChange?: boolean
  /**
   * Swap `transform: translate3d(0, 0, 0)` and `translateZ(0)` for `will-change: transform`.
   * @default false
   */
  swapLayerHacks?: boolean
  /**
   * Files to leave alone: those whose path holds one of these strings or matches one of these patterns.
   * @default []
   */
  exclude?: (string | RegExp)[]
}

const SWITCH = { expects: '`true` or `false`', test: (value: unknown): boolean => typeof value === 'boolean' }

const RULES: Record<keyof MotionOptions, typeof SWITCH> = {
  reportPaint: SWITCH,
  reportAll: SWITCH,
  addWillChange: SWITCH,
  swapLayerHacks: SWITCH,
  exclude: {
    expects: 'a list of strings and regular expressions',
    test: (value) => Array.isArray(value) && value.every((item) => typeof item === 'string' || item instanceof RegExp),
  },
}
const NAMES = Object.keys(RULES)

function faultOf(name: string, value: unknown): string | undefined {
  if (value === undefined) return
  if (NAMES.includes(name)) {
    const { expects, test } = RULES[name as keyof MotionOptions]
    return test(value) ? undefined : `Option \`${name}\` cannot be ${inspect(value)}. It must be ${expects}.`
  }
  const nearest = closest(name, NAMES)
  const isNear = distance(name, nearest) <= nearest.length / 2
  return `Unknown option \`${name}\`. ${isNear ? `Did you mean \`${nearest}\`?` : `Use one of \`${NAMES.join('`, `')}\`.`}`
}

export function checkOptions(options: unknown): void {
  const fault =
    typeof options === 'object' && options !== null && !Array.isArray(options)
      ? Object.entries(options)
          .map(([name, value]) => faultOf(name, value))
          .find(Boolean)
      : `The options must be an object, not ${inspect(options)}. Pass an object, or nothing.`
  if (fault) throw new Error(`[unladen:motion] ${fault}`)
}
