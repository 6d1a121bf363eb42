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

/** The at-rules that have the effect of an import's conditions, from the outermost in. */
export function blocksFor(conditions: Import['conditions']): string[] {
  const blocks: string[] = []
  const media: valueParser.Node[] = []
  for (const part of conditions) {
    const inner = part.type === 'function' ? valueParser.stringify(part.nodes) : ''
    if (/^layer$/i.test(part.value)) blocks.unshift(`@layer ${inner}`)
    else if (part.type === 'function' && /^supports$/i.test(part.value)) blocks.unshift(`@supports (${inner})`)
    else media.push(part)
  }
  const query = valueParser.stringify(media).trim()
  return query ? [`@media ${query}`, ...blocks] : blocks
}

const COMMENT = String.raw`/\*[^]*?(?:\*/|$)`
const STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`
const TARGET = String.raw`${STRING}|url\(\s*(?:(?:${STRING})\s*|[^"')\\]*(?:\\[^][^)\\]*)*)\)`
/** Comments, strings and URLs are matched only to be passed over. */
const TOKENS = new RegExp(String.raw`${COMMENT}|${TARGET}|\\[^]|@((?:[\w-]|\\[\da-f]{1,6}\s?|\\.)+)`, 'gi')
/** Less puts options before the target, and Sass lists several. */
const NEXT_TARGET = new RegExp(String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/)*(?:\([\w\s,]*\)\s*)?(${TARGET})(\s*,)?`, 'iy')

/** Reads the text, not the tree, so that a sheet which cannot be parsed still leads to those it imports. */
export function importsIn(css: string): string[] {
  if (!/@(?:import|use|forward|\w*\\)/i.test(css)) return []
  const urls: string[] = []
  for (const { 0: token, 1: keyword, index } of css.matchAll(TOKENS)) {
    if (!keyword || !/^(?:import|use|forward)$/i.test(unescapeCss(keyword))) continue
    NEXT_TARGET.lastIndex = index + token.length
    for (let next = NEXT_TARGET.exec(css); next; next = next[2] ? NEXT_TARGET.exec(css) : null) {
      const url = parseImport(next[1] as string)?.url
      if (url) urls.push(url)
    }
  }
  return urls
}

const knownImports = new WeakMap<object, string[]>()

/** As `importsIn`, but each stylesheet is read once, however many pages load it. */
export function importsOf(sheet: { readonly text: string }): string[] {
  const imports = knownImports.get(sheet) ?? importsIn(sheet.text)
  knownImports.set(sheet, imports)
  return imports
}
