// Narrows the watched stylesheets to those for which pruning with the guard is safe and pays.
import type { Sheet } from '../../sheets/sheet.ts'
import { Skipped } from '../skipped.ts'
import { type Costing, compareCosts } from './costs.ts'
import { touchedSheets } from './touched.ts'

/** Leaves unpruned what the guard could not repair. Gives a sentence for each reason. */
export function keepUnrepairable(tools: Parameters<typeof touchedSheets>[0], serviceWorker?: string): string[] {
  const skipped = new Skipped()
  const offline = `${serviceWorker} suggests a service worker, and offline the guard could not load the full stylesheet`
  const reasons = serviceWorker ? new Map(tools.graph.all.map((sheet) => [sheet, offline])) : touchedSheets(tools)
  for (const [sheet, reason] of reasons) keep(sheet, reason, skipped)
  return skipped.sentences('not pruned')
}

/** Leaves unpruned what saves less than the guard costs. */
export function keepUnprofitable(tools: Parameters<typeof compareCosts>[0]): Costing & { notes: string[] } {
  const costing = compareCosts(tools)
  const skipped = new Skipped()
  for (const sheet of tools.graph.all) {
    if (!sheet.isWatched || costing.paying.has(sheet)) continue
    const page = costing.heavierOn.get(sheet)
    keep(
      sheet,
      page ? `the guard would make ${page} heavier` : 'pruning would save fewer bytes than the guard costs',
      skipped,
    )
  }
  return { ...costing, notes: skipped.sentences('not pruned') }
}

function keep(sheet: Sheet, reason: string, skipped: Skipped): void {
  if (sheet.whyUnpruned) return
  sheet.whyUnpruned = reason
  sheet.isWatched = false
  skipped.add(sheet.name, reason)
}
