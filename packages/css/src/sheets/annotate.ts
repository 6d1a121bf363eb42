import postcss, { type ChildNode, type Container, type Root } from 'postcss'
import { type Annotation, formatAnnotation, isAnnotation } from './annotation.ts'
import { setChildren, shallowCopy } from './copy.ts'
import { isGroup } from './rules.ts'

/** A copy of the sheet with a fresh comment before each node that has an annotation, and no old ones. */
export function annotate(
  root: Root,
  annotationOf: (node: ChildNode) => Annotation | undefined,
  isUnicode: boolean,
): Root {
  const lineBreak = /\r?\n/.exec(root.source?.input.css ?? '')?.[0] ?? '\n'
  const hasLines = root.nodes.some((node) => node.raws.before?.includes('\n'))

  const annotated = (container: Container): ChildNode[] => {
    // The white space that an old annotation took over from its rule.
    let inherited: string | undefined
    return (container.nodes ?? []).flatMap((node) => {
      if (isAnnotation(node)) {
        inherited ??= node.raws.before
        return []
      }
      const copy = shallowCopy(node)
      const before = inherited ?? node.raws.before ?? ''
      copy.raws.before = before
      inherited = undefined
      if (copy.type === 'rule' || (copy.type === 'atrule' && isGroup(copy)))
        setChildren(copy, annotated(node as Container))

      const annotation = annotationOf(node)
      if (!annotation) return [copy]
      const indent = /\n([ \t]*)$/.exec(before)?.[1]
      const startsSheet = before === '' && container === root && hasLines
      copy.raws.before = indent !== undefined || startsSheet ? lineBreak + (indent ?? '') : ''
      const text = formatAnnotation(annotation, isUnicode)
      return [postcss.comment({ text, source: node.source, raws: { before, left: ' ', right: ' ' } }), copy]
    })
  }
  return setChildren(shallowCopy(root), annotated(root))
}
