import { ableTo } from '../../names/tokens.ts'
import { readCode, type Reading } from '../../names/read-code.ts'
import { readFile } from '../../names/read-file.ts'
import type { Page } from '../../site/pages.ts'
import type { Resource, Resources } from '../../site/resources.ts'
import type { Cache } from '../../support/cache.ts'
import { yieldToEventLoop } from '../../support/yield.ts'
import { fingerprintOf } from '#shared/support/hash'
import { forEachParallel } from '../../support/parallel.ts'
import type { Progress } from '#shared/support/progress'
import { type StaticAnalysis, analyzeHtml } from './static-analysis.ts'
import { analysisKeyOf, fitsThread, LARGE_SITE, PageThreads } from './page-threads.ts'
import { MOST_MEGABYTES, PAGES_PER_THREAD, THREADS, threadsForScripts } from './threads.ts'
import type { Tasks } from './worker.ts'

/** Sizes in bytes. */
const LARGE = {
  /** A smaller file is quicker to parse than to load from the cache. */
  forCache: 2000,
  /** A smaller script is not worth handing to another thread. */
  script: 30_000,
  /** With more HTML than this, the browser starts only after the parsing, to keep the peak of memory down. */
  besideBrowser: 100_000_000,
}
const TOO_LARGE = `reading it takes more than the limit of ${MOST_MEGABYTES} MB`

/** Reads each page, script and data file once, however many pages need it, and not at all if the cache has it. */
export class ParseCache {
  readonly #readings = new Map<string, Promise<Reading>>()
  readonly #inline = new Map<string, Reading>()
  readonly #readAhead = new Set<string>()
  readonly #threads = threadsForScripts()
  readonly #resources: Resources
  readonly #cache: Cache | undefined
  readonly #pageThreads: PageThreads | undefined

  /** @param pageThreads Those that have been started ahead of the run. */
  constructor(resources: Resources, cache: Cache | undefined, pageThreads?: PageThreads) {
    this.#pageThreads = pageThreads
    this.#resources = resources
    this.#cache = cache
  }

  /**
   * Returns the static analysis of each page that can be fetched. Calls `onCold` if none is cached and the site is not huge,
   * so that the browser can start in the meantime.
   */
  async analyzeAll(pages: Page[], progress: Progress, onCold: () => void): Promise<Map<Page, StaticAnalysis>> {
    const analyses = new Map<Page, StaticAnalysis | undefined>(pages.map((page) => [page, undefined]))
    const missing: { page: Page; size: number; key: string }[] = []
    await forEachParallel(pages, THREADS * 2, async (page) => {
      const { bytes } = await this.#resources.load(page.url)
      if (!bytes) return
      const key = analysisKeyOf({ ...page, bytes })
      const known = this.#cache?.get<StaticAnalysis>(key)
      if (known) analyses.set(page, known)
      else missing.push({ page, size: bytes.length, key })
    })

    const total = missing.reduce((sum, { size }) => sum + size, 0)
    const isLarge = total > LARGE_SITE
    const isCold = missing.length === pages.length && !pages.some(({ isRendered }) => isRendered)
    if (isCold && total < LARGE.besideBrowser) onCold()
    // The smallest go first, so that the scripts of all pages are soon known, and are read meanwhile.
    missing.sort((a, b) => a.size - b.size)
    if (isLarge) progress.track('Reading pages', missing)
    const threads = this.#pageThreads?.isClosed === false ? this.#pageThreads : new PageThreads(missing.length)
    await forEachParallel(missing, THREADS * PAGES_PER_THREAD, async ({ page, key }) => {
      const { bytes, finalUrl = page.url } = (await this.#resources.load(page.url)) as Resource
      const source = { bytes, url: finalUrl, name: page.name }
      const analysis =
        isLarge && fitsThread(source) ? await threads.analyze(source) : analyzeHtml(bytes, finalUrl, page.name)
      analyses.set(page, analysis)
      this.readAhead([analysis])
      if (!isLarge) await yieldToEventLoop()
      if (!page.isRendered) this.#cache?.set(key, analysis)
      if (isLarge) progress.tick()
    }).finally(() => threads.close())
    return new Map([...analyses].filter((entry): entry is [Page, StaticAnalysis] => entry[1] !== undefined))
  }

  /** Starts on the large scripts that the pages name, while the browser starts. */
  readAhead(analyses: Iterable<StaticAnalysis>): void {
    for (const { markup } of analyses) {
      for (const { url, kind } of markup.code) {
        if (!url || kind !== 'script' || this.#readAhead.has(url)) continue
        this.#readAhead.add(url)
        const script = this.#resources.file(url)
        // Errors are ignored here. The promise is cached, so whoever needs the script gets the same error.
        if (script?.path && script.bytes.length >= LARGE.script)
          this.file(script, script.path, 'script', markup.encoding).catch(() => undefined)
      }
    }
  }

  /** `encoding` is that of the page which loads it. */
  file({ bytes }: Pick<Resource, 'bytes'>, name: string, as: 'script' | 'data', encoding?: string): Promise<Reading> {
    const key = `${as} ${encoding} ${name}`
    const reading = this.#readings.get(key) ?? this.#read([bytes, name, as, encoding])
    this.#readings.set(key, reading)
    return reading
  }

  /** Parses inline code. If several pages have the same code, it is reported under the first page's name. */
  text(text: string, name: string, as: 'script' | 'data'): Reading {
    const key = `${as} ${text}`
    const reading = this.#inline.get(key) ?? readCode(text, name, as)
    this.#inline.set(key, reading)
    return reading
  }

  async close(): Promise<void> {
    await this.#threads.close()
  }

  async #read(args: Parameters<Tasks['read']>): Promise<Reading> {
    const [bytes, name, ...rest] = args
    if (bytes.length < LARGE.forCache) return readFile(...args)
    const key = ['reading', fingerprintOf(bytes), name, rest]
    let reading = this.#cache?.get<Reading>(key)
    if (reading) return reading
    try {
      reading = bytes.length < LARGE.script ? readFile(...args) : await this.#threads.run(args)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error
      return { tokens: ableTo(name), fault: TOO_LARGE, isTooLarge: true }
    }
    this.#cache?.set(key, reading)
    return reading
  }
}
