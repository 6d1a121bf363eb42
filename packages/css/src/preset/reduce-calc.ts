import postcss, { type Plugin } from 'postcss'
import calc from 'postcss-calc'
import valueParser from 'postcss-value-parser'
import { replaceCalls } from './replace-calls.ts'

// The default of five places can move an edge by a fraction of a pixel, which is enough to wrap a row.
const reducer = postcss([calc({ precision: 10 })])

const TAKES_NEGATIVE =
  /^((scroll-)?margin.*|inset.*|top|right|bottom|left|transform|translate|rotate|scale|.+-position(-[xy])?|text-indent|(letter|word)-spacing|outline-offset|z-index|order)$/
const TAKES_ANY_NUMBER = /^(line-height|(.+-)?opacity|flex(-grow|-shrink)?|transform|scale|aspect-ratio)$/

/** A browser rounds and clamps the result of `calc()`, but drops a declaration that holds the same value bare. */
function canStandBare(value: string, property: string): boolean {
  const { number, unit } = valueParser.unit(value) || { number: '', unit: '' }
  if (Number(number) < 0 && !TAKES_NEGATIVE.test(property)) return false
  if (unit !== '' || TAKES_ANY_NUMBER.test(property)) return true
  return Number.isInteger(Number(number)) && /^(z-index|order)$/.test(property)
}

function reduce(expression: string, property: string): string | undefined {
  // Only plain numbers are safe to regroup. A variable is pasted in as tokens, and beside any other function or a
  // keyword postcss-calc loses brackets: `1px / (2 * pi)` would become `1px/2*pi`.
  if (/[\s(*/]-*(?!calc\()[a-z]/i.test(expression)) return
  const declaration = postcss.decl({ prop: property, value: expression })
  // What postcss-calc cannot work out, such as `100vw / 1px`, it leaves for the browser with a warning.
  const isUnread = reducer.process(postcss.root().append(declaration), { from: undefined }).warnings().length > 0
  const { value } = declaration
  // Even a percentage of zero matters: it makes a height depend on the parent's.
  if (isUnread || expression.includes('%') !== value.includes('%')) return
  return value.includes('(') || canStandBare(value, property) ? value : `calc(${value})`
}

/** Runs postcss-calc on each `calc()` where that cannot change the meaning. */
export const reduceCalc = (): Plugin => ({
  postcssPlugin: 'unladen:reduce-calc',
  OnceExit(root) {
    root.walkDecls((declaration) => {
      // Scripts read a custom property as text, and where it will be used is unknown.
      if (declaration.variable || !/calc\(/i.test(declaration.value)) return
      const property = declaration.prop.toLowerCase().replace(/^-[a-z]+-/, '')
      declaration.value = replaceCalls(declaration.value, 'calc', (call) =>
        reduce(valueParser.stringify(call), property),
      )
    })
  },
})
