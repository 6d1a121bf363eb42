// While another tool edits a site's pages on the main thread, the other cores can analyze those that it has finished.
import { analysisKeyOf, LARGE_SITE, PageThreads } from '../evidence/parsing/page-threads.ts'
import { listPages } from '../site/pages.ts'
import { Resources } from '../site/resources.ts'
import type { Site } from '../site/site.ts'
import { Cache } from '../support/cache.ts'
import type { Settings } from '../support/options.ts'
import { yieldToEventLoop } from '../support/yield.ts'

export interface ReadAhead {
  /** For the run, which uses an analysis only if it finds the very same page. The caller closes them. */
  pageThreads: PageThreads
  /** Takes a page as the run is going to get it. */
  takePage(path: string, bytes: Buffer): Promise<void>
}

export function readAhead(site: Site, settings: Settings, root: string): ReadAhead {
  const pages = new Map(listPages(new Resources(site, settings), settings).map((page) => [page.path, page]))
  const cache = Cache.open(settings.cache, root)
  const pageThreads = new PageThreads(pages.size)
  let uncachedBytes = 0

  async function takePage(path: string, bytes: Buffer): Promise<void> {
    const page = pages.get(path)
    const source = page && { bytes, url: page.url, name: page.name }
    if (!source || cache?.has(analysisKeyOf(source))) return
    uncachedBytes += bytes.length
    if (uncachedBytes <= LARGE_SITE) return
    // The threads' answers are heard only between tasks.
    await yieldToEventLoop()
    pageThreads.startIfIdle(source)
  }
  return { pageThreads, takePage }
}
