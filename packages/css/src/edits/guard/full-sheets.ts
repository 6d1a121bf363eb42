import { posix } from 'node:path'
import type { Root } from 'postcss'
import valueParser from 'postcss-value-parser'
import { namesIn } from '../../selectors/complex-selector.ts'
import { parseImport } from '../../sheets/imports.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import type { Site } from '../../site/site.ts'
import type { Addresses } from '../../site/urls.ts'
import type { SeenNames } from '../../evidence/state/seen-names.ts'
import { hashOf } from '#shared/support/hash'
import type { Verdicts } from '../../verdicts/verdicts.ts'
import { asStyleText } from '../css-text.ts'
import { relativeUrl } from '../page-file.ts'
import type { SheetGraph } from '../sheet-graph.ts'
import { namesExpression } from './names.ts'

/** The original of a pruned sheet, as it ships beside it. */
export interface FullSheet {
  path: string
  bytes: Buffer
  /** A regular expression for the names that call for it, those of its imports included. */
  names: string
  count: number
}

interface Tools {
  site: Site
  addresses: Addresses
  graph: SheetGraph
  verdicts: Verdicts
  seen: SeenNames
  /** Brings the hashed names in a text up to date. */
  rename(text: string): string
}

/** The names that call for a full stylesheet, those of its imports included. */
export type Watched = Pick<FullSheet, 'names' | 'count'>

/** An entry for each watched stylesheet that has lost a rule, or that imports one which has. */
export function watchedNames(tools: Pick<Tools, 'graph' | 'verdicts' | 'seen'>): Map<Sheet, Watched> {
  const { graph, verdicts, seen } = tools
  const watched = new Map<Sheet, Watched>()
  // Many pages may have one and the same `<style>`.
  const expressions = new Map<string, string>()
  for (const sheet of graph.all.filter(({ isWatched }) => isWatched)) {
    const sheets = graph.withImports(sheet)
    const simples = sheets.flatMap((one) => verdicts.watchedNames(one))
    if (simples.length === 0) continue
    const key = JSON.stringify(simples)
    const names = expressions.get(key) ?? namesExpression(simples, seen, expectedClasses(sheets, tools))
    expressions.set(key, names)
    watched.set(sheet, { names, count: simples.length })
  }
  return watched
}

export function makeFullSheets(tools: Tools): Map<Sheet, FullSheet> {
  const { graph, rename } = tools
  const watched = watchedNames(tools)
  const paths = new Map<Sheet, string>()
  for (const sheet of watched.keys()) {
    // Sheets may import each other in a circle, so a name cannot come from the final text.
    const sources = graph.withImports(sheet).map((one) => {
      const name = one.span ? one.file.encoding : one.name
      return `${name} ${watched.has(one)} ${rename(one.text)}`
    })
    paths.set(sheet, pathFor(sheet, hashOf(...sources), tools))
  }

  const fullSheets = new Map<Sheet, FullSheet>()
  for (const [sheet, entry] of watched) {
    const text = rename(textOf(sheet, paths, graph))
    // Without a byte-order mark, the file would be read in its page's UTF-16.
    const mark = sheet.file.encoding.startsWith('utf-16') ? '\ufeff' : ''
    const bytes = sheet.span ? Buffer.from(mark + asStyleText(text)) : sheet.file.encode(text)
    fullSheets.set(sheet, { ...entry, path: paths.get(sheet) as string, bytes })
  }
  return fullSheets
}

/** The classes whose rules stay, and that a script could add or the user has asked to keep. In lower case. */
function expectedClasses(sheets: Sheet[], { verdicts, seen }: Pick<Tools, 'verdicts' | 'seen'>): string[] {
  const watched = new Set(sheets.flatMap((sheet) => verdicts.watchedNames(sheet).map(({ name }) => name.toLowerCase())))
  const staying = sheets.flatMap((sheet) =>
    [...sheet.rules.values()].flat().filter((selector) => !verdicts.removes(verdicts.ofSelector(sheet, selector))),
  )
  return staying
    .flatMap(({ complex = [], kept }) => namesIn(complex).filter((simple) => kept || seen.isExpected(simple)))
    .filter(({ kind }) => kind === 'class')
    .map(({ name }) => name.toLowerCase())
    .filter((name) => !watched.has(name))
}

/** In the folder that the sheet's own URLs start from. */
function pathFor(sheet: Sheet, hash: string, { site, addresses, graph }: Tools): string {
  const ending = `.whole-${hash.slice(0, 8)}.css`
  if (sheet.span) return `${(addresses.pathOf(graph.baseOf(sheet)) ?? '').replace(/[^/]*$/, '')}style${ending}`
  const name = posix.basename(sheet.path).replace(/\.css$/i, '')
  const stem = name.replace(site.hashes?.get(sheet.path) ?? '', '').replace(/^[-._]+|[-._]+$/g, '')
  return posix.join(posix.dirname(sheet.path), (stem || 'style') + ending)
}

/**
 * The pruned stylesheet stays on and has all the font faces. A second copy of one would request its font again, and
 * leave icons blank meanwhile.
 */
function textOf(sheet: Sheet, paths: Map<Sheet, string>, graph: SheetGraph): string {
  let text = sheet.text
  if (/@import|@font-face/i.test(text)) {
    const root = (sheet.root as Root).clone()
    root.walkAtRules(/^font-face$/i, (node) => void node.remove())
    let followsRepeatedRules = false
    root.walkAtRules(/^import$/i, (node) => {
      const { url = '', conditions = [] } = parseImport(node.params) ?? {}
      const imported = graph.at(url, graph.baseOf(sheet))
      const full = imported && paths.get(imported)
      if (full) {
        node.params = `"${relativeUrl(paths.get(sheet) as string, full)}"${valueParser.stringify(conditions)}`
        followsRepeatedRules = true
      } else if (!followsRepeatedRules || (imported && hasOnlyFonts(imported))) {
        // The pruned stylesheet imports it too, and it has no rule here to override.
        node.remove()
      }
    })
    text = root.toString()
  }
  // The map of that name now belongs to the pruned sheet.
  return text.replace(/\/\*[#@]\s*sourceMappingURL=[^*]*\*\/\s*$/, '')
}

const hasOnlyFonts = ({ root }: Sheet): boolean =>
  root?.every(
    (node) => node.type === 'comment' || (node.type === 'atrule' && /^(?:font-face|charset)$/i.test(node.name)),
  ) ?? false
