import type { ComplexSelector, SimpleSelector } from './complex-selector.ts'

const MOST_ALTERNATIVES = 64

/**
 * Keys by which a selector is recognised after a minifier has rewritten it: the names that it asks for, once
 * for each way through its `:is()` lists and the rules that it is nested in.
 */
export function signaturesOf(complex: ComplexSelector): string[] {
  return alternatives(complex).map((names) => [...new Set(names)].sort().join(' '))
}

function alternatives(complex: ComplexSelector): string[][] {
  let ways: string[][] = [[]]
  for (const simple of complex.flatMap((compound) => compound.simples)) {
    const options = simple.kind === 'is' ? simple.list.flatMap(alternatives) : [nameOf(simple)]
    ways = ways.flatMap((way) => options.map((option) => [...way, ...option])).slice(0, MOST_ALTERNATIVES)
  }
  return ways
}

function nameOf(simple: SimpleSelector): string[] {
  if (simple.kind === 'root') return ['root']
  if (simple.kind === 'attribute') return [`attribute:${simple.name}=${simple.value}`]
  return simple.kind !== 'state' && 'name' in simple ? [`${simple.kind}:${simple.name}`] : []
}
