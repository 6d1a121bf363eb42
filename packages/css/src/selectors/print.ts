import type { ComplexSelector, SimpleSelector } from './complex-selector.ts'

const escape = (name: string): string => name.replaceAll(/[^\w\P{ASCII}-]/gu, '\\$&')

/**
 * One spelling for all selectors that are judged alike, with nesting resolved. Usage files are keyed by it,
 * so a change here needs a new version of that format.
 */
export function printComplex(complex: ComplexSelector, isRelative = false): string {
  return complex
    .map(
      ({ combinator, simples }, index) =>
        (index > 0 || isRelative ? combinator : '') + (simples.map(printTest).join('') || '*'),
    )
    .join('')
}

function printTest(simple: SimpleSelector): string {
  switch (simple.kind) {
    case 'tag':
      return escape(simple.name)
    case 'class':
      return `.${escape(simple.name)}`
    case 'id':
      return `#${escape(simple.name)}`
    case 'attribute':
      return `[${escape(simple.name)}${simple.operator ? simple.operator + JSON.stringify(simple.value) : ''}]`
    case 'position':
      return `:nth${simple.fromEnd ? '-last' : ''}-${simple.ofType ? 'of-type' : 'child'}(${simple.step}n+${simple.offset})`
    case 'root':
      return ':root'
    case 'state':
      return `:${simple.name}`
    default:
      return `:${simple.kind}(${simple.list.map((complex) => printComplex(complex, simple.kind === 'has')).join()})`
  }
}
