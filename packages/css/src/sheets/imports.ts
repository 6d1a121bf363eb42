import valueParser from 'postcss-value-parser'
import { unescapeCss } from './definitions.ts'

export interface Import {
  url: string
  /** Its layer, supports and media conditions. */
  conditions: valueParser.Node[]
}

export function parseImport(params: string): Import | undefined {
  const [first, ...conditions] = valueParser(params.trim()).nodes
  const target = first?.type === 'function' ? first.nodes[0] : first
  return target && { url: unescapeCss(target.value), conditions }
}

/** Reads the text, not the tree, so that a sheet which cannot be parsed still leads to those it imports. */
export function importsIn(css: string): string[] {
  if (!/@(?:import|use|forward)/i.test(css)) return []
  const imports = css
    .replaceAll(/\/\*[^]*?\*\//g, ' ')
    .matchAll(/@(?:import|use|forward)\s*((?:url\(|["'])[^\n]{1,2000}?["')]\)?)/gi)
  return [...imports].flatMap(([, params = '']) => parseImport(params)?.url ?? [])
}
