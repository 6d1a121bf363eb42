import { gzipSync } from 'node:zlib'
import type { Root } from 'postcss'
import { memoize } from '#shared/support/memoize'
import type { Selector, Sheet } from '../../sheets/sheet.ts'
import type { Verdicts } from '../../verdicts/verdicts.ts'
import type { PlanInputs } from '../inputs.ts'
import { Skipped } from '../skipped.ts'
import { type Deferral, planLinks } from './links.ts'
import { placeCriticalCss } from './placement.ts'

export interface CriticalPlan {
  deferrals: Deferral[]
  /** The critical CSS of the links before this offset stands at it. */
  after: number
  /** Where the parser has to wait for the stylesheets, so that scripts do. */
  barrier: number | undefined
  /** Whether a framework compares the links with its own as it hydrates. */
  isHydrated: boolean
}

/** Most images are compressed already. */
const sizeOnTheWire = (path: string, bytes: Buffer = Buffer.alloc(0)): number =>
  /\.(?:avif|gif|jpe?g|png|webp)$/i.test(path) ? bytes.length : gzipSync(bytes).length

/** Chooses the pages where critical CSS is safe and pays. `skipped` has a sentence for each reason why it is not. */
export function planCriticalCss(
  given: PlanInputs,
  verdicts: Verdicts,
  trees: Map<Sheet, Root>,
): { pages: Map<string, CriticalPlan>; skipped: string[] } {
  const { evidence, site, markupOf } = given
  const inputs = {
    ...given,
    isRemoved: memoize((sheet: Sheet) =>
      memoize((selector: Selector) => verdicts.removes(verdicts.ofSelector(sheet, selector))),
    ),
    inlinedRules: memoize(() => new Map<string, string>()),
    namedOutside: evidence.mentions.toGraph(),
    gzippedSize: memoize((sheet: Sheet) => gzipSync(String(trees.get(sheet) ?? sheet.text)).length),
    gzippedFileSize: memoize((path: string) => sizeOnTheWire(path, site.read(path))),
  }
  const pages = new Map<string, CriticalPlan>()
  const skippedPages = new Skipped()
  const skippedSheets = new Skipped()

  for (const [index, { name, path, url, isRendered }] of evidence.pages.entries()) {
    const load = evidence.loads.get(index)
    const ofPage = evidence.included.has(index) ? 'other pages include it' : evidence.notInlinable.get(index)
    const unknown = site.whyNoCriticalCss ?? ofPage
    if (path === undefined || site.isReadOnly?.(path)) {
      if (path !== undefined) skippedPages.add(name, 'the page is not part of the output')
      else if (isRendered && !site.optimizesResponses)
        skippedPages.add(name, 'the page is rendered on request, by a server that we cannot edit')
      continue
    }
    if (unknown) skippedPages.add(name, unknown)
    if (unknown || !load) continue

    const markup = markupOf(path)
    const { deferrals, blocking, barrier, reason } = planLinks({ markup, path, url, load }, inputs)
    for (const [sheet, obstacle] of blocking) skippedSheets.add(sheet, obstacle)
    if (reason) skippedPages.add(name, reason)
    if (deferrals.length === 0) continue

    const isHydrated = load.abilities.has('hydrate-document') || markup.hasHydratedLink
    const placement = placeCriticalCss(markup.file.text, markup, deferrals)
    if ('reason' in placement) skippedPages.add(name, placement.reason)
    else pages.set(path, { deferrals, after: placement.after, barrier, isHydrated })
  }
  const skipped = [...skippedPages.sentences('no critical CSS'), ...skippedSheets.sentences('still blocks first paint')]
  return { pages, skipped }
}
