import type { ChildNode, Root } from 'postcss'
import { type Annotation, readAnnotation, isAnnotation, isRemoved, selectorKey } from '../sheets/annotation.ts'
import { keptByComments } from '../sheets/keep-comments.ts'
import type { Keeper } from '../sheets/keeper.ts'
import { type Definition, definitionOf, ReferenceGraph } from '../sheets/definitions.ts'
import { prune } from '../sheets/prune.ts'
import { selectorsByRule } from '../sheets/rules.ts'

export const hasAnnotations = (root: Root): boolean =>
  root.walkComments((comment) => (isAnnotation(comment) ? false : undefined)) === false

/** Prunes by the sheet's own comments. What has none stays. */
export function pruneAnnotated(root: Root, remove: string[], keeper: Keeper): Root {
  const selectors = selectorsByRule(root)
  const kept = keptByComments(root)
  const annotations = new Map<ChildNode, Annotation | undefined>()
  root.walk((node, index) => void annotations.set(node, readAnnotation(node.parent?.nodes?.[index - 1])))

  const cut = (keepsDefinition: (definition: Definition) => boolean): Root =>
    prune(root, {
      selectorsOf: (rule) => selectors.get(rule),
      dropsSelector(selector, rule) {
        const annotation = annotations.get(rule)
        if (!annotation || kept.has(rule) || keeper.keepsSelector(selector)) return false
        const verdict = annotation.exceptions.get(selectorKey(selector.text))
        return isRemoved(verdict ? { verdict, where: [] } : annotation, remove)
      },
      dropsNode(node) {
        const annotation = annotations.get(node)
        const definition = definitionOf(node)
        if (!annotation || kept.has(node) || !isRemoved(annotation, remove)) return false
        return !definition || !(keeper.keepsName(definition.name) || keepsDefinition(definition))
      },
    })

  // A rule that was added or spared since the sheet was annotated still needs what it refers to.
  const graph = new ReferenceGraph()
  graph.add(cut(() => true))
  graph.settle()
  return cut((definition) => graph.isLive(definition))
}
