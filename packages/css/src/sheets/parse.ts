import postcss, { type ProcessOptions, type Root } from 'postcss'
import { scanSheet, type SyntaxFault } from './scan.ts'

/** Parses a sheet, or says where it has a fault that a browser would forgive. Throws if it is beyond our limits. */
export function parseSheet(name: string, text: string, options: ProcessOptions = { map: false }): Root | SyntaxFault {
  const { fault, openBlocks } = scanSheet(name, text)
  if (fault) return fault
  try {
    // A browser closes the blocks that are open at the end.
    const root = postcss.parse(text + '}'.repeat(openBlocks), options)
    return straySemicolon(root) ?? root
  } catch (error) {
    if (!(error instanceof postcss.CssSyntaxError)) throw error
    return { line: error.input?.line ?? error.line ?? 1, cause: error.reason }
  }
}

/** To a browser, a semicolon between rules voids the rule after it. Removing a rule could shift that to another. */
export function straySemicolon(root: Root): SyntaxFault | undefined {
  let fault: SyntaxFault | undefined
  root.walk((node) => {
    const isAmongRules = !hasRuleAbove(node.parent)
    const isFollowed = node.type === 'rule' && node.raws.ownSemicolon && node.next()
    if (!isAmongRules || node.type === 'decl' || !(isFollowed || node.raws.before?.includes(';'))) return undefined
    fault = { line: (isFollowed ? node.source?.end : node.source?.start)?.line ?? 1, cause: 'Stray semicolon' }
    return false
  })
  return fault
}

function hasRuleAbove(node: postcss.Node['parent']): boolean {
  return node !== undefined && (node.type === 'rule' || hasRuleAbove(node.parent))
}
