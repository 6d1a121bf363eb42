import type { AtRule, ChildNode, Container, Root, Rule } from 'postcss'
import type { ParsedSelector } from '../selectors/parse.ts'
import { isAnnotation } from './annotation.ts'
import { setChildren, shallowCopy } from './copy.ts'
import { lateStatements } from './late-statements.ts'
import { isGroup } from './rules.ts'

export interface Cuts<S extends ParsedSelector = ParsedSelector> {
  selectorsOf(rule: Rule): S[] | undefined
  dropsSelector(selector: S, rule: Rule): boolean
  /** For keyframes, font faces, custom properties and anything else that is not a style rule. */
  dropsNode(node: ChildNode): boolean
  /** For a result that is only read: a rule that keeps all its declarations has the original's `nodes`. */
  sharesDeclarations?: boolean
}

/** A copy of the sheet without what is cut, and without annotations. Nothing that stays changes its place. */
export function prune<S extends ParsedSelector>(root: Root, cuts: Cuts<S>): Root {
  const { dead, deciding } = lateStatements(root)

  const keptChildren = ({ nodes = [] }: Container): ChildNode[] =>
    nodes.map(pruneNode).filter((node) => node !== undefined)

  const pruneNode = (node: ChildNode): ChildNode | undefined => {
    if (isAnnotation(node) || dead.has(node)) return undefined
    if (deciding.has(node)) return node.clone()
    if (node.type === 'rule') return pruneRule(node)
    if (cuts.dropsNode(node)) return undefined
    if (node.type !== 'atrule' || !isGroup(node)) return shallowCopy(node)
    const children = keptChildren(node)
    return hasContent(children) || ordersLayers(node) ? setChildren(shallowCopy(node), children) : undefined
  }

  const pruneRule = (rule: Rule): Rule | undefined => {
    const selectors = cuts.selectorsOf(rule)
    if (!selectors) return shallowCopy(rule)
    const staying = selectors.filter((selector) => !cuts.dropsSelector(selector, rule))
    const isNesting = rule.nodes.some((child) => child.type === 'rule' || child.type === 'atrule')
    if (staying.length === 0 && !isNesting) return undefined

    const isShared =
      cuts.sharesDeclarations && rule.nodes.every((node) => node.type === 'decl' && !cuts.dropsNode(node))
    let children = isShared ? rule.nodes : keptChildren(rule)
    // A nested rule can outlive its parent, as `:not(&)` does.
    if (staying.length === 0) children = children.some(holdsRuleOrLayer) ? children : []
    if (!hasContent(children)) return undefined

    const copy = isShared ? shallowCopy(rule) : setChildren(shallowCopy(rule), children)
    // `&` takes the specificity of the strongest selector in the list, so a parent's list stays as it is.
    const isTrimmable =
      !children.some(holdsRuleOrLayer) && selectors.every((one) => one.portable || staying.includes(one))
    if (isTrimmable && staying.length < selectors.length) {
      copy.selector = staying.map(({ text }) => text).join(/,\s*/.exec(rule.selector)?.[0] ?? ',')
    }
    return copy
  }

  return setChildren(shallowCopy(root), keptChildren(root))
}

const hasContent = (nodes: ChildNode[]): boolean => nodes.some((node) => node.type !== 'comment')

/** Layers rank by where they are first named, so even an empty one counts. */
const ordersLayers = (node: AtRule): boolean => node.name.toLowerCase() === 'layer' && node.params.trim() !== ''

const holdsRuleOrLayer = (node: ChildNode): boolean =>
  node.type === 'rule' ||
  (node.type === 'atrule' && (!isGroup(node) || ordersLayers(node) || node.some(holdsRuleOrLayer)))
