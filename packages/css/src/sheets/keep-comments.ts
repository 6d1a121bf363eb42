import type { ChildNode, Container, Root } from 'postcss'

type Directive = 'next' | 'current' | 'start' | 'end'

const DIRECTIVES: [RegExp, Directive][] = [
  [/^(?:unladen:? ?keep start|purgecss start ignore|uncss:ignore start)$/, 'start'],
  [/^(?:unladen:? ?keep end|purgecss end ignore|uncss:ignore end)$/, 'end'],
  [/^purgecss ignore current$/, 'current'],
  [/^(?:unladen:? ?keep|purgecss ignore|uncss:ignore)$/, 'next'],
]

export const mayHaveKeepComments = (css: string): boolean => /unladen:?\s*keep|purgecss\s|uncss:/i.test(css)

function directiveOf(node: ChildNode): Directive | undefined {
  if (node.type !== 'comment') return undefined
  const text = node.text.replace(/^!/, '').trim().replaceAll(/\s+/g, ' ').toLowerCase()
  return DIRECTIVES.find(([pattern]) => pattern.test(text))?.[1]
}

/** The nodes that a keep comment protects: ours, PurgeCSS's or UnCSS's. What is inside such a node is listed too. */
export function keptByComments(root: Root): Set<ChildNode> {
  const kept = new Set<ChildNode>()
  let isInRange = false
  const keep = (node: ChildNode): void => {
    kept.add(node)
    if ('nodes' in node) node.walk((inner) => void kept.add(inner))
  }
  const visit = (container: Container): void => {
    let keepsNext = false
    for (const node of container.nodes ?? []) {
      const directive = directiveOf(node)
      if (directive === 'start' || directive === 'end') isInRange = directive === 'start'
      if (directive === 'next') keepsNext = true
      // UnCSS also takes its comment as the first thing inside a rule.
      const isFirstInRule = directive === 'next' && container.type === 'rule' && container.first === node
      if ((directive === 'current' || isFirstInRule) && container.type !== 'root') keep(container as ChildNode)
      if (node.type === 'comment') continue
      if (keepsNext) keep(node)
      else if (isInRange) kept.add(node)
      keepsNext = false
      if ('nodes' in node) visit(node)
    }
  }
  visit(root)
  return kept
}
