import { fingerprintOf } from '#shared/support/hash'
import type { StaticAnalysis } from './static-analysis.ts'
import { type Threads, threadsForPages } from './threads.ts'

export interface PageSource {
  bytes: Buffer
  url: string
  name: string
}

/** With fewer bytes of HTML, a site is parsed before other threads have warmed up. */
export const LARGE_SITE = 2_000_000
/** A larger page would not fit into a thread's memory. */
const LARGEST_PAGE = 10_000_000

export const fitsThread = ({ bytes }: PageSource): boolean => bytes.length < LARGEST_PAGE

/** All that a page's analysis depends on. */
export const analysisKeyOf = ({ bytes, url, name }: PageSource): string =>
  JSON.stringify(['analysis', url, name, fingerprintOf(bytes)])

/** Analyzes pages on other threads, and can start on some before they are asked for. */
export class PageThreads {
  readonly #threads: Threads<'analysis'>
  readonly #started = new Map<string, Promise<StaticAnalysis>>()

  constructor(pages: number) {
    this.#threads = threadsForPages(pages)
  }

  get isClosed(): boolean {
    return this.#threads.isClosed
  }

  /** Does nothing if the threads have enough work, so that no page is held in memory while it waits. */
  startIfIdle(page: PageSource): void {
    if (this.#threads.isBusy || !fitsThread(page)) return
    const analysis = this.analyze(page)
    // Whoever asks for the page gets the error.
    analysis.catch(() => undefined)
    this.#started.set(analysisKeyOf(page), analysis)
  }

  analyze(page: PageSource): Promise<StaticAnalysis> {
    return this.#started.get(analysisKeyOf(page)) ?? this.#threads.run([page.bytes, page.url, page.name])
  }

  close(): Promise<void> {
    this.#started.clear()
    return this.#threads.close()
  }
}
