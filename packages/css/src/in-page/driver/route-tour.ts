import type { ExplorerProgress } from '../../dom/protocol.ts'
import { globals } from '../globals.ts'
import { OutOfBudget, SOON, type Steps } from './effort.ts'
import { click, type Gesture } from './gestures.ts'
import { currentEntry, destinationOf, type HistoryEntry, isOtherPage, returnTo, routeOf } from './routing.ts'
import { unnoticed } from './watch.ts'

/** The rest of a list such as `/posts/*` is passed over once so many of it in a row have shown no new name. */
const MOST_EMPTY_TRIES = 30

interface Stop {
  url: URL
  /** Where the link was found. */
  from: HistoryEntry
}

const allLinks = (): HTMLAnchorElement[] =>
  unnoticed(() =>
    globals.__unladenRecorder.roots().flatMap((root) => [...root.querySelectorAll<HTMLAnchorElement>('a[href]')]),
  )

/** `/posts/1` and `/posts/2` are of one list, as are `/search?q=1` and `/search?q=2`. `/a` and `/b` are not. */
const listOf = (url: URL): string =>
  routeOf(url)
    .replace(/\?.*/, '')
    .replace(/(?<=\w\/)[^/]+$/, '')
    .replaceAll(/\d+/g, '')

/** Visits each in-app link once, breadth first, so that one deep route cannot use up the budget of all the others. */
export class RouteTour {
  readonly #start: ExplorerProgress
  readonly #queued: Set<string>
  readonly #routes: string[] = []
  readonly #stops: Stop[] = []
  #budget: number
  #needsReload = false

  constructor(progress: ExplorerProgress) {
    this.#start = progress
    this.#queued = new Set(progress.queued).add(`route ${routeOf(location)}`)
    this.#budget = progress.budget
  }

  get progress(): ExplorerProgress {
    const { names } = this.#start
    return {
      ...this.#start,
      queued: [...this.#queued],
      budget: this.#budget,
      routes: this.#routes,
      needsReload: this.#needsReload,
      names: names && [...new Set([...names, ...globals.__unladenRecorder.names()])],
    }
  }

  *run(): Steps {
    const { markLoaded, names } = globals.__unladenRecorder
    const emptyTries = new Map<string, number>()
    markLoaded()
    this.#noteLinks()
    for (const stop of this.#stops) {
      const list = listOf(stop.url)
      const count = emptyTries.get(list) ?? 0
      if (count >= MOST_EMPTY_TRIES) continue
      const known = names().size
      yield* this.#visit(stop)
      const hasShownMore = names().size > known
      emptyTries.set(list, hasShownMore ? 0 : count + 1)
      if (hasShownMore) this.#routes.push(routeOf(stop.url))
      if (!isOtherPage(location)) this.#noteLinks()
    }
  }

  #noteLinks(): void {
    const from = currentEntry()
    for (const link of allLinks()) {
      const url = destinationOf(link)
      if (!url || isOtherPage(url) || this.#queued.has(`route ${routeOf(url)}`)) continue
      this.#queued.add(`route ${routeOf(url)}`)
      this.#stops.push({ url, from })
    }
  }

  *#visit({ url, from }: Stop): Steps {
    const findLink = (): Element | undefined => allLinks().find(({ href }) => href === url.href)
    if (!findLink()) yield* this.#make(() => returnTo(from))
    const link = findLink()
    if (link) yield* this.#make(() => click(link))
  }

  *#make(gesture: Gesture): Steps {
    if (--this.#budget < 0) throw new OutOfBudget()
    const { changes } = globals.__unladenRecorder
    const before = { changes: changes(), href: location.href }
    gesture()
    yield SOON
    this.#needsReload ||= changes() > before.changes || location.href !== before.href
  }
}
