import type { Root } from 'postcss'
import { Edits } from '../edits/edits.ts'
import { applyGuard, type Guard, TAGS_FILE } from '../edits/guard/apply.ts'
import { chooseWatched, GUARD_FILE, SheetGraph } from '../edits/guard/plan.ts'
import { inlinePages } from '../edits/inline.ts'
import type { Ledger } from '../evidence/ledger.ts'
import type { SheetStore } from '../sheets/store.ts'
import type { Page } from '../site/pages.ts'
import type { Resources } from '../site/resources.ts'
import { someOf } from '../support/gaps.ts'
import type { Settings } from '../support/options.ts'
import { Verdicts } from '../verdicts/verdicts.ts'

interface Tools {
  resources: Resources
  store: SheetStore
  ledger: Ledger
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
export function editSite(pages: Page[], { resources, store, ledger, settings }: Tools): Edited {
  const { site, addresses } = resources
  const sheets = store.all
  const edits = new Edits(site)
  const graph = new SheetGraph(sheets, addresses, edits)
  for (const sheet of sheets) if (!sheet.isLoaded) sheet.whole ??= 'no page is known to load it'

  const earlier = site.files.find((path) => GUARD_FILE.test(path) && !site.isReadOnly?.(path))
  if (earlier) {
    const warning = `${earlier}: the site has been pruned with the guard already, so nothing is changed. Prune a fresh build.`
    for (const sheet of sheets) sheet.whole = 'the site has the guard already'
    return {
      verdicts: new Verdicts(store, ledger, settings),
      edits,
      trees: new Map(),
      guard: undefined,
      warnings: [warning],
      notes: [],
    }
  }
  if (settings.guard) {
    chooseWatched(pages, { site, addresses, edits, graph })
    for (const name of settings.keep) if (typeof name === 'string') ledger.seen.addReported(name)
  }

  const { warnings, notes } = ledger.closeGaps(sheets)
  ;(settings.guard ? notes : warnings).push(...ledger.describeDoubts(Boolean(settings.guard)))
  const verdicts = new Verdicts(store, ledger, settings)
  const trees = new Map<string, Root>()
  for (const sheet of sheets.filter(({ root, whole }) => root && (!whole || settings.mode === 'annotate'))) {
    const tree = settings.mode === 'annotate' ? verdicts.annotated(sheet) : verdicts.pruned(sheet)
    trees.set(sheet.name, tree)
    edits.setSheet(sheet, tree)
  }
  if (settings.inline && settings.mode === 'prune')
    warnings.push(
      ...inlinePages(pages, sheets, site, { addresses, verdicts, edits, notInlinable: ledger.notInlinable }),
    )
  if (!settings.guard) return { verdicts, edits, trees, guard: undefined, warnings, notes }

  const hasBackEnd = !site.server && (pages.length === 0 || pages.some(({ isLive }) => isLive))
  const guard = applyGuard({
    site,
    addresses,
    graph,
    verdicts,
    edits,
    hasBackEnd,
    seen: ledger.seen,
    hasStarter: settings.guard !== 'external',
  })
  const unwatched = sheets.filter(({ whole, unwatchable }) => !whole && unwatchable)
  for (const reason of new Set(unwatched.map(({ unwatchable }) => unwatchable))) {
    const names = someOf(unwatched.filter(({ unwatchable }) => unwatchable === reason).map(({ name }) => name))
    notes.push(`${names}: not watched by the guard, as ${reason}. The default's verdicts stand.`)
  }
  if (guard && hasBackEnd)
    notes.push(
      `${TAGS_FILE}: include this file of the output in the <head> of your templates, after the sheets. Without it, pages have no guard.`,
    )
  return { verdicts, edits, trees, guard, warnings, notes }
}
