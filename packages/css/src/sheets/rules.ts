import type { AtRule, Container, Root, Rule } from 'postcss'
import valueParser from 'postcss-value-parser'
import { anyOf, type Nesting, type ParsedSelector, parseSelectorList } from '../selectors/parse.ts'
import { memoize } from '#shared/support/memoize'

/** At-rules that hold ordinary rules. Whatever is inside any other is left as it is. */
const GROUPS = /^(?:media|supports|container|layer|scope|starting-style)$/i

/** The pages of a site repeat one another's inline styles. */
const parseAlone = memoize(parseSelectorList, 500)

export const isGroup = (node: AtRule): boolean => node.nodes !== undefined && GROUPS.test(node.name)

/** Every style rule of a sheet with its selectors, each standing alone: nesting and scopes are resolved. */
export function selectorsByRule(root: Root): Map<Rule, ParsedSelector[]> {
  const rules = new Map<Rule, ParsedSelector[]>()
  const visit = (container: Container, nesting: Nesting): void => {
    for (const node of container.nodes ?? []) {
      if (node.type === 'rule') {
        const selectors = nesting.parent ? parseSelectorList(node.selector, nesting) : parseAlone(node.selector)
        rules.set(node, selectors)
        if (node.nodes.some(({ type }) => type !== 'decl')) visit(node, { ...nesting, parent: anyOf(selectors) })
      } else if (node.type === 'atrule' && isGroup(node)) {
        visit(node, node.name.toLowerCase() === 'scope' ? enterScope(node.params, nesting) : nesting)
      }
    }
  }
  visit(root, {})
  return rules
}

/** A scope's lower limit only narrows it, so it is safe to leave out. */
function enterScope(params: string, nesting: Nesting): Nesting {
  const [start] = valueParser(params).nodes
  const hasRoot = start?.type === 'function' && start.value === ''
  const roots = anyOf(hasRoot ? parseSelectorList(valueParser.stringify(start.nodes), nesting) : [])
  const scope = roots.kind === 'is' ? { ...roots, isOneOf: true } : roots
  return { parent: scope, scope }
}
