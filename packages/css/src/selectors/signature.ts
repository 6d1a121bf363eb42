import type { Chain, Test } from './complex-selector.ts'

const MOST_ALTERNATIVES = 64

/**
 * Keys by which a selector is recognised after a minifier has rewritten it: the names that it asks for, once
 * for each way through its `:is()` lists and the rules that it is nested in.
 */
export function signaturesOf(chain: Chain): string[] {
  return alternatives(chain).map((names) => [...new Set(names)].sort().join(' '))
}

function alternatives(chain: Chain): string[][] {
  let ways: string[][] = [[]]
  for (const test of chain.flatMap((compound) => compound.tests)) {
    const options = test.kind === 'is' ? test.list.flatMap(alternatives) : [nameOf(test)]
    ways = ways.flatMap((way) => options.map((option) => [...way, ...option])).slice(0, MOST_ALTERNATIVES)
  }
  return ways
}

function nameOf(test: Test): string[] {
  if (test.kind === 'root') return ['root']
  if (test.kind === 'attribute') return [`attribute:${test.name}=${test.value}`]
  return test.kind !== 'state' && 'name' in test ? [`${test.kind}:${test.name}`] : []
}
