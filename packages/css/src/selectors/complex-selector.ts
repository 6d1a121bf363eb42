export type Combinator = ' ' | '>' | '+' | '~'

export interface AttributeSelector {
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

export type SimpleSelector =
  | { kind: 'tag' | 'class' | 'id'; name: string }
  /** `isOneOf`: it stands for just one of the elements that match the list, as `:scope` does. */
  | { kind: 'is' | 'not' | 'has'; list: ComplexSelector[]; isOneOf?: boolean }
  | { kind: 'root' }
  /** Anything that may hold at some moment, such as `:hover`. */
  | { kind: 'state'; name: string }
  | AttributeSelector
  | PositionTest

/** The simple selectors on one element, and how it relates to the element before it. */
export interface Compound {
  combinator: Combinator
  simples: SimpleSelector[]
}

/** A complex selector, from left to right. */
export type ComplexSelector = Compound[]

export type NamedSelector = Extract<SimpleSelector, { kind: 'tag' | 'class' | 'id' | 'attribute' }>

/** The tags, classes, ids and attributes that a selector asks for. What it negates is left out. */
export function namesIn(complex: ComplexSelector): NamedSelector[] {
  return complex
    .flatMap((compound) => compound.simples)
    .flatMap((simple): NamedSelector[] => {
      if (simple.kind === 'is' || simple.kind === 'has') return simple.list.flatMap(namesIn)
      return simple.kind !== 'state' && 'name' in simple ? [simple] : []
    })
}

/** A class without which the selector cannot match anywhere. */
export function requiredClass(complex: ComplexSelector): string | undefined {
  for (const { simples } of complex.toReversed()) {
    for (const simple of simples) if (simple.kind === 'class') return simple.name
  }
  return undefined
}
