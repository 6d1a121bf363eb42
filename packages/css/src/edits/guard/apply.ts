import { posix } from 'node:path'
import { widenHostFiles } from '#shared/csp/host-files'
import { hashOf, sriHashOf } from '#shared/support/hash'
import type { GuardPlan } from '../../plan/guard/pages.ts'
import type { Watched } from '../../plan/guard/watched.ts'
import type { PlanInputs } from '../../plan/inputs.ts'
import type { Plan } from '../../plan/plan.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { withChanges } from '../../site/changes.ts'
import { withCopyMark } from '../../site/own-files.ts'
import { hrefOf } from '../../site/page-markup.ts'
import { type Changes, isAlias, isSheetPath, noChanges, type Site } from '../../site/site.ts'
import { inPageScript } from '../../support/in-page-script.ts'
import { writeCriticalCss } from '../critical-css.ts'
import type { Edits } from '../edits.ts'
import { isText, replaceIn } from '../replace.ts'
import { HEADERS_FILE, type Rewrite, rewriteHeaders } from '../sheet-urls.ts'
import { sriHashesInFile } from '../sri.ts'
import { updateHashes } from '../update-references.ts'
import { guardPage } from './pages.ts'
import { type PrunedSheet, prunedUrl, writePrunedSheets } from './pruned-sheets.ts'
import { tagsForTemplates, tagsPath } from './templates.ts'

export interface Guard {
  script: { path: string; code: string }
  initScript: string
  sheets: Map<Sheet, PrunedSheet & Watched>
  sriHashes: string[]
  /** For the head of a back end's pages. */
  tags: string
}

/** Ships the pruned stylesheets and the guard, and adds that to the pages. */
export function shipGuard(
  plan: Plan,
  planned: GuardPlan,
  inputs: PlanInputs,
  edits: Edits,
): { changes: Changes; texts: Map<Sheet, string>; guard?: Guard } {
  const { trees, critical } = plan
  const { site, evidence } = inputs
  const renamed = new Set([...trees.keys()].filter(({ span, path }) => !span && site.hashes?.has(path)))
  const kept = new Set([...renamed].flatMap(({ path, map }) => [path, map?.path ?? path]))
  // No name or hash is replaced in an original.
  const editable: Site = {
    ...site,
    isReadOnly: (path) => site.isReadOnly?.(path) || (isSheetPath(path) && !kept.has(path)),
  }
  const newNames = () => (renamed.size > 0 ? updateHashes(editable, edits.contents).renames : new Map())
  const { sheets: pruned, added } = writePrunedSheets(trees, inputs, edits, newNames)
  const sheets = new Map(
    [...pruned].map(([sheet, one]) => [sheet, { ...one, ...(planned.watched.get(sheet) as Watched) }]),
  )

  writeCriticalCss(plan, inputs, edits, ({ link, sheet }, path) => {
    const isPruned = planned.pages.get(path)?.watched.some(({ tag }) => tag === link)
    return isPruned ? prunedUrl(hrefOf(link), sheets.get(sheet as Sheet) as PrunedSheet) : hrefOf(link)
  })

  const guard = sheets.size > 0 ? makeGuard(sheets, planned, inputs) : undefined
  if (guard) {
    added.set(guard.script.path, Buffer.from(guard.script.code))
    for (const [path, page] of planned.pages)
      guardPage(edits.page(path), path, { ...page, isMoved: (critical.get(path)?.after ?? 0) > 0 }, guard, inputs)
    editHostFiles(guard, inputs, edits)
  }
  // Templates include the file whether or not there is a guard.
  if (planned.hasTagsFile)
    added.set(tagsPath(site, evidence.sheets[0]?.path ?? ''), Buffer.from(`${guard?.tags ?? ''}\n`))

  const changes = updateHashes(editable, edits.contents)
  return {
    changes: { ...changes, contents: new Map([...changes.contents, ...added]), kept },
    texts: new Map([...sheets].map(([sheet, { css }]) => [sheet, css])),
    guard,
  }
}

function makeGuard(sheets: Guard['sheets'], plan: GuardPlan, { site }: PlanInputs): Guard {
  const files = [...sheets.values()].filter(({ swap }) => swap)
  const checked = integrityHashesIn(site)
  const table = files.map(({ swap = [], pattern, full }) => {
    const isChecked = checked.some((known) => known === sriHashOf(full.bytes, known.slice(0, 6)))
    return [...swap, pattern, ...(isChecked ? [sriHashOf(full.bytes)] : [])]
  })
  const code = inPageScript('guard').replace('SHEETS', () => JSON.stringify(table))
  const first = (files[0] ?? [...sheets.values()][0]) as PrunedSheet
  const script = {
    path: posix.join(posix.dirname(first.full.path), `unladen-guard-${hashOf(code).slice(0, 8)}.js`),
    code,
  }
  const initScript = plan.hasInitScript ? inPageScript('guard-init') : ''
  const sriHashes = [initScript, code].filter(Boolean).map((text) => sriHashOf(text))
  const guard = { script, initScript, sheets, sriHashes }
  return { ...guard, tags: tagsForTemplates(guard, site) }
}

/** Those in pages, scripts and a server's code. */
function integrityHashesIn(site: Site): string[] {
  const mayHoldOne = (path: string): boolean => !/\.(?:css|map|svg)$/i.test(path) && isText(path, Buffer.alloc(0))
  const found = site.files.filter(mayHoldOne).flatMap((path) => sriHashesInFile(site.read(path) ?? Buffer.alloc(0)))
  return [...new Set([...found, ...(site.externalIntegrityHashes ?? [])])]
}

/** Allows the guard in the policies of a host's own files, such as `_headers`, and has them preload the pruned copies. */
function editHostFiles({ sheets, sriHashes }: Guard, { site, addresses, graph }: PlanInputs, edits: Edits): void {
  const toCopy: Rewrite = (href, base) => {
    const [mark, instead] = sheets.get(graph.at(href, base) as Sheet)?.swap ?? []
    return mark && !instead ? withCopyMark(href, mark) : href
  }
  const contents = widenHostFiles(withChanges(site, { ...noChanges(), contents: edits.files }), 'script', sriHashes)
  for (const path of site.files.filter(
    (file) => HEADERS_FILE.test(file) && !site.isReadOnly?.(file) && !isAlias(site, file),
  )) {
    const bytes = contents.get(path) ?? edits.files.get(path) ?? (site.read(path) as Buffer)
    const rewritten = replaceIn(bytes, (text) => rewriteHeaders(text, addresses.urlOf(path), toCopy))
    if (rewritten !== bytes) contents.set(path, rewritten)
  }
  for (const [path, bytes] of contents) edits.setFile(path, bytes)
}
