export type Combinator = ' ' | '>' | '+' | '~'

export interface AttributeTest {
  kind: 'attribute'
  name: string
  operator: string | undefined
  value: string
}

/** `:nth-child(step × n + offset)` and its relatives. */
export interface PositionTest {
  kind: 'position'
  step: number
  offset: number
  fromEnd: boolean
  ofType: boolean
}

export type Test =
  | { kind: 'tag' | 'class' | 'id'; name: string }
  /** `isOneOf`: it stands for just one of the elements that match the list, as `:scope` does. */
  | { kind: 'is' | 'not' | 'has'; list: Chain[]; isOneOf?: boolean }
  | { kind: 'root' }
  /** Anything that may hold at some moment, such as `:hover`. */
  | { kind: 'state'; name: string }
  | AttributeTest
  | PositionTest

/** The tests on one element, and how it relates to the element before it in the chain. */
export interface Compound {
  combinator: Combinator
  tests: Test[]
}

/** A complex selector, from left to right. */
export type Chain = Compound[]

export type NamedTest = Extract<Test, { kind: 'tag' | 'class' | 'id' | 'attribute' }>

/** The tags, classes, ids and attributes that a chain asks for. What it negates is left out. */
export function namesIn(chain: Chain): NamedTest[] {
  return chain
    .flatMap((compound) => compound.tests)
    .flatMap((test): NamedTest[] => {
      if (test.kind === 'is' || test.kind === 'has') return test.list.flatMap(namesIn)
      return test.kind !== 'state' && 'name' in test ? [test] : []
    })
}

/** A class without which the chain cannot match anywhere. */
export function requiredClass(chain: Chain): string | undefined {
  for (const { tests } of chain.toReversed()) {
    for (const test of tests) if (test.kind === 'class') return test.name
  }
  return undefined
}
