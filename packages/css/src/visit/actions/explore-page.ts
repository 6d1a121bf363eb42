import type { Pass, ExplorerProgress } from '../../dom/protocol.ts'
import type { RecordedDocument } from '../../dom/record.ts'
import type { Resources } from '../../site/resources.ts'
import { describeUrl } from '../../site/urls.ts'
import type { IncompleteExploration } from '../../support/missing-evidence.ts'
import type { Settings } from '../../support/options.ts'
import type { Frame } from '../browser/browser.ts'
import { failureOf, resize } from './load-page.ts'
import type { Screen, Tab } from '../tabs/tab.ts'
import type { ExplorePlan, ExplorerState, RecordedRequest, ExploredVisit } from '../visit.ts'

/** With the guard, a state that is missed costs one request, so less is spent on finding it. */
const LIMITS = { thorough: { budget: 4000, reloads: 40 }, quick: { budget: 2000, reloads: 3 } }

type ExploreSettings = Pick<Settings, 'viewports' | 'timeout' | 'exploreBudget' | 'guard'>

/** Records a page while the explorer clicks through it. Skips controls that `plan` says were tried on another page. */
export async function explorePage(
  tab: Tab,
  url: string,
  settings: ExploreSettings,
  resources: Resources,
  plan: ExplorePlan = { pages: [] },
): Promise<ExploredVisit> {
  const work = new Exploration(tab, url, settings, plan)
  const failure = await failureOf(tab, () => work.run())
  const requests = tab.traffic.takeRequests()
  const incomplete =
    work.incomplete ??
    (failure
      ? { cause: failure, remedy: 'Raise `timeout` if the page is only slow.' }
      : unansweredRequest(requests, resources))
  return { documents: work.documents, requests, incomplete, failure, explorerState: work.explorerState }
}

class Exploration {
  readonly documents: RecordedDocument[] = []
  incomplete: IncompleteExploration | undefined
  readonly #tab: Tab
  readonly #url: string
  readonly #settings: ExploreSettings
  readonly #inherited: ExplorerState | undefined
  readonly #pages: string[]
  readonly #isQuick: boolean
  readonly #budget: number
  readonly #mostReloads: number
  readonly #controls = new Set<string>()
  readonly #misses = new Set<string>()
  /** The explorer's progress at the previous viewport. */
  #last: ExplorerProgress | undefined

  constructor(tab: Tab, url: string, settings: ExploreSettings, plan: ExplorePlan) {
    this.#tab = tab
    this.#url = url
    this.#settings = settings
    this.#inherited = plan.explorerState
    this.#pages = plan.pages
    this.#isQuick = Boolean(settings.guard)
    const { budget, reloads } = this.#isQuick ? LIMITS.quick : LIMITS.thorough
    this.#budget = settings.exploreBudget ?? budget
    this.#mostReloads = reloads
  }

  get explorerState(): ExplorerState {
    const { names, emptyTries } = (this.#isQuick && this.#last) || {}
    return { controls: [...this.#controls].sort(), misses: [...this.#misses].sort(), names, emptyTries }
  }

  /** Without the guard, an incomplete page keeps every rule that its scripts could use, so exploring can stop. */
  get #isPointless(): boolean {
    return this.incomplete !== undefined && !this.#isQuick
  }

  async run(): Promise<void> {
    const { viewports } = this.#settings
    // Use the last viewport for dark mode too, which saves a pass. A single viewport is used for both color schemes.
    const screens = [
      ...viewports.slice(0, Math.max(1, viewports.length - 1)),
      { ...(viewports.at(-1) as Screen), isDark: true },
    ]
    for (const [index, screen] of screens.entries()) {
      const shouldContinue = await this.#exploreAt(screen, screens[(index + 1) % screens.length] as Screen)
      if (!shouldContinue || this.#isPointless) break
    }
  }

  /** Explores at one viewport. Returns whether scripts read the layout, so that another viewport may show more. */
  async #exploreAt(screen: Screen, next: Screen): Promise<boolean> {
    const tab = this.#tab
    let progress: ExplorerProgress | undefined
    let dependsOnViewport = false
    let loads = 0
    do {
      await this.#inTime(() => tab.load(this.#url, screen))
      if (tab.errors.length > 0 && this.documents.length === 0)
        this.incomplete ??= { cause: `a script threw while it loaded (${tab.errors[0]})`, remedy: 'Fix the script.' }
      progress ??= await this.#tourRoutes(await this.#start(), screen)
      const inner = loads === 0 ? await this.#exploreChildFrames() : []
      const reached = await this.#exploreFrame(tab.main, progress)
      progress = reached
      this.#noteIfIncomplete(reached, inner, loads++)
      await this.#inTime(async () => {
        const { measures, listens } = await tab.interest()
        // With the guard, skip this if a page with the same scripts has already shown how they react to the viewport.
        const isKnown = this.#isQuick && this.#inherited !== undefined && reached.measuring.length === 0
        dependsOnViewport ||= measures && !isKnown
        if ((measures || listens) && !isKnown) await resize(tab, next)
        for (const selector of await tab.drive(tab.main, 'misses')) this.#misses.add(selector)
        this.documents.push(...(await tab.snapshot()))
      })
    } while (progress.left?.length && progress.budget >= 0 && loads <= this.#mostReloads && !this.#isPointless)

    for (const key of progress.queued) this.#controls.add(key)
    this.#last = progress
    // Reload with the storage kept, as a saved choice may be restored by other code than the code that saved it.
    await this.#inTime(async () => {
      if (!(await tab.drive(tab.main, 'hasStored'))) return
      await tab.load(this.#url, screen, true)
      this.documents.push(...(await tab.snapshot()))
    })
    return dependsOnViewport
  }

  #initialProgress(): ExplorerProgress {
    const names = this.#isQuick ? ((this.#last ?? this.#inherited)?.names ?? []) : undefined
    return { queued: [], measuring: [], emptyTries: [], routes: [], budget: this.#budget, names }
  }

  /** The progress to start from. It skips controls that were tried on another page, or at another viewport. */
  async #start(): Promise<ExplorerProgress> {
    // `misses` are selectors that scripts queried in vain on the other page. If one matches here, they may do more.
    const misses = JSON.stringify(this.#inherited?.misses ?? [])
    const hasMore = await this.#tab.main.evaluate(`${misses}.some((selector) => document.querySelector(selector))`)
    const { controls = [], emptyTries = [] } = (!hasMore && this.#inherited) || {}
    // A script that reads the layout at load may keep the result, which can then affect any control.
    const readsLayoutAtLoad = !this.#isQuick && (await this.#tab.interest()).measures
    const measuring = new Set(this.#last?.measuring)
    const sameOnAnyScreen = readsLayoutAtLoad ? [] : (this.#last?.queued.filter((key) => !measuring.has(key)) ?? [])
    return { ...this.#initialProgress(), queued: [...controls, ...sameOnAnyScreen], emptyTries }
  }

  async #tourRoutes(start: ExplorerProgress, screen: Screen): Promise<ExplorerProgress> {
    const tab = this.#tab
    const progress = await this.#exploreFrame(tab.main, start, 'routes')
    if (!progress.needsReload) return progress
    await this.#inTime(async () => {
      this.documents.push(...(await tab.snapshot()))
      await tab.load(this.#url, screen)
    })
    return progress
  }

  async #exploreChildFrames(): Promise<ExplorerProgress[]> {
    const tab = this.#tab
    const exploreChild = async (frame: Frame): Promise<ExplorerProgress | undefined> =>
      frame === tab.main ? undefined : this.#exploreFrame(frame, this.#initialProgress())
    const results = await tab.inFrames(exploreChild)
    return results.filter((progress) => progress !== undefined)
  }

  async #exploreFrame(frame: Frame, progress: ExplorerProgress, pass: Pass = 'controls'): Promise<ExplorerProgress> {
    const tab = this.#tab
    await tab.drive(frame, 'begin', pass, progress, this.#pages)
    for (;;) {
      const step = await this.#inTime(async () => {
        const { begun } = tab.traffic
        const result = await tab.drive(frame, 'step')
        if ('horizon' in result && (result.isBusy || begun !== tab.traffic.begun))
          await tab.settle(frame, result.horizon)
        return result
      })
      if (!('horizon' in step)) return step
    }
  }

  #noteIfIncomplete(main: ExplorerProgress, inner: ExplorerProgress[], reloads: number): void {
    if ([main, ...inner].some(({ budget }) => budget < 0))
      this.incomplete ??= { cause: `its budget of ${this.#budget} gestures ran out`, remedy: 'Raise `exploreBudget`.' }
    if (!this.#isQuick && (reloads === this.#mostReloads || inner.some(({ left }) => left?.length)))
      this.incomplete ??= { cause: 'some controls could not be reached again' }
  }

  #inTime<T>(work: () => Promise<T>): Promise<T> {
    return this.#tab.within(this.#settings.timeout, work)
  }
}

/** What a page shows once a request has been answered cannot be seen if it never is. */
function unansweredRequest(requests: RecordedRequest[], resources: Resources): IncompleteExploration | undefined {
  const request = requests.find(
    ({ url, type, failure }) =>
      failure && /^(?:fetch|xhr|websocket|eventsource)$/.test(type) && !resources.isIgnored(url),
  )
  const remedy =
    'List its host or path in `ignoreHosts` if the answer changes nothing that is styled, or a scenario covers it.'
  return request && { cause: `a request for ${describeUrl(request.url)} got no answer (${request.failure})`, remedy }
}
