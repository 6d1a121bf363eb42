import type { Cache } from '../support/cache.ts'
import { timed } from '../support/debug.ts'
import { hashOf } from '#shared/support/hash'
import { importsIn } from '../sheets/imports.ts'
import { decode } from '#shared/site/encoding'
import { loadPage } from './actions/load-page.ts'
import { memoize } from '#shared/support/memoize'
import type { Session } from './tabs/session.ts'
import type { Tab, TabOptions } from './tabs/tab.ts'
import { explorePage } from './actions/explore-page.ts'
import type { Resources } from '../site/resources.ts'
import type { Settings } from '../support/options.ts'
import type { Page } from '../site/pages.ts'
import type { ExplorePlan, RecordedRequest, Visit, ExploredVisit } from './visit.ts'

interface Entry<T> {
  visit: T
  /** A fingerprint of the answer to each request. */
  answers: [url: string, fingerprint: string][]
}

/** Gets the browser's record of a page, from the cache if nothing that the page asked for has changed. */
export class Visitor {
  /** The pages that were opened in the browser. */
  readonly opened = new Set<string>()
  /** Whether every visit would be the same another time. */
  isRepeatable = true
  readonly #session: Session
  readonly #resources: Resources
  readonly #settings: Settings
  readonly #cache: Cache | undefined
  /** The files whose hashes the cached visits hold. */
  readonly #fingerprinted = new Set<string>()

  constructor(session: Session, resources: Resources, settings: Settings, cache: Cache | undefined) {
    this.#session = session
    this.#resources = resources
    this.#settings = settings
    this.#cache = cache
  }

  load(page: Page): Promise<Visit> {
    return this.#visit(page, 'load', [], (tab) => loadPage(tab, page.url, this.#settings))
  }

  explore(page: Page, plan: ExplorePlan = { pages: [] }): Promise<ExploredVisit> {
    const { exploreBudget, ignoreHosts, guard } = this.#settings
    this.#session.explored.set(page.name, plan)
    const explore = (tab: Tab): Promise<ExploredVisit> =>
      explorePage(tab, page.url, this.#settings, this.#resources, plan)
    return this.#visit(page, 'explore', [plan, exploreBudget, ignoreHosts, Boolean(guard)], explore)
  }

  async #visit<T extends Visit>(
    page: Page,
    purpose: TabOptions['purpose'],
    inputs: unknown[],
    look: (tab: Tab) => Promise<T>,
  ): Promise<T> {
    const cache = page.isLive ? undefined : this.#cache
    const { viewports } = this.#settings
    const key = cache && [
      purpose,
      page.url,
      await this.#fingerprint(page.url),
      viewports,
      this.#resources.allowedHosts,
      inputs,
    ]
    const entry = cache?.get<Entry<T>>(key)
    if (entry && (await this.#stillHolds(entry))) return entry.visit

    this.opened.add(page.name)
    const step = `${purpose === 'load' ? 'Loading' : 'Exploring'} ${page.name}`
    const visit = await this.#session.withTab(page.name, { purpose }, (tab) => timed(step, () => look(tab)))
    const isRepeatable = !visit.failure && !visit.requests.some(({ url }) => this.#resources.isAllowed(url))
    this.isRepeatable &&= isRepeatable
    if (cache && isRepeatable) cache.set(key, { visit, answers: await this.#answers(visit) } satisfies Entry<T>)
    return visit
  }

  async #stillHolds({ visit, answers }: Entry<Visit>): Promise<boolean> {
    const current = await this.#answers(visit)
    return current.every(([, fingerprint], index) => fingerprint === answers[index]?.[1])
  }

  #answers({ requests, ignoresStyles }: Visit): Promise<Entry<Visit>['answers']> {
    const answerTo = async ({ url, type, isRead }: RecordedRequest): Promise<[string, string]> => [
      url,
      (ignoresStyles && type === 'stylesheet' && !isRead && this.#importsOf(url)) || (await this.#fingerprint(url)),
    ]
    return Promise.all(requests.map(answerTo))
  }

  /** All that a page can tell of a sheet whose rules it never asks about. */
  readonly #importsOf = memoize((url) => {
    const file = this.#resources.file(url)
    return file && JSON.stringify(importsIn(decode(file.bytes).text))
  })

  /** A file that we pruned in place counts as what it was made from: to its pages it is the same. */
  async #fingerprint(url: string): Promise<string> {
    const path = this.#resources.addresses.fileOf(url) ?? this.#resources.routes.get(url)
    if (path !== undefined) this.#fingerprinted.add(path)
    const fingerprint = await this.#resources.fingerprint(url)
    return this.#cache?.get<string>(['made from', fingerprint]) ?? fingerprint
  }

  /** Records in the cache what a rewritten file was made from, if any visit depends on that file. */
  async noteRewritten(path: string, bytes: Buffer): Promise<void> {
    if (!this.#fingerprinted.has(path)) return
    this.#cache?.set(['made from', hashOf(bytes)], await this.#fingerprint(this.#resources.addresses.urlOf(path)))
  }
}
