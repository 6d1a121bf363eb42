// Which globals a script reads and writes.
import type { AnyNode } from 'acorn'
import known from 'globals'
import type { Scopes } from './scopes.ts'
import { branchesOf, propertyOf } from './syntax.ts'

export interface Globals {
  /** Those that it reads, and does not set itself. */
  uses: Set<string>
  /** Those that it may set. A UMD wrapper hides the window behind a parameter, so every `a.b = …` counts. */
  defines: Set<string>
  /** Those that it is seen to set. */
  exposes: Set<string>
  /** All that it reads or sets, apart from the browser's own. */
  shares: Set<string>
  /** The global that an expression stands for: directly, through `window`, or through an alias. */
  globalOf(node: AnyNode): string | undefined
}

const WINDOW = new Set(['window', 'self', 'globalThis'])
const BUILT_IN = new Set([...Object.keys({ ...known.builtin, ...known.browser }), 'arguments'])

export const isBuiltIn = (name: string): boolean => BUILT_IN.has(name)

export function findGlobals({ ofType, topLevel, valuesOf, isTopLevel }: Scopes): Globals {
  const aliases = new Map<AnyNode[], string | undefined>()

  /** Of the branches in `this || self`, as UMD wrappers write it, any may be the window. */
  const isWindowBranch = (node: AnyNode) => branchesOf(node)?.some((branch) => globalOf(branch) === 'window')

  function globalOf(node: AnyNode): string | undefined {
    if (node.type === 'ThisExpression') return isTopLevel(node) ? 'window' : undefined
    let name = isWindowBranch(node) ? 'window' : undefined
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
  const exposes = new Set(topLevel)
  for (const { left } of ofType('AssignmentExpression')) {
    const isBare = left.type === 'Identifier' && !valuesOf(left)
    const name = isBare ? left.name : propertyOf(left)
    if (!name) continue
    defines.add(name)
    if (isBare || globalOf(left) === name) exposes.add(name)
  }
  const uses = new Set<string>()
  const shares = new Set<string>()
  for (const node of ofType('Identifier', 'MemberExpression')) {
    const name = globalOf(node)
    if (name && !defines.has(name)) uses.add(name)
    if (name) shares.add(name)
  }
  for (const name of topLevel) shares.add(name)
  for (const name of shares) if (isBuiltIn(name)) shares.delete(name)
  return { uses, defines, exposes, shares, globalOf }
}
