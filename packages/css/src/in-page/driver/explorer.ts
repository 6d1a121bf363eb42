import type { ExplorerProgress, ControlPath } from '../../dom/protocol.ts'
import { globals } from '../globals.ts'
import { type Control, findControls, isVisible } from './controls.ts'
import { type Effort, EVENTUALLY, OutOfBudget, QUICK, SOON, type Steps, THOROUGH } from './effort.ts'
import { entries } from './fields.ts'
import { click, type Gesture, hover, leave, otherGestures } from './gestures.ts'
import { press, pressEscape, SHORTCUT_KEYS } from './keys.ts'
import { currentEntry, destinationOf, isOtherPage, returnTo, routeOf } from './routing.ts'
import { scrolling } from './scroll.ts'
import { hasShortcuts, measurementCount } from './watch.ts'

const KEYBOARD = 'keyboard'

/**
 * Hovers, clicks and fills in each control of the page. It goes depth first: controls that a gesture reveals are tried
 * at once, before they disappear again. A `ControlPath` lists the controls that must be used to get to one.
 */
export class Explorer {
  /** The keys of controls that are already tried or queued, so that none is tried twice. */
  readonly #queued: Set<string>
  /** For each kind of control, how many in a row have shown nothing new. */
  readonly #emptyTries: Map<string, number>
  /** Controls that made a script read the layout. They are tried again at the next viewport. */
  readonly #measuring: Set<string>
  /** Controls that disappeared before their turn. They are tried after a reload. */
  readonly #left: ControlPath[] = []
  /** The controls that the previous load left over, if this is such a reload. */
  readonly #resumed: ControlPath[] | undefined
  readonly #effort: Effort
  readonly #routes: Set<string>
  /** Links to other pages come last, since a router that follows one rebuilds the page. */
  readonly #pageLinks: [ControlPath, Control][] = []
  /** The last history entry that was not another page's. */
  #entry = currentEntry()
  /** How often a router has had to be brought back from another page. */
  #returns = 0
  #budget: number
  /** How many gestures, and how many plain elements, have been tried since the last discovery. */
  #sinceDiscovery = { gestures: 0, plain: 0 }

  constructor(progress: ExplorerProgress) {
    this.#queued = new Set(progress.queued)
    this.#emptyTries = new Map(progress.emptyTries)
    this.#measuring = new Set(progress.measuring)
    this.#resumed = progress.left
    this.#budget = progress.budget
    this.#routes = new Set(progress.routes)
    this.#effort = progress.names ? QUICK : THOROUGH
    for (const name of progress.names ?? []) globals.__unladenRecorder.names().add(name)
  }

  get progress(): ExplorerProgress {
    return {
      queued: [...this.#queued],
      measuring: [...this.#measuring],
      emptyTries: [...this.#emptyTries],
      left: this.#left,
      budget: this.#budget,
      routes: [...this.#routes],
      names: this.#isQuick ? [...globals.__unladenRecorder.names()].sort() : undefined,
    }
  }

  get #isQuick(): boolean {
    return this.#effort === QUICK
  }

  /** A count that grows when the page shows something new. In quick mode, only new names count. */
  #discoveries(): number {
    const { names, discoveries } = globals.__unladenRecorder
    return this.#isQuick ? names().size : discoveries()
  }

  #kindOf({ kind, setup }: Control): string {
    return this.#isQuick ? `${kind} ${setup}` : kind
  }

  *run(): Steps {
    globals.__unladenRecorder.markLoaded()
    yield* this.#resumed ? this.#resume(this.#resumed) : this.#explore()
    yield* this.#explorePageLinks()
  }

  *#explore(): Steps {
    for (const gesture of scrolling(this.#effort.mostScreens)) yield* this.#make(gesture)
    // The controls that are there now are queued first, so that they do not count as revealed by a key.
    const present = this.#queueNewControls(isVisible)
    yield* this.#pressKeys()
    yield* this.#exploreAll([], present)
    // Controls that are still hidden may be shown by `:hover`, or at another viewport size.
    yield* this.#exploreAll(
      [],
      this.#queueNewControls(({ isEvident }) => isEvident),
    )
  }

  *#pressKeys(): Steps {
    if (this.#queued.has(KEYBOARD) || !hasShortcuts()) return
    this.#queued.add(KEYBOARD)
    const target = (): EventTarget => document.body ?? document
    for (const key of SHORTCUT_KEYS) {
      const plain = (): void => press(target(), key)
      const chord = (): void =>
        [{ ctrlKey: true }, { metaKey: true }].forEach((modifier) => press(target(), key, modifier))
      // Pressing again undoes a toggle, which might keep other keys from working.
      if (yield* this.#try([], plain)) yield* this.#try([], plain)
      if (/^[a-z/]$/.test(key) && (yield* this.#try([], chord))) yield* this.#try([], pressEscape)
    }
  }

  *#resume(routes: ControlPath[]): Steps {
    let isPristine = true
    for (const route of routes) {
      const control = yield* this.#reach(route)
      // Retry after another reload. If even a freshly loaded page lacks the control, it was temporary, so drop it.
      if (!control && !isPristine) this.#left.push(route)
      if (control) yield* this.#exploreControl(route, control)
      isPristine &&= !control
    }
  }

  #queueNewControls(isWanted: (control: Control) => boolean): Control[] {
    const found = findControls().filter((control) => !this.#queued.has(control.key) && isWanted(control))
    for (const { key } of found) this.#queued.add(key)
    // Quick mode may stop early, so elements that are marked as controls go first.
    return this.#isQuick ? found.sort((a, b) => Number(b.isEvident) - Number(a.isEvident)) : found
  }

  *#exploreAll(route: ControlPath, found: Control[]): Steps {
    for (const control of found) {
      const destination = destinationOf(control.element)
      if (destination && isOtherPage(destination)) {
        this.#pageLinks.push([route, control])
        continue
      }
      const opensRoute = destination !== undefined && this.#routes.delete(routeOf(destination))
      if (opensRoute || this.#isPromising(control, route.length > 0)) yield* this.#findAndExplore(route, control)
    }
  }

  /** Once a router has followed one link, its transition has been seen, and links like that one would show no more. */
  *#explorePageLinks(): Steps {
    for (const [route, control] of this.#pageLinks) {
      const key = this.#isQuick ? 'routed' : `routed ${control.kind} ${control.setup}`
      if (this.#queued.has(key) || !this.#isPromising(control, route.length > 0)) continue
      const returns = this.#returns
      yield* this.#findAndExplore(route, control)
      if (this.#returns > returns) this.#queued.add(key)
    }
  }

  *#findAndExplore(route: ControlPath, control: Control): Steps {
    const own = [...route, control.key]
    // A plain element that has gone is not worth a search.
    const current = control.element.isConnected ? control : control.isEvident && (yield* this.#reach(own))
    if (current) yield* this.#exploreControl(own, current)
    else if (control.isEvident) this.#left.push(own)
  }

  #isPromising(control: Control, isRevealed: boolean): boolean {
    const { mostEmptyTries, mostEmptyGestures, mostEmptyPlainTries } = this.#effort
    const emptyTries = this.#emptyTries.get(this.#kindOf(control)) ?? 0
    if (emptyTries >= (isRevealed ? mostEmptyTries.revealed : mostEmptyTries.atLoad)) return false
    if (isRevealed && this.#sinceDiscovery.gestures >= mostEmptyGestures) return false
    return (
      control.isEvident || (emptyTries < mostEmptyTries.plain && this.#sinceDiscovery.plain++ < mostEmptyPlainTries)
    )
  }

  /** Finds the last control of the path. If it is not in the page, uses the controls before it to reveal it. */
  *#reach(route: ControlPath): Steps<Control | undefined> {
    const find = (): Control | undefined => findControls().find(({ key }) => key === route.at(-1))
    let control = find()
    const opener = !control && route.length > 1 && (yield* this.#reach(route.slice(0, -1)))
    if (!opener) return control
    const { element } = opener
    for (const gesture of [
      () => hover(element),
      () => click(element),
      ...entries(element),
      () => otherGestures(element),
    ]) {
      yield* this.#make(gesture)
      if ((control = find())) break
    }
    return control
  }

  *#exploreControl(route: ControlPath, control: Control): Steps {
    const { isEvident } = control
    const kind = this.#kindOf(control)
    const discoveries = (): number => this.#discoveries()
    const before = discoveries()
    const measurements = measurementCount()
    let hasReacted = yield* this.#try(route, () => hover(control.element))
    // The hover, or a router's transition that was still under way, may have drawn it anew.
    const redrawn = !control.element.isConnected && findControls().find(({ key }) => key === control.key)
    const { element } = redrawn || control
    // A second click closes what the first opened; a sorter or a stepper has more to show.
    for (
      let count = 1, hasShownMore = true;
      hasShownMore && count <= this.#effort.mostClicks && element.isConnected;
      count++
    ) {
      const known = discoveries()
      const hasChanged = yield* this.#try(route, () => click(element))
      hasShownMore = hasChanged && (count === 1 || discoveries() > known)
      hasReacted ||= hasChanged
    }
    for (const gesture of entries(element)) hasReacted = (yield* this.#try(route, gesture)) || hasReacted
    const isNew = discoveries() > before
    if (isNew || (isEvident && (this.#emptyTries.get(kind) ?? 0) < this.#effort.few))
      yield* this.#try(route, () => otherGestures(element))
    // What stays open may stand in the way of the next control.
    if (discoveries() > before || (this.#isQuick && hasReacted)) yield* this.#try(route, pressEscape)
    if (isEvident || hasReacted) yield* this.#try(route, () => leave(element), EVENTUALLY)
    // In quick mode, a control that reads the layout is only tried at the next viewport if it revealed new names.
    const isWorthRepeating = !this.#isQuick || discoveries() > before
    if (measurementCount() > measurements && isWorthRepeating) for (const key of route) this.#measuring.add(key)
    this.#emptyTries.set(kind, discoveries() > before ? 0 : (this.#emptyTries.get(kind) ?? 0) + 1)
  }

  /** Makes a gesture and follows up on what it revealed. Tells whether the page changed. */
  *#try(route: ControlPath, gesture: Gesture, horizon = SOON): Steps<boolean> {
    const { changes } = globals.__unladenRecorder
    const before = { changes: changes(), returns: this.#returns }
    yield* this.#make(gesture, horizon)
    const hasChanged = changes() > before.changes && this.#returns === before.returns
    if (hasChanged) yield* this.#exploreAll(route, this.#queueNewControls(isVisible))
    return hasChanged
  }

  *#make(gesture: Gesture, horizon = SOON): Steps {
    if (--this.#budget < 0) throw new OutOfBudget()
    const before = this.#discoveries()
    gesture()
    yield horizon
    if (isOtherPage(location)) {
      this.#returns++
      returnTo(this.#entry)
      yield SOON
    } else this.#entry = currentEntry()
    this.#sinceDiscovery.gestures++
    if (this.#discoveries() > before) this.#sinceDiscovery = { gestures: 0, plain: 0 }
  }
}
