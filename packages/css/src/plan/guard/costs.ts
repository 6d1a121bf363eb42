// Decides which stylesheets are worth pruning with the guard, so that no page that the build saw gets heavier.
import { posix } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Root } from 'postcss'
import type { Sheet } from '../../sheets/sheet.ts'
import type { Page } from '../../site/pages.ts'
import { inPageScript } from '../../support/in-page-script.ts'
import { memoize } from '#shared/support/memoize'
import type { PlanInputs } from '../inputs.ts'
import type { Reasons } from '../sheets.ts'
import { hasInitScript } from './page-obstacles.ts'
import type { Reach } from './reach.ts'
import type { Watched } from './watched.ts'

/** In gzipped bytes. */
interface SheetCost {
  /** What a page that loads the stylesheet saves, minus the tags that are added for it. */
  saving: number
  /** Its entry in the guard's file, which every guarded page loads. */
  entry: number
}

interface Costing {
  /** The stylesheets that are not worth pruning. */
  unprofitable: Reasons
  /** The paths of pages that need no guard. */
  unguarded: Set<string>
}

/** Upper bounds in bytes: the guard's tags and its response's headers; a stylesheet's `<noscript>`, URLs and SRI hash. */
const OVERHEAD = { guard: 350, fallback: 80, entry: 60 }

const TOO_SMALL = 'pruning would save fewer bytes than the guard costs'

export function compareCosts(
  inputs: PlanInputs,
  watched: Map<Sheet, Watched>,
  pruned: Map<Sheet, Root>,
  reach: Reach,
): Costing {
  const { graph } = inputs
  const { pages } = inputs.evidence
  const gzipped = memoize((text: string) => gzipSync(text).length)
  const guardSize =
    OVERHEAD.guard + gzipped(inPageScript('guard')) + (hasInitScript(inputs) ? gzipped(inPageScript('guard-init')) : 0)
  const costs = new Map<Sheet, SheetCost>()
  for (const [sheet, { pattern }] of watched) {
    const saved = gzipped(sheet.text) - gzipped(String(pruned.get(sheet))) - OVERHEAD.fallback
    const cost = gzipped(sheet.span ? pattern : sheet.path + pattern) + OVERHEAD.entry
    // A `<style>` carries its names in an attribute.
    costs.set(sheet, sheet.span ? { saving: saved - cost, entry: 0 } : { saving: saved, entry: cost })
  }
  const paying = new Set(costs.keys())
  const total = (sheets: Iterable<Sheet>, key: keyof SheetCost): number =>
    [...sheets].reduce((sum, sheet) => sum + (paying.has(sheet) ? (costs.get(sheet) as SheetCost)[key] : 0), 0)
  const netSaving = (sheets: Iterable<Sheet>): number => total(sheets, 'saving') - total(sheets, 'entry')

  /** An original imports originals, so those are not pruned either. */
  function drop(sheet: Sheet): void {
    for (const one of sheet.span ? [sheet] : graph.withImports(sheet)) paying.delete(one)
  }
  for (const sheet of costs.keys()) if (netSaving(graph.withImports(sheet)) <= 0) drop(sheet)

  const visits = visitsOf(inputs, watched, reach)
  const heavierOn = new Map<Sheet, string>()
  // Dropping a stylesheet changes the totals of other pages, so repeat until no more are dropped.
  for (let size = -1; size !== paying.size;) {
    size = paying.size
    let entriesSize = total(paying, 'entry')
    for (const { page, loaded, usable } of visits) {
      if (!usable.some((sheet) => paying.has(sheet)) || total(loaded, 'saving') > guardSize + entriesSize) continue
      // This page would get heavier. If its own stylesheets save enough, the cause is the guard's entries for other
      // pages' stylesheets, so drop the one that saves least. Otherwise drop all that this page can use.
      const others = [...paying].filter((sheet) => !sheet.span && !loaded.includes(sheet))
      const least = others.sort((a, b) => netSaving([a]) - netSaving([b])).slice(0, 1)
      for (const sheet of netSaving(loaded) > guardSize ? least : usable) {
        if (netSaving(graph.withImports(sheet)) > guardSize) heavierOn.set(sheet, page.name)
        drop(sheet)
      }
      entriesSize = total(paying, 'entry')
    }
  }
  // A back end's pages are unknown, so also check that all stylesheets together save more than the guard costs.
  if (netSaving(paying) <= guardSize) paying.clear()

  const guarded = new Set(
    visits.filter(({ usable }) => usable.some((one) => paying.has(one))).map(({ page }) => page.path),
  )
  const unguarded = new Set(pages.flatMap(({ path }) => (path === undefined || guarded.has(path) ? [] : path)))
  const unprofitable: Reasons = new Map()
  for (const sheet of [...pruned.keys()].filter((one) => !paying.has(one))) {
    const page = heavierOn.get(sheet)
    unprofitable.set(sheet, page ? `the guard would make ${page} heavier` : TOO_SMALL)
  }
  return { unprofitable, unguarded }
}

interface Visit {
  page: Page
  /** The watched stylesheets that a first visit downloads. */
  loaded: Sheet[]
  /** Those, and the ones that the page's code may load later. */
  usable: Sheet[]
}

function visitsOf({ site, evidence }: PlanInputs, watched: Map<Sheet, Watched>, reach: Reach): Visit[] {
  const { pages, loads } = evidence
  const usableOn = pages.map((): Sheet[] => [])
  for (const sheet of watched.keys()) for (const page of reach.pages.get(sheet) ?? []) usableOn[page]?.push(sheet)
  const shared = new Set(site.shared)
  const unguarded = new Set(site.server?.unguarded)

  return pages.map((page, index) => {
    // A route that failed in the build, or to which the server adds no guard, says nothing of what the guard costs.
    const isUnknown = !loads.has(index) || unguarded.has(new URL(page.url).pathname)
    if (page.isRendered && isUnknown) return { page, loaded: [], usable: [] }
    const { sheets = [], scripts = [] } = loads.get(index) ?? {}
    const usable = usableOn[index] as Sheet[]
    // A running server has its own URLs for our files.
    const loaded = page.isLive ? usable : sheets.filter((sheet) => usable.includes(sheet))
    // A bundle's files count for every page, but a plain page beside the app runs none of its code.
    const isOutsideApp = (): boolean => {
      const html = site.read(page.path as string)?.toString('latin1') ?? ''
      const isMentioned = (path: string): boolean => html.includes(posix.basename(path))
      return !scripts.some((path) => shared.has(path)) && ![...shared].some(isMentioned)
    }
    const skipsShared = loaded.every(({ path }) => !shared.has(path)) && page.path !== undefined && isOutsideApp()
    return { page, loaded, usable: skipsShared ? usable.filter(({ path }) => !shared.has(path)) : usable }
  })
}
