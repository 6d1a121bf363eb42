import type { Container } from 'postcss'
import type { RecordedDocument } from '../dom/record.ts'
import { Tree } from '../dom/tree.ts'
import { Matcher, UNCERTAIN } from '../selectors/matcher.ts'
import { parseSelectorList } from '../selectors/parse.ts'
import { parseSheet } from '../sheets/parse.ts'

interface Part {
  text: string
  /** Set if the part does nothing where this matches nothing. */
  selector?: string
}

const CONDITION = /^(?:media|supports|container|layer)$/i

/** Tells of a recorded page whether the change from one sheet to the other could style any of its elements otherwise. */
export function sheetChange(before: string, after: string): (documents: RecordedDocument[]) => boolean {
  const [old, now] = [read(before), read(after)]
  if (!old || !now) return () => true
  const isSame = (at: number): boolean => old.at(at)?.text === now.at(at)?.text
  const shorter = Math.min(old.length, now.length)
  let [head, tail] = [0, 0]
  while (head < shorter && isSame(head)) head++
  while (head + tail < shorter && isSame(-1 - tail)) tail++

  return (documents) => {
    const matcher = new Matcher(new Tree(documents), UNCERTAIN)
    const applies = ({ selector }: Part): boolean =>
      selector === undefined || parseSelectorList(selector).some(({ chain }) => !chain || matcher.matches(chain))
    const applying = (parts: Part[]): string => JSON.stringify(parts.slice(head, parts.length - tail).filter(applies))
    return applying(old) !== applying(now)
  }
}

/** Nothing, if a browser may read it otherwise, or if it is beyond our limits. */
function read(css: string): Part[] | undefined {
  try {
    const root = parseSheet('', css)
    return 'cause' in root ? undefined : partsOf(root)
  } catch {
    return undefined
  }
}

function partsOf(container: Container, conditions = '', parts: Part[] = []): Part[] {
  for (const node of container.nodes ?? []) {
    if (node.type === 'comment') continue
    if (node.type === 'atrule' && node.nodes && CONDITION.test(node.name)) {
      const inner = `${conditions}@${node.name} ${node.params}{`
      // Layers rank by where they are first named.
      if (/layer/i.test(node.name)) parts.push({ text: inner })
      partsOf(node, inner, parts)
    } else if (node.type === 'rule' && node.nodes.every(({ type }) => type === 'decl' || type === 'comment'))
      parts.push({ text: conditions + node.toString(), selector: node.selector })
    else {
      // What stands before an `@import` or a `@namespace` can void it.
      const place = node.type === 'atrule' && !node.nodes ? container.index(node) : ''
      parts.push({ text: `${conditions}${place}${node}` })
    }
  }
  return parts
}
