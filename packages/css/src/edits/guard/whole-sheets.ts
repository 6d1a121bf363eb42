import { posix } from 'node:path'
import type { Root } from 'postcss'
import valueParser from 'postcss-value-parser'
import { namesIn } from '../../selectors/chain.ts'
import { parseImport } from '../../sheets/imports.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import type { Site } from '../../site/site.ts'
import type { Addresses } from '../../site/urls.ts'
import type { SeenNames } from '../../evidence/seen-names.ts'
import { hashOf } from '../../support/hash.ts'
import type { Verdicts } from '../../verdicts/verdicts.ts'
import { asStyleText } from '../critical.ts'
import { relativeUrl } from '../page-file.ts'
import { namesExpression } from './names.ts'
import type { SheetGraph } from './plan.ts'

/** The original of a pruned sheet, as it ships beside it. */
export interface WholeSheet {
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

/** One for each sheet that has lost a rule, or that imports one which has. */
export function wholeSheets(tools: Tools): Map<Sheet, WholeSheet> {
  const { graph, verdicts, seen, rename } = tools
  const reaches = graph.all
    .filter(({ isWatched }) => isWatched)
    .map((sheet) => ({ sheet, reach: graph.reachOf(sheet) }))
    .filter(({ reach }) => reach.some((one) => verdicts.watchedNames(one).length > 0))
  // Sheets may import each other in a circle, so a name cannot come from the final text.
  const paths = new Map(
    reaches.map(({ sheet, reach }) => [
      sheet,
      pathFor(sheet, hashOf(...reach.map(({ name, span, text }) => (span ? '' : name) + rename(text))), tools),
    ]),
  )
  const expressions = new Map<string, string>()

  return new Map(
    reaches.map(({ sheet, reach }) => {
      const text = rename(textOf(sheet, paths, graph))
      const names = reach.flatMap((one) => verdicts.watchedNames(one))
      // Many pages may have one and the same `<style>`.
      const key = JSON.stringify(names)
      if (!expressions.has(key))
        expressions.set(key, namesExpression(names, [...seen.classes, ...expectedClasses(reach, tools)]))
      const bytes = sheet.span ? Buffer.from(asStyleText(text)) : sheet.file.encode(text)
      return [
        sheet,
        { path: paths.get(sheet) as string, bytes, names: expressions.get(key) as string, count: names.length },
      ]
    }),
  )
}

/** Those that a script could add, and whose rules stay. */
function expectedClasses(sheets: Sheet[], { verdicts, seen }: Tools): string[] {
  const watched = new Set(sheets.flatMap((sheet) => verdicts.watchedNames(sheet).map(({ name }) => name)))
  return sheets
    .flatMap((sheet) =>
      [...sheet.rules.values()].flat().filter((selector) => !verdicts.removes(verdicts.ofSelector(sheet, selector))),
    )
    .flatMap(({ chain = [] }) => namesIn(chain))
    .filter((test) => test.kind === 'class' && !watched.has(test.name) && seen.isExpected(test))
    .map(({ name }) => name.toLowerCase())
}

/** In the folder that the sheet's own URLs start from. */
function pathFor(sheet: Sheet, hash: string, { site, addresses, graph }: Tools): string {
  const ending = `.whole-${hash.slice(0, 8)}.css`
  if (sheet.span) return `${(addresses.pathOf(graph.baseOf(sheet)) ?? '').replace(/[^/]*$/, '')}style${ending}`
  const name = posix.basename(sheet.path).replace(/\.css$/i, '')
  const stem = name.replace(site.hashes?.get(sheet.path) ?? '', '').replace(/^[-._]+|[-._]+$/g, '')
  return posix.join(posix.dirname(sheet.path), (stem || 'style') + ending)
}

function textOf(sheet: Sheet, paths: Map<Sheet, string>, graph: SheetGraph): string {
  let text = sheet.text
  if (/@import/i.test(text)) {
    const root = (sheet.root as Root).clone()
    root.walkAtRules(/^import$/i, (node) => {
      const { url = '', conditions = [] } = parseImport(node.params) ?? {}
      const whole = paths.get(graph.at(url, graph.baseOf(sheet)) as Sheet)
      if (whole) node.params = `"${relativeUrl(paths.get(sheet) as string, whole)}"${valueParser.stringify(conditions)}`
    })
    text = root.toString()
  }
  // The map of that name now belongs to the pruned sheet.
  return text.replace(/\/\*[#@]\s*sourceMappingURL=[^*]*\*\/\s*$/, '')
}
