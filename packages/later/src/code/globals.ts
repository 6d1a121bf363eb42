// Which globals a script reads and writes.
import type { AnyNode } from 'acorn'
import type { Scopes } from './scopes.ts'
import { propertyOf } from './syntax.ts'

export interface Globals {
  /** Those that it reads, and does not set itself. */
  uses: Set<string>
  /** Those that it may set. A UMD wrapper hides the window behind a parameter, so every `a.b = …` counts. */
  defines: Set<string>
  /** The global that an expression stands for: directly, through `window`, or through an alias. */
  globalOf(node: AnyNode): string | undefined
}

const WINDOW = new Set(['window', 'self', 'globalThis'])

export function findGlobals({ ofType, topLevel, valuesOf, isTopLevel }: Scopes): Globals {
  const aliases = new Map<AnyNode[], string | undefined>()

  function globalOf(node: AnyNode): string | undefined {
    if (node.type === 'ThisExpression') return isTopLevel(node) ? 'window' : undefined
    let name
    if (node.type === 'MemberExpression') name = globalOf(node.object) === 'window' ? propertyOf(node) : undefined
    if (node.type === 'Identifier') {
      const values = valuesOf(node)
      if (values && !aliases.has(values)) {
        // Set first, since two names may be given to each other.
        aliases.set(values, undefined)
        aliases.set(values, values.map(globalOf).find(Boolean))
      }
      name = values ? aliases.get(values) : node.name
    }
    return name && WINDOW.has(name) ? 'window' : name
  }

  const defines = new Set(topLevel)
  for (const { left } of ofType('AssignmentExpression')) {
    const name = left.type === 'Identifier' && !valuesOf(left) ? left.name : propertyOf(left)
    if (name) defines.add(name)
  }
  const uses = new Set<string>()
  for (const node of ofType('Identifier', 'MemberExpression')) {
    const name = globalOf(node)
    if (name && !defines.has(name)) uses.add(name)
  }
  return { uses, defines, globalOf }
}
