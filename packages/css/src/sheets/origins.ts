import type { ChildNode, Root } from 'postcss'
import type { ComplexSelector } from '../selectors/complex-selector.ts'
import { signaturesOf } from '../selectors/signature.ts'
import { definitionOf, wordsIn } from './definitions.ts'
import { selectorsByRule } from './rules.ts'

export interface Position {
  file: string
  line: number
  column: number
}

/** What is known of one source file's CSS, in a form that outlasts bundling and minifying. */
export interface SourceNotes {
  /** Signatures of selectors that stay, with the reason. */
  kept: [signature: string, reason: string][]
  /** Keyframes, fonts and custom properties that stay. */
  names: string[]
  positions: [signature: string, position: Position][]
}

export function noteSource(
  root: Root,
  file: string,
  reasonToKeep: (node: ChildNode) => string | undefined,
): SourceNotes {
  const notes: SourceNotes = { kept: [], names: [], positions: [] }
  for (const [rule, selectors] of selectorsByRule(root)) {
    const reason = reasonToKeep(rule)
    const { line = 1, column = 1 } = rule.source?.start ?? {}
    for (const signature of selectors.flatMap(({ complex }) => (complex ? signaturesOf(complex) : []))) {
      if (reason) notes.kept.push([signature, reason])
      notes.positions.push([signature, { file, line, column }])
    }
  }
  root.walk((node) => {
    const definition = reasonToKeep(node) && definitionOf(node)
    if (definition) notes.names.push(...wordsIn(definition.name))
  })
  return notes
}

/** Recognises the rules of a bundled sheet by the notes on its sources. */
export class Origins {
  readonly names: string[]
  readonly #kept: Map<string, string>
  readonly #positions: Map<string, Position>

  constructor(sources: SourceNotes[]) {
    this.names = sources.flatMap(({ names }) => names)
    this.#kept = new Map(sources.flatMap(({ kept }) => kept))
    this.#positions = new Map(sources.flatMap(({ positions }) => positions).reverse())
  }

  reasonToKeep(complex: ComplexSelector): string | undefined {
    return find(this.#kept, complex)
  }

  positionOf(complex: ComplexSelector): Position | undefined {
    return find(this.#positions, complex)
  }
}

function find<T>(notes: Map<string, T>, complex: ComplexSelector): T | undefined {
  if (notes.size === 0) return undefined
  return signaturesOf(complex)
    .map((signature) => notes.get(signature))
    .find((note) => note !== undefined)
}
