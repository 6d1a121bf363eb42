import type { Chain, Test } from './complex-selector.ts'

const escape = (name: string): string => name.replaceAll(/[^\w\P{ASCII}-]/gu, '\\$&')

/**
 * One spelling for all selectors that are judged alike, with nesting resolved. Usage files are keyed by it,
 * so a change here needs a new version of that format.
 */
export function printChain(chain: Chain, isRelative = false): string {
  return chain
    .map(
      ({ combinator, tests }, index) =>
        (index > 0 || isRelative ? combinator : '') + (tests.map(printTest).join('') || '*'),
    )
    .join('')
}

function printTest(test: Test): string {
  switch (test.kind) {
    case 'tag':
      return escape(test.name)
    case 'class':
      return `.${escape(test.name)}`
    case 'id':
      return `#${escape(test.name)}`
    case 'attribute':
      return `[${escape(test.name)}${test.operator ? test.operator + JSON.stringify(test.value) : ''}]`
    case 'position':
      return `:nth${test.fromEnd ? '-last' : ''}-${test.ofType ? 'of-type' : 'child'}(${test.step}n+${test.offset})`
    case 'root':
      return ':root'
    case 'state':
      return `:${test.name}`
    default:
      return `:${test.kind}(${test.list.map((chain) => printChain(chain, test.kind === 'has')).join()})`
  }
}
