import type { Root } from 'postcss'
import valueParser, { type FunctionNode } from 'postcss-value-parser'

/** Gives each text that a value can stand for. A `var()` of which the stylesheet knows nothing stays as it is. */
export type Readings = (value: string) => string[]

// Variables may refer to each other in a circle, and their combinations multiply.
const MAX_SUBSTITUTIONS = 200

export function readingsIn(root: Root): Readings {
  const declared = new Map<string, Set<string>>()
  root.walkDecls(/^--/, ({ prop, value }) => {
    declared.set(prop, (declared.get(prop) ?? new Set<string>()).add(value))
  })

  const valuesOf = ({ nodes }: FunctionNode): string[] => {
    const comma = nodes.findIndex(({ type }) => type === 'div')
    const fallback = comma < 0 ? [] : [valueParser.stringify(nodes.slice(comma + 1))]
    return [...(declared.get(nodes[0]?.value ?? '') ?? []), ...fallback]
  }

  const substituteFirst = (text: string): string[] => {
    for (const node of valueParser(text).nodes) {
      if (node.type !== 'function' || node.value.toLowerCase() !== 'var') continue
      const values = valuesOf(node)
      if (values.length === 0) continue
      return values.map((value) => `${text.slice(0, node.sourceIndex)} ${value} ${text.slice(node.sourceEndIndex)}`)
    }
    return []
  }

  return (value) => {
    const readings: string[] = []
    const waiting = [value]
    for (let count = 0; count < MAX_SUBSTITUTIONS && waiting.length > 0; count++) {
      const text = waiting.pop()!
      const substituted = substituteFirst(text)
      if (substituted.length === 0) readings.push(text)
      waiting.push(...substituted.reverse())
    }
    return readings
  }
}
