// The build checks its own work: it opens an edited page of each group beside the original, with files held back.
import { memoize } from '#shared/support/memoize'
import type { Progress } from '#shared/support/progress'
import type { Page } from '../site/pages.ts'
import { Resources } from '../site/resources.ts'
import type { Site } from '../site/site.ts'
import { resolveUrl } from '../site/urls.ts'
import type { Settings } from '../support/options.ts'
import type { Session } from '../visit/tabs/session.ts'
import { compareLoads } from './compare-loads.ts'

export interface Versions {
  /** Before `later` has edited its pages, if that can be taken back. Otherwise the same as `given`. */
  original: Site
  /** As css got it. */
  given: Site
  written: Site
}

/** The last step that was taken on a page is the one to take back, as a reason for each page's path. */
export interface TakenBack {
  criticalCss: Map<string, string>
  scripts: Map<string, string>
}

type FilePage = Page & { path: string }
type SizedPage = FilePage & { size: number }

const FILES = /<(?:script\s[^>]*?src|link\s(?=[^>]*stylesheet)[^>]*?href)\s*=\s*["']?([^"'\s>]+)/gi
/** In the code of the global `later`. A page that has it counts on it, as for consent, and would not work as it came. */
const OF_NAMED_SCRIPTS = 'later:error'

export async function checkPages(
  pages: readonly Page[],
  inlined: ReadonlyMap<string, unknown>,
  versions: Versions,
  { session, settings, progress }: { session: Session; settings: Settings; progress: Progress },
): Promise<TakenBack> {
  // It comes from the disk, so the last one is kept.
  const originalOf = memoize((path) => versions.original.read(path) as Buffer, 1)
  const givenOf = (path: string): Buffer => versions.given.read(path) as Buffer
  const isUnblocked = (path: string): boolean =>
    !originalOf(path).equals(givenOf(path)) && !givenOf(path).includes(OF_NAMED_SCRIPTS)

  const groups = new Map<string, SizedPage[]>()
  for (const page of pages.filter((one): one is FilePage => one.path !== undefined)) {
    const steps = [inlined.has(page.path), isUnblocked(page.path)]
    if (!steps.includes(true)) continue
    const files = [...originalOf(page.path).toString('latin1').matchAll(FILES)]
    const key = JSON.stringify([steps, files.map(([, href = '']) => resolveUrl(href, page.url)?.href)])
    groups.set(key, [...(groups.get(key) ?? []), { ...page, size: originalOf(page.path).length }])
  }

  const [original, given, written] = [versions.original, versions.given, versions.written].map(
    (site) => new Resources(site, settings),
  ) as [Resources, Resources, Resources]
  const takenBack: TakenBack = { criticalCss: new Map(), scripts: new Map() }
  for (const group of progress.track('Checking edited pages', [...groups.values()])) {
    const bySize = group.toSorted((a, b) => a.size - b.size)
    const { path, url } = bySize[(bySize.length - 1) >> 1] as FilePage
    const hasUnblockedScripts = isUnblocked(path)
    const comparison = { url, original: hasUnblockedScripts ? original : given, hasUnblockedScripts, session, settings }
    const hasCriticalCss = inlined.has(path)
    const fault = await compareLoads({ ...comparison, edited: written, hasCriticalCss })
    const step = hasCriticalCss ? takenBack.criticalCss : takenBack.scripts
    if (fault) for (const page of group) step.set(page.path, `the build opened ${path} that way, and ${fault}`)
    progress.tick()
  }
  return takenBack
}
