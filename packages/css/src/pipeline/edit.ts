import type { Root } from 'postcss'
import { Edits } from '../edits/edits.ts'
import { applyGuard, type Guard, TAGS_FILE } from '../edits/guard/apply.ts'
import { keepUnprofitable, keepUnrepairable } from '../edits/guard/choose.ts'
import type { Costing } from '../edits/guard/costs.ts'
import { chooseWatched, GUARD_FILE } from '../edits/guard/plan.ts'
import { watchedNames } from '../edits/guard/full-sheets.ts'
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

/** What the steps of editing have in common. */
type Shared = ReturnType<typeof sharedOf>

function sharedOf(pages: Page[], { resources, store, runState, settings }: Tools) {
  const { site, addresses } = resources
  const { loads, seen, notInlinable } = runState
  const edits = new Edits(site)
  const graph = new SheetGraph(store.all, addresses, edits)
  const hasStarter = settings.guard !== 'external'
  const serviceWorker = settings.guard || settings.inline ? findServiceWorker(site, loads.values()) : undefined
  return { site, resources, addresses, pages, loads, seen, notInlinable, edits, graph, hasStarter, serviceWorker }
}

/** Evidence → verdicts → edits to stylesheets and pages. */
export function editSite(pages: Page[], tools: Tools): Edited {
  const { store, runState, settings } = tools
  const shared = sharedOf(pages, tools)
  const { site, edits, graph } = shared
  const sheets = graph.all
  for (const sheet of sheets) if (!sheet.isLoaded) sheet.whyUnpruned ??= 'no page is known to load it'

  const earlier = site.files.find((path) => GUARD_FILE.test(path) && !site.isReadOnly?.(path))
  if (earlier) {
    const warning = `${earlier}: the site has been pruned with the guard already, so nothing is changed. Prune a fresh build.`
    for (const sheet of sheets) sheet.whyUnpruned = 'the site has the guard already'
    const verdicts = new Verdicts(store, runState, settings)
    return { verdicts, edits, trees: new Map(), guard: undefined, warnings: [warning], notes: [] }
  }

  const unrepairable = settings.guard ? prepareGuard(shared, settings) : []
  const missing = runState.resolveMissingEvidence(sheets)
  const incomplete = runState.describeIncompletePages(Boolean(settings.guard))
  // Taken before the verdicts add the words of unpruned stylesheets.
  const namedOutside = settings.inline && settings.mode === 'prune' ? runState.newGraph() : undefined
  const verdicts = new Verdicts(store, runState, settings)
  const { trees, costing } = editSheets(shared, verdicts, settings)
  const inlined = namedOutside && inlinePages(pages, { ...shared, verdicts, namedOutside })
  const notInlined = inlined?.skipped ?? []
  const edited = { verdicts, edits, trees }
  if (!costing)
    return { ...edited, guard: undefined, warnings: [...missing.warnings, ...incomplete, ...notInlined], notes: [] }

  const { guard, notes: forBackEnd } = shipGuard(shared, verdicts, costing, inlined?.moved)
  const covered = guard ? [...missing.notes, ...incomplete] : []
  const notes = [
    ...covered,
    ...unrepairable,
    ...costing.notes,
    ...describeUnwatched(sheets),
    ...notInlined,
    ...forBackEnd,
  ]
  return { ...edited, guard, warnings: missing.warnings, notes }
}

/** Settles which stylesheets the guard can watch. Gives notes on those that must not be pruned at all. */
function prepareGuard(shared: Shared, { keep }: Settings): string[] {
  const notes = keepUnrepairable(shared, shared.serviceWorker)
  chooseWatched(shared.pages, shared)
  for (const name of keep) if (typeof name === 'string') shared.seen.addReported(name)
  return notes
}

/** Annotates or prunes the stylesheets. With the guard, only those where that pays. */
function editSheets(shared: Shared, verdicts: Verdicts, { mode, guard }: Settings) {
  const candidates = new Map<Sheet, Root>()
  for (const sheet of shared.graph.all.filter(({ root }) => root)) {
    if (mode === 'annotate') candidates.set(sheet, verdicts.annotated(sheet))
    else if (!sheet.whyUnpruned) candidates.set(sheet, verdicts.pruned(sheet))
  }
  const prunedText = (sheet: Sheet): string => String(candidates.get(sheet))
  const watched = watchedNames({ ...shared, verdicts })
  const costing = guard ? keepUnprofitable({ ...shared, prunedText, watched }) : undefined

  const trees = new Map<string, Root>()
  for (const [sheet, tree] of candidates) {
    if (costing && sheet.whyUnpruned) continue
    trees.set(sheet.name, tree)
    shared.edits.setSheet(sheet, tree)
  }
  return { trees, costing }
}

function shipGuard(
  shared: Shared,
  verdicts: Verdicts,
  { unguarded }: Costing,
  moved = new Set<string>(),
): Pick<Edited, 'guard' | 'notes'> {
  const { site, pages, loads } = shared
  const hasBackEnd = !site.server && (pages.length === 0 || pages.some(({ isLive }) => isLive))
  const hydrating = pages.filter((_page, index) => loads.get(index)?.laterAbilities.has('hydrate-document'))
  const hydrated = new Set(hydrating.map(({ name, path }) => path ?? name))
  const guard = applyGuard({ ...shared, verdicts, hasBackEnd, hydrated, unguarded, moved })
  const note = `${TAGS_FILE}: include this file of the output in the <head> of your templates, after the stylesheets. Without it, pages have no guard.`
  return { guard, notes: guard && hasBackEnd ? [note] : [] }
}

function describeUnwatched(sheets: Sheet[]): string[] {
  const skipped = new Skipped()
  for (const { name, whyUnpruned, unwatchable } of sheets)
    if (!whyUnpruned && unwatchable) skipped.add(name, `${unwatchable}. The default's verdicts stand`)
  return skipped.sentences('not watched by the guard')
}
