// Ships each pruned stylesheet beside its original, which stays untouched and is the full stylesheet.
import { posix } from 'node:path'
import { hashOf } from '#shared/support/hash'
import type { Root } from 'postcss'
import type { PlanInputs } from '../../plan/inputs.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { copyMarkOf, withCopyMark } from '../../site/own-files.ts'
import { type Edits, print, type Printed } from '../edits.ts'
import { replacer } from '../replace.ts'
import { rewriteImports } from '../sheet-urls.ts'

export interface PrunedSheet {
  /** Where it is in the output. For a `<style>`, its page. */
  path: string
  css: string
  bytes: Buffer
  full: { path: string; bytes: Buffer }
  /** For a file: the part of its URL that the original's lacks, and what that has instead. */
  swap?: [pruned: string, full: string]
}

export interface PrunedSheets {
  sheets: Map<Sheet, PrunedSheet>
  /** New files, which are final: the names and hashes in them must not be replaced. */
  added: Map<string, Buffer>
}

/**
 * A `<style>` is replaced in its page, and so is a bundler's file, which then gets a new hash. Any other file gets a copy.
 * @param newNames Gives the new endings of hashed files' names, once those files have been edited.
 */
export function writePrunedSheets(
  trees: ReadonlyMap<Sheet, Root>,
  inputs: PlanInputs,
  edits: Edits,
  newNames: () => Map<string, string>,
): PrunedSheets {
  const { site, graph } = inputs
  const printed = new Map([...trees].map(([sheet, tree]) => [sheet, print(sheet, tree)]))
  const marks = new Map<Sheet, string>()
  for (const sheet of [...trees.keys()].filter(({ span, path }) => !span && !site.hashes?.has(path))) {
    // Stylesheets may import each other in a circle, so a name cannot come from the final text.
    const sources = graph
      .withImports(sheet)
      .flatMap((one) => [one.path, one.file.encoding, printed.get(one)?.css ?? ''])
    marks.set(sheet, copyMarkOf(hashOf(...sources)))
  }
  for (const [sheet, { css, json }] of printed) {
    const importingCopies = rewriteImports(css, graph.baseOf(sheet), (href, base) => {
      const mark = marks.get(graph.at(href, base) as Sheet)
      return mark ? withCopyMark(href, mark) : href
    })
    printed.set(sheet, { css: importingCopies, json })
    if (!marks.has(sheet)) edits.setSheet(sheet, { css: importingCopies, json })
  }

  const renames = newNames()
  const rename = replacer({ renames, sriHashes: new Map() })
  const result: PrunedSheets = { sheets: new Map(), added: new Map() }
  for (const [sheet, { css, json }] of printed) {
    const mark = marks.get(sheet)
    const full = sheet.span ? fullStyle(sheet, inputs) : { path: sheet.path, bytes: site.read(sheet.path) as Buffer }
    const text = mark ? copyText(sheet, { css: rename(css), json }, mark) : rename(css)
    const bytes = sheet.file.encode(text)
    const path = mark ? withCopyMark(sheet.path, mark) : rename(sheet.path)
    const [old, now] = [...renames].find(([ending]) => sheet.path.includes(ending)) ?? []
    const swap: PrunedSheet['swap'] = mark ? [mark, ''] : old && now ? [now, old] : undefined
    result.sheets.set(sheet, { path, css: text, bytes, full, swap })
    if (sheet.span) result.added.set(full.path, full.bytes)
    if (mark) result.added.set(path, bytes)
    if (mark && json && sheet.map?.path) result.added.set(withCopyMark(sheet.map.path, mark), Buffer.from(json))
  }
  return result
}

/** The URL of a pruned file, from that of its original. */
export const prunedUrl = (href: string, { swap: [pruned, full] = ['', ''] }: PrunedSheet): string =>
  full ? href.replace(full, pruned) : withCopyMark(href, pruned)

/** A copy has a source map of its own. */
const copyText = ({ map }: Sheet, { css, json }: Printed, mark: string): string =>
  json && map?.path
    ? css.replace(/(?<=sourceMappingURL=)[^\s*]+(?=\s*\*\/\s*$)/, (url) => withCopyMark(url, mark))
    : css

/** In the folder that the style's URLs start from. Without a byte-order mark, it would be read in its page's encoding. */
function fullStyle(sheet: Sheet, { addresses, graph }: PlanInputs): PrunedSheet['full'] {
  const folder = (addresses.pathOf(graph.baseOf(sheet)) ?? '').replace(/[^/]*$/, '')
  const path = posix.join(folder, `unladen-style-${hashOf(sheet.text).slice(0, 8)}.css`)
  return { path, bytes: Buffer.from(`\ufeff${sheet.text}`) }
}
