import type { Cache } from '../support/cache.ts'
import { importsIn } from '../sheets/imports.ts'
import { decode } from '../site/encoding.ts'
import { loadPage } from './load-page.ts'
import type { Session } from './session.ts'
import type { Tab, TabOptions } from './tab.ts'
import { workPage } from './work-page.ts'
import type { Resources } from '../site/resources.ts'
import type { Settings } from '../support/options.ts'
import type { Page } from '../site/pages.ts'
import type { Lesson, RecordedRequest, Visit, WorkedVisit } from './visit.ts'

interface Entry<T> {
  visit: T
  /** A fingerprint of the answer to each request. */
  answers: [url: string, fingerprint: string][]
}

/** What the same code does on another page of a large site. */
export interface Witness {
  /** While this stays the same, a change to a sheet is taken to do nothing. */
  summary: string
  /** Whether loading on another screen shows more than resizing to it does. */
  needsReload: boolean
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
  readonly #imports = new Map<string, string>()

  constructor(session: Session, resources: Resources, settings: Settings, cache: Cache | undefined) {
    this.#session = session
    this.#resources = resources
    this.#settings = settings
    this.#cache = cache
  }

  load(page: Page, witness?: Witness): Promise<Visit> {
    return this.#visit(page, 'load', [witness], async (tab) => {
      const visit = await loadPage(tab, page.url, this.#settings, witness?.needsReload)
      return witness === undefined ? visit : { ...visit, ignoresStyles: true }
    })
  }

  work(page: Page, lesson?: Lesson): Promise<WorkedVisit> {
    const { exploreBudget, ignoreHosts, guard } = this.#settings
    this.#session.worked.set(page.name, lesson)
    const work = (tab: Tab): Promise<WorkedVisit> => workPage(tab, page.url, this.#settings, this.#resources, lesson)
    return this.#visit(page, 'work', [lesson, exploreBudget, ignoreHosts, Boolean(guard)], work)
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
    if (entry && String(entry.answers) === String(await this.#answers(entry.visit))) return entry.visit

    this.opened.add(page.name)
    const visit = await this.#session.withTab(page.name, { purpose }, look)
    const isRepeatable = !visit.failure && !visit.requests.some(({ url }) => this.#resources.isAllowed(url))
    this.isRepeatable &&= isRepeatable
    if (cache && isRepeatable) cache.set(key, { visit, answers: await this.#answers(visit) } satisfies Entry<T>)
    return visit
  }

  #answers({ requests, ignoresStyles }: Visit): Promise<Entry<Visit>['answers']> {
    const answerTo = async ({ url, type, isRead }: RecordedRequest): Promise<[string, string]> => [
      url,
      (ignoresStyles && type === 'stylesheet' && !isRead && this.#importsOf(url)) || (await this.#fingerprint(url)),
    ]
    return Promise.all(requests.map(answerTo))
  }

  /** All that a page can tell of a sheet whose rules it never asks about. */
  #importsOf(url: string): string | undefined {
    const file = this.#imports.has(url) ? undefined : this.#resources.file(url)
    if (file) this.#imports.set(url, JSON.stringify(importsIn(decode(file.bytes).text)))
    return this.#imports.get(url)
  }

  /** A file that we pruned in place counts as what it was made from: to its pages it is the same. */
  async #fingerprint(url: string): Promise<string> {
    const fingerprint = await this.#resources.fingerprint(url)
    return this.#cache?.get<string>(['made from', fingerprint]) ?? fingerprint
  }

  async noteRewritten(path: string, fingerprint: string): Promise<void> {
    this.#cache?.set(['made from', fingerprint], await this.#fingerprint(this.#resources.addresses.urlOf(path)))
  }
}
