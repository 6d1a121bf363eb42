// What a first visit costs, read from the files before and after. It does not know how they were edited.
import type { Page } from '../site/pages.ts'
import type { Site } from '../site/site.ts'
import type { FirstVisit, PageCost } from './data.ts'
import { PageLoader } from './page-loader.ts'

type FilePage = Page & { path: string }

export interface Versions {
  original: Site
  written: Site
  /** The files that the run has changed or added, by the paths that they had. */
  edited: Map<string, Buffer>
}

/** Parsing and compressing are slow, so with more HTML than this the pages are first ranked by an estimate. */
const MOST_MEASURED_BYTES = 1_000_000
const FEWEST_MEASURED_PAGES = 3

const growthOf = ({ gzipBefore, gzipAfter }: PageCost): number => gzipAfter - gzipBefore
const worstFirst = (a: PageCost, b: PageCost): number => growthOf(b) - growthOf(a) || b.gzipAfter - a.gzipAfter

const isFile = (page: Page): page is FilePage => page.path !== undefined

/**
 * Finds the median and the worst change in download size, among the static pages that have CSS. Pages may be ranked
 * by an estimate, but the two that are returned are always measured exactly.
 */
export function measureFirstVisit(
  pages: readonly Page[],
  { original, written, edited }: Versions,
): FirstVisit | undefined {
  const known = new Set(original.files)
  const added = new Set([...edited.keys()].filter((path) => !known.has(path)))
  const loaders = { before: new PageLoader(original, new Set()), after: new PageLoader(written, added) }
  const compare = (page: FilePage, method: 'estimate' | 'measure') => {
    const html = original.read(page.path) ?? Buffer.alloc(0)
    const before = loaders.before[method](html, page.url)
    const after = loaders.after[method](written.read(page.path) ?? html, page.url)
    const cost: PageCost = {
      page: page.name,
      gzipBefore: before.gzip,
      gzipAfter: after.gzip,
      blockingBefore: before.blocking.length,
      blockingAfter: after.blocking.length,
    }
    return { page, cost, size: html.length, hasCss: before.hasCss }
  }
  const measure = (page: FilePage): PageCost => compare(page, 'measure').cost

  const ranked = pages
    .filter(isFile)
    .map((page) => compare(page, 'estimate'))
    .filter(({ hasCss }) => hasCss)
    .sort((a, b) => worstFirst(a.cost, b.cost))
  const middle = (ranked.length - 1) >> 1
  const median = ranked[middle]
  if (!median) return undefined

  const measured: PageCost[] = []
  let bytes = 0
  for (const { page, size } of ranked) {
    bytes += size
    if (bytes > MOST_MEASURED_BYTES && measured.length >= FEWEST_MEASURED_PAGES) break
    measured.push(measure(page))
  }
  const isComplete = measured.length === ranked.length
  const typical = isComplete ? (measured.toSorted(worstFirst)[middle] as PageCost) : measure(median.page)
  const [worst = typical] = [...measured, typical].sort(worstFirst)
  return { typical, worst }
}
