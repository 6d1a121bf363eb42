import type { AtRule, Declaration, Node, Root, Rule } from 'postcss'
import type { FunctionNode } from 'postcss-value-parser'
import { replaceCalls } from './replace-calls.ts'

export type Declared = Map<string, (Declaration | AtRule)[]>

/** Each custom property of a sheet, with all that sets it or, by `@property`, changes how it works. */
export function declaredIn(root: Root): Declared {
  const declared: Declared = new Map()
  const add = (name: string, node: Declaration | AtRule) => {
    const nodes = declared.get(name) ?? []
    nodes.push(node)
    declared.set(name, nodes)
  }
  root.walkDecls(/^--/, (declaration) => add(declaration.prop, declaration))
  root.walkAtRules(/^property$/i, (rule) => rule.params.split(',').forEach((name) => add(name.trim(), rule)))
  return declared
}

export const variableOf = (call: FunctionNode): string => call.nodes.find(({ type }) => type === 'word')?.value ?? ''

/** A layer orders rules but is no condition. */
const isUnconditional = (node: Node | undefined): boolean =>
  node?.type === 'root' ||
  (node?.type === 'atrule' && /^layer$/i.test((node as AtRule).name) && isUnconditional(node.parent))

function isOnRoot({ parent }: Declaration): boolean {
  if (parent?.type !== 'rule' || !isUnconditional(parent.parent)) return false
  // Any other selector beside `:root`, as in `:root, [data-theme=light]`, shows that there are themes to come.
  const selectors = (parent as Rule).selectors.map((selector) => selector.toLowerCase())
  return selectors.includes(':root') && selectors.every((selector) => selector === ':root' || selector === ':host')
}

/** These mean something else where they are used than where they are declared; a URL may be relative to its file. */
const IS_BOUND_TO_PLACE =
  /^(initial|inherit|unset|revert(-layer|-rule)?|)$|\b(url|src|image-set|attr|if|inherit)\(|--[\w-]+\(|[{}]/i

/** Gives a function that tells the one value which a variable has everywhere, if it has one. */
export function constantsOf(
  declared: Declared,
  isDynamic: (name: string) => boolean,
): (name: string) => string | undefined {
  const known = new Map<string, string | undefined>()

  function resolve(name: string): string | undefined {
    const [node, ...others] = declared.get(name) ?? []
    if (node?.type !== 'decl' || others.length > 0 || !isOnRoot(node) || isDynamic(name)) return
    const written = node.value.replaceAll(/^(\s|\/\*.*?\*\/)+|\s+$/gs, '')
    if (IS_BOUND_TO_PLACE.test(written)) return
    const value = replaceCalls(written, 'var', (call) => valueOf(variableOf(call)))
    // What is left would be looked up on the element that uses the value, no longer on the root.
    return /var\(/i.test(value) ? undefined : value
  }

  function valueOf(name: string): string | undefined {
    if (!known.has(name)) {
      // A variable that refers to itself finds no value.
      known.set(name, undefined)
      known.set(name, resolve(name))
    }
    return known.get(name)
  }
  return valueOf
}
