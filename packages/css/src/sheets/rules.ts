import type { AtRule, Container, Root, Rule } from 'postcss'
import valueParser from 'postcss-value-parser'
import { anyOf, type Enclosure, type ParsedSelector, parseSelectorList } from '../selectors/parse.ts'
import { memoize } from '#shared/support/memoize'

/** At-rules that hold ordinary rules. Whatever is inside any other is left as it is. */
const GROUPS = /^(?:media|supports|container|layer|scope|starting-style)$/i

/** The pages of a site repeat one another's inline styles. */
const parseAlone = memoize(parseSelectorList, 500)

export const isGroup = (node: AtRule): boolean => node.nodes !== undefined && GROUPS.test(node.name)

/** Every style rule of a sheet with its selectors, each standing alone: nesting and scopes are resolved. */
export function selectorsByRule(root: Root): Map<Rule, ParsedSelector[]> {
  const rules = new Map<Rule, ParsedSelector[]>()
  const visit = (container: Container, enclosure: Enclosure): void => {
    for (const node of container.nodes ?? []) {
      if (node.type === 'rule') {
        const selectors = enclosure.parent ? parseSelectorList(node.selector, enclosure) : parseAlone(node.selector)
        rules.set(node, selectors)
        if (node.nodes.some(({ type }) => type !== 'decl')) visit(node, { ...enclosure, parent: anyOf(selectors) })
      } else if (node.type === 'atrule' && isGroup(node)) {
        visit(node, node.name.toLowerCase() === 'scope' ? enterScope(node.params, enclosure) : enclosure)
      }
    }
  }
  visit(root, {})
  return rules
}

/** A scope's lower limit only narrows it, so it is safe to leave out. */
function enterScope(params: string, enclosure: Enclosure): Enclosure {
  const [start] = valueParser(params).nodes
  const hasRoot = start?.type === 'function' && start.value === ''
  const roots = anyOf(hasRoot ? parseSelectorList(valueParser.stringify(start.nodes), enclosure) : [])
  const scope = roots.kind === 'is' ? { ...roots, isOneOf: true } : roots
  return { parent: scope, scope }
}
