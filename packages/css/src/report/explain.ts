import type { ChildNode, Container, Rule } from 'postcss'
import type { ReportRule } from './data.ts'
import type { ComplexSelector } from '../selectors/complex-selector.ts'
import type { Origins, Position } from '../sheets/origins.ts'
import { definitionOf } from '../sheets/definitions.ts'
import { isGroup } from '../sheets/rules.ts'
import type { Sheet } from '../sheets/sheet.ts'
import { mappedPosition } from '../sheets/source-map.ts'
import type { Explained, Verdicts } from '../verdicts/verdicts.ts'

const WITH_ITS_RULE: Explained = { verdict: 'unused', where: [], reason: 'the rule that sets it is removed' }

/** Every selector and definition of a stylesheet with its verdict, for the report and for `why`. */
export function explainSheet(sheet: Sheet, verdicts: Verdicts, origins: Origins): ReportRule[] {
  const rows: ReportRule[] = []
  const add = (
    node: ChildNode,
    selector: string,
    finding: Explained,
    bytes: number,
    complex?: ComplexSelector,
  ): ReportRule => {
    const { line = 1, column = 1 } = node.source?.start ?? {}
    const own: Position = { file: sheet.path, line: line + (sheet.span?.line ?? 1) - 1, column }
    const source = (sheet.map && mappedPosition(node)) || (complex && origins.positionOf(complex)) || own
    const { verdict, reason } = finding
    const row = {
      selector,
      verdict,
      reason,
      source,
      bytes: Math.round(bytes),
      removed: verdicts.removes(finding),
      pages: [],
    }
    rows.push(row)
    return row
  }

  const visit = (container: Container): void => {
    const isGone = sheet.rules.get(container as Rule)?.every((one) => verdicts.removes(verdicts.ofSelector(sheet, one)))
    for (const node of container.nodes ?? []) {
      const selectors = node.type === 'rule' ? sheet.rules.get(node) : undefined
      const own = verdicts.ofDefinition(sheet, node)
      const finding = own && isGone ? WITH_ITS_RULE : own
      if (finding)
        add(
          node,
          node.type === 'atrule' ? `@${node.name} ${definitionOf(node)?.name}` : (definitionOf(node)?.name ?? ''),
          finding,
          sizeOf(node),
        )
      if (node.type === 'rule' && selectors) {
        // What is nested has rows of its own, and the selectors share the rest.
        const inner = node.nodes.filter((child) => child.type !== 'decl' || definitionOf(child))
        const shared =
          (sizeOf(node) - Buffer.byteLength(node.selector) - inner.reduce((sum, child) => sum + sizeOf(child), 0)) /
          selectors.length
        for (const selector of selectors) {
          const row = add(
            node,
            selector.text,
            verdicts.ofSelector(sheet, selector),
            Buffer.byteLength(selector.text) + shared,
            selector.complex,
          )
          row.pages = [...(row.verdict === 'used' ? selector.usedOn : selector.possibleOn)].sort((a, b) => a - b)
          if (row.verdict === 'possible') row.script = selector.script?.source
        }
      }
      if (node.type === 'rule' || (node.type === 'atrule' && isGroup(node))) visit(node)
    }
  }
  if (sheet.root) visit(sheet.root)
  return rows
}

const sizeOf = (node: ChildNode): number => Buffer.byteLength(node.toString())
