import { posix } from 'node:path'
import type { Root } from 'postcss'
import valueParser from 'postcss-value-parser'
import { hashOf } from '#shared/support/hash'
import type { Watched } from '../../plan/guard/watched.ts'
import type { PlanInputs } from '../../plan/inputs.ts'
import type { SheetGraph } from '../../plan/sheet-graph.ts'
import { asStyleText } from '../../sheets/css-text.ts'
import { parseImport } from '../../sheets/imports.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { relativeUrl } from '../../site/urls.ts'

/** The original of a pruned sheet, as it ships beside it. */
export interface FullSheet extends Watched {
  path: string
  bytes: Buffer
}

/** `rename` brings the hashed names in a text up to date. */
export function makeFullSheets(
  watched: ReadonlyMap<Sheet, Watched>,
  inputs: PlanInputs,
  rename: (text: string) => string,
): Map<Sheet, FullSheet> {
  const { graph } = inputs
  const paths = new Map<Sheet, string>()
  for (const sheet of watched.keys()) {
    // Sheets may import each other in a circle, so a name cannot come from the final text.
    const sources = graph.withImports(sheet).map((one) => {
      const name = one.span ? one.file.encoding : one.name
      return `${name} ${watched.has(one)} ${rename(one.text)}`
    })
    paths.set(sheet, pathFor(sheet, hashOf(...sources), inputs))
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

/** In the folder that the sheet's own URLs start from. */
function pathFor(sheet: Sheet, hash: string, { site, addresses, graph }: PlanInputs): string {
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
