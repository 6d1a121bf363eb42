import { gzipSync } from 'node:zlib'
import type { PageLoad } from '../../evidence/first-paint/page-load.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { attributeOf } from '../../site/html.ts'
import type { Page } from '../../site/pages.ts'
import { memoize } from '#shared/support/memoize'
import type { Edits } from '../edits.ts'
import { headerPoliciesOf } from '../header-policies.ts'
import { Skipped } from '../skipped.ts'
import { DEFERRED, writeCriticalCss } from './markup.ts'
import { placeCriticalCss } from './placement.ts'
import { type PageToPlan, planPage, type PlanTools } from './plan.ts'

interface InlineTools extends Omit<PlanTools, 'headerPolicies' | 'gzippedSize'> {
  loads: Map<number, PageLoad>
  /** Pages whose first paint is not known, each with the reason. */
  notInlinable: Map<number, string>
  edits: Edits
  serviceWorker: string | undefined
}

export interface Inlined {
  /** A sentence for each reason why something was left as it was. */
  skipped: string[]
  /** The paths of pages whose critical CSS does not stand beside its links. */
  moved: Set<string>
}

/** Inlines critical CSS into each page where that is safe and pays. */
export function inlinePages(pages: Page[], given: InlineTools): Inlined {
  const { edits, loads } = given
  const { site } = given.resources
  const gzipped = memoize((text: string) => gzipSync(text).length)
  const gzippedSize = (sheet: Sheet): number => gzipped(edits.sheets.get(sheet) ?? sheet.text)
  const tools = { ...given, gzippedSize, headerPolicies: headerPoliciesOf(site) }
  const skippedPages = new Skipped()
  const skippedSheets = new Skipped()
  const moved = new Set<string>()

  function inlinePage(page: PageToPlan, name: string): void {
    if (page.file.elements.some((element) => attributeOf(element, DEFERRED) !== undefined)) return
    const { deferrals, blocking, reason } = planPage(page, tools)
    for (const [sheet, obstacle] of blocking) skippedSheets.add(sheet.name, obstacle)
    if (reason) skippedPages.add(name, reason)
    if (deferrals.length === 0) return
    const isHydrated = page.load.laterAbilities.has('hydrate-document') || page.file.hasHydratedLink
    const placement = placeCriticalCss(page.file, deferrals, isHydrated)
    if ('reason' in placement) return skippedPages.add(name, placement.reason)
    writeCriticalCss(page.file, deferrals, { ...tools, ...placement })
    if (placement.after > 0) moved.add(page.path)
  }

  for (const [index, { name, path, url, isRendered }] of pages.entries()) {
    const load = loads.get(index)
    const unknown = given.notInlinable.get(index)
    if (path === undefined || site.isReadOnly?.(path)) {
      if (isRendered || path !== undefined)
        skippedPages.add(name, 'only files of the output can have it. Prerender the page')
    } else if (unknown) {
      skippedPages.add(name, unknown)
    } else if (load) {
      const file = edits.page(path)
      inlinePage({ file, path, url, load }, name)
      file.release()
    }
  }
  const skipped = [...skippedPages.sentences('no critical CSS'), ...skippedSheets.sentences('still blocks first paint')]
  return { skipped, moved }
}
