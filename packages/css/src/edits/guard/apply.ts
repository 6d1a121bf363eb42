import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { type GuardPlan, TAGS_FILE } from '../../plan/guard/pages.ts'
import type { PlanInputs } from '../../plan/inputs.ts'
import type { Plan } from '../../plan/plan.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { isAlias, isSheetPath, type Site } from '../../site/site.ts'
import { type Addresses, isOwn, relativeUrl } from '../../site/urls.ts'
import { hashOf } from '#shared/support/hash'
import { inPageScript } from '../../support/in-page-script.ts'
import { sriHashOf } from '#shared/support/hash'
import { sriHashesIn } from '../sri.ts'
import type { Edits } from '../edits.ts'
import { ADDED, updateUrlsAndHashes } from '../update-references.ts'
import { widenHostFiles } from '#shared/csp/host-files'
import { attribute } from '../page-edit.ts'
import { isText, replacer } from '../replace.ts'
import { guardPage } from './pages.ts'
import type { ServedGuard } from './served.ts'
import { type FullSheet, makeFullSheets } from './full-sheets.ts'

export interface Guard {
  script: { path: string; code: string }
  starter: string
  fullSheets: Map<Sheet, FullSheet>
  sriHashes: string[]
  /** For the head of a back end's pages. */
  tags: string
  /** An ES module with `guardHtml` and `guardResponse`, for a server's pages. */
  serverModule: string
}

/** Ships the full sheets and the guard, and adds that to the pages. Nothing, if no watched sheet has lost a rule. */
export function applyGuard(
  plan: GuardPlan,
  critical: Plan['critical'],
  inputs: PlanInputs,
  edits: Edits,
): Guard | undefined {
  const { site, addresses, evidence } = inputs
  // The guard names the pruned sheets, and its own name and hash follow from that, so theirs must be final.
  const renames = site.hashes ? updateUrlsAndHashes(site, edits.contents).renames : new Map()
  const rename = replacer({ renames, sriHashes: new Map() })
  const fullSheets = makeFullSheets(plan.watched, inputs, rename)
  const files = [...fullSheets].filter(([{ span }]) => !span)
  const [first] = [...files, ...fullSheets]
  if (!first) {
    // Templates include the file whether or not there is a guard.
    const folder = posix.dirname(evidence.sheets[0]?.path ?? '')
    if (plan.hasBackEnd) edits.setFile(tagsPath(site, folder), Buffer.from('\n'))
    return undefined
  }
  for (const { path, bytes } of fullSheets.values()) edits.setFile(path, bytes)

  const folder = posix.dirname(first[1].path)
  const texts = site.files.filter(
    (path) =>
      !isSheetPath(path) &&
      !path.endsWith('.map') &&
      isText(path, Buffer.alloc(0)) &&
      !site.isReadOnly?.(path) &&
      !isAlias(site, path),
  )
  const known = new Set(texts.flatMap((path) => sriHashesIn(site.read(path)?.toString('latin1') ?? '')))
  const table = files.flatMap(([sheet, full]) => {
    const original = site.read(sheet.path) as Buffer
    const isChecked =
      known.size > 0 && ['sha256', 'sha384', 'sha512'].some((algorithm) => known.has(sriHashOf(original, algorithm)))
    const entry = [relativeUrl(`${folder}/-`, full.path), full.names, ...(isChecked ? [sriHashOf(full.bytes)] : [])]
    return spellingsOf(sheet.path, evidence.useOf(sheet).urls, folder, addresses).map((url) => [rename(url), ...entry])
  })
  const code = inPageScript('guard').replace('SHEETS', () => JSON.stringify(table))
  const script = { path: posix.join(folder, `unladen-guard-${hashOf(code).slice(0, 8)}.js`), code }
  const starter = plan.hasStarter ? inPageScript('starter') : ''
  const sriHashes = [starter, code].filter(Boolean).map((text) => sriHashOf(text))
  edits.setFile(script.path, Buffer.from(code))

  for (const [path, page] of plan.pages) {
    const isMoved = (critical.get(path)?.after ?? 0) > 0
    guardPage(edits.page(path), path, { ...page, addresses, fullSheets, script, starter, isMoved })
  }
  for (const [path, bytes] of widenHostFiles(site, 'script', sriHashes)) edits.setFile(path, bytes)

  const urlOf = (path: string): string => site.base.replace(/\/?$/, '/') + relativeUrl('-', path)
  const attributes = ` async${attribute('src', urlOf(script.path))}${/^https?:/.test(site.base) ? ' crossorigin' : ''}`
  const sheets = files.map(([{ path }, full]): [string, string] => [
    `/${rename(relativeUrl('-', path))}`,
    relativeUrl(full.path, full.path),
  ])
  const { isHydrated } = plan
  const served: ServedGuard = { starter, attributes, integrity: sriHashOf(code), sriHashes, sheets, isHydrated }
  const factory = readFileSync(new URL('../../../dist/edits/guard/served.js', import.meta.url), 'utf8')
  const serverModule = `${factory}\nexport const { guardHtml, guardResponse, guardHead, guardPolicy } = createGuard(${JSON.stringify(served)})\n`

  // With several sheets, only the template knows which ones its page has.
  const [only] = files.length === 1 ? files : []
  const noscript = only
    ? `<noscript ${ADDED}><link rel="stylesheet"${attribute('href', urlOf(only[1].path))}></noscript>`
    : ''
  const tags = `${noscript}${starter && `<script ${ADDED}>${starter}</script>`}<script ${ADDED}${attributes}></script>`
  if (plan.hasBackEnd) edits.setFile(tagsPath(site, folder), Buffer.from(`${tags}\n`))
  return { script, starter, fullSheets, sriHashes, tags, serverModule }
}

/** At the top of the output, which under Rollup may be a folder of the site. */
const tagsPath = ({ roots = [] }: Site, folder: string): string =>
  posix.join(roots.findLast((root) => `${folder}/`.startsWith(`${root}/`)) ?? '', TAGS_FILE)

/** The URLs that pages have for a sheet, from the guard's folder. */
function spellingsOf(path: string, urls: Set<string>, folder: string, addresses: Addresses): string[] {
  const from = new URL(addresses.urlOf(folder === '.' ? '' : `${folder}/`)).pathname.split('/').slice(0, -1)
  const spellings = [addresses.urlOf(path), ...[...urls].filter(isOwn).sort()].map((url) => {
    // Not by `posix.relative`, as a browser tells `a//b` from `a/b`.
    const to = new URL(url).pathname.split('/')
    const shared = [...from, undefined].findIndex((name, depth) => name !== to[depth])
    return ('../'.repeat(from.length - shared) || './') + to.slice(shared).join('/')
  })
  return [...new Set(spellings)]
}
