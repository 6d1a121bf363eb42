import type { Root } from 'postcss'
import { Edits } from '../edits/edits.ts'
import { applyGuard, type Guard, TAGS_FILE } from '../edits/guard/apply.ts'
import { keepUnprofitable, keepUnrepairable } from '../edits/guard/choose.ts'
import { chooseWatched, GUARD_FILE } from '../edits/guard/plan.ts'
import { watchedNames } from '../edits/guard/whole-sheets.ts'
import { inlinePages } from '../edits/inline/apply.ts'
import { findServiceWorker } from '../edits/service-worker.ts'
import { SheetGraph } from '../edits/sheet-graph.ts'
import { Skipped } from '../edits/skipped.ts'
import type { RunState } from '../evidence/state/run-state.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { SheetStore } from '../sheets/store.ts'
import type { Page } from '../site/pages.ts'
import type { Resources } from '../site/resources.ts'
import type { Settings } from '../support/options.ts'
import { Verdicts } from '../verdicts/verdicts.ts'

interface Tools {
  resources: Resources
  store: SheetStore
  runState: RunState
  settings: Settings
}

export interface Edited {
  verdicts: Verdicts
  edits: Edits
  /** The new tree of each sheet that was judged, by name. */
  trees: Map<string, Root>
  guard: Guard | undefined
  warnings: string[]
  notes: string[]
}

/** Evidence → verdicts → edits to sheets and pages. */
export function editSite(pages: Page[], { resources, store, runState, settings }: Tools): Edited {
  const { site, addresses } = resources
  const { loads, seen, notInlinable } = runState
  const sheets = store.all
  const edits = new Edits(site)
  const graph = new SheetGraph(sheets, addresses, edits)
  for (const sheet of sheets) if (!sheet.isLoaded) sheet.whole ??= 'no page is known to load it'

  const earlier = site.files.find((path) => GUARD_FILE.test(path) && !site.isReadOnly?.(path))
  if (earlier) {
    const warning = `${earlier}: the site has been pruned with the guard already, so nothing is changed. Prune a fresh build.`
    for (const sheet of sheets) sheet.whole = 'the site has the guard already'
    const verdicts = new Verdicts(store, runState, settings)
    return { verdicts, edits, trees: new Map(), guard: undefined, warnings: [warning], notes: [] }
  }

  const tools = {
    site,
    resources,
    addresses,
    pages,
    loads,
    seen,
    edits,
    graph,
    hasStarter: settings.guard !== 'external',
  }
  const serviceWorker = settings.guard || settings.inline ? findServiceWorker(site, loads.values()) : undefined
  const notes: string[] = []
  if (settings.guard) {
    notes.push(...keepUnrepairable(tools, serviceWorker))
    chooseWatched(pages, tools)
    for (const name of settings.keep) if (typeof name === 'string') seen.addReported(name)
  }

  const { warnings, notes: coveredGaps } = runState.resolveMissingEvidence(sheets)
  const incompletePages = runState.describeIncompletePages(Boolean(settings.guard))
  // Taken before the verdicts add the words of whole stylesheets.
  const namedOutside = settings.inline ? runState.newGraph() : undefined
  const verdicts = new Verdicts(store, runState, settings)
  const candidates = new Map<Sheet, Root>()
  for (const sheet of sheets.filter(({ root, whole }) => root && (!whole || settings.mode === 'annotate')))
    candidates.set(sheet, settings.mode === 'annotate' ? verdicts.annotated(sheet) : verdicts.pruned(sheet))

  const prunedText = (sheet: Sheet): string => String(candidates.get(sheet))
  const costing =
    settings.guard && keepUnprofitable({ ...tools, prunedText, watched: watchedNames({ ...tools, verdicts }) })
  const trees = new Map<string, Root>()
  for (const [sheet, tree] of candidates) {
    if (costing && sheet.whole) continue
    trees.set(sheet.name, tree)
    edits.setSheet(sheet, tree)
  }

  const hasServiceWorker = serviceWorker !== undefined
  const isInlining = namedOutside && settings.mode === 'prune'
  const notInlined = isInlining
    ? inlinePages(pages, { ...tools, verdicts, namedOutside, notInlinable, hasServiceWorker })
    : []
  if (!costing)
    return {
      verdicts,
      edits,
      trees,
      guard: undefined,
      warnings: [...warnings, ...incompletePages, ...notInlined],
      notes,
    }

  const hasBackEnd = !site.server && (pages.length === 0 || pages.some(({ isLive }) => isLive))
  const hydrating = pages.filter((_page, index) => loads.get(index)?.laterAbilities.has('hydrate-document'))
  const hydrated = new Set(hydrating.map(({ name, path }) => path ?? name))
  const guard = applyGuard({ ...tools, verdicts, hasBackEnd, hydrated, unguarded: costing.unguarded })
  if (guard) notes.push(...coveredGaps, ...incompletePages)
  notes.push(...costing.notes, ...describeUnwatched(sheets), ...notInlined)
  if (guard && hasBackEnd) {
    const remedy = 'include this file of the output in the <head> of your templates, after the stylesheets'
    notes.push(`${TAGS_FILE}: ${remedy}. Without it, pages have no guard.`)
  }
  return { verdicts, edits, trees, guard, warnings, notes }
}

function describeUnwatched(sheets: Sheet[]): string[] {
  const skipped = new Skipped()
  for (const { name, whole, unwatchable } of sheets)
    if (!whole && unwatchable) skipped.add(name, `${unwatchable}. The default's verdicts stand`)
  return skipped.sentences('not watched by the guard')
}
