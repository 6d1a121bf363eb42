import type { Progress, Route } from '../../evidence/protocol.ts'
import { globals } from '../globals.ts'
import { type Control, findControls, isVisible } from './controls.ts'
import { click, entries, type Gesture, hover, leave, otherGestures, press, pressEscape, scrollTo } from './gestures.ts'
import { unnoticed } from './watch.ts'

/** Timers up to this long belong to a gesture's effect. Longer ones tend to undo it, so they run afterwards. */
const SOON = 1000
const EVENTUALLY = 30_000
const MOST_CLICKS = 12
const MOST_SCREENS = 30
/** After so many controls of one kind in a row have shown nothing new, the rest of a long list is passed over. */
const MOST_FRUITLESS = { atLoad: 60, revealed: 12 }

/** Yields the horizon that the page should settle to after each gesture. */
type Steps<Result = void> = Generator<number, Result, void>

export class OutOfBudget extends Error {}

/** Works each control, and straight after it those that it revealed, while they are still there. */
export class Explorer {
  readonly #claimed: Set<string>
  readonly #fruitless: Map<string, number>
  readonly #left: Route[] = []
  readonly #resumed: Route[] | undefined
  #budget: number

  constructor(progress: Progress) {
    this.#claimed = new Set(progress.claimed)
    this.#fruitless = new Map(progress.fruitless)
    this.#resumed = progress.left
    this.#budget = progress.budget
  }

  get progress(): Progress {
    return { claimed: [...this.#claimed], fruitless: [...this.#fruitless], left: this.#left, budget: this.#budget }
  }

  *run(): Steps {
    globals.__unladenRecorder.markLoaded()
    if (this.#resumed) return yield* this.#resume(this.#resumed)
    yield* this.#scroll()
    yield* this.#workNew([], isVisible)
    // What is still hidden may be shown by `:hover`, or on another screen.
    yield* this.#workNew([], ({ isEvident }) => isEvident)
    for (const key of ['Tab', 'ArrowRight', 'ArrowLeft', '/', '?', 'Escape']) {
      yield* this.#try([], () => press(document.body ?? document, key))
    }
  }

  *#resume(routes: Route[]): Steps {
    let isPristine = true
    for (const route of routes) {
      const control = yield* this.#reach(route)
      // What cannot be reached even on a fresh page was a passing thing.
      if (!control && !isPristine) this.#left.push(route)
      if (control) yield* this.#work(route, control)
      isPristine &&= !control
    }
  }

  *#scroll(): Steps {
    const scrolls = (element: Element): boolean =>
      element.scrollHeight > element.clientHeight + 1 && /auto|scroll/.test(getComputedStyle(element).overflowY)
    const panes = unnoticed(() => [...document.querySelectorAll('body, body *')].filter(scrolls))
    for (const pane of [document.scrollingElement ?? document.documentElement, ...panes.slice(0, MOST_SCREENS)]) {
      const screen = unnoticed(() => Math.max(pane.clientHeight, pane.scrollHeight / MOST_SCREENS))
      for (let count = 1; count <= MOST_SCREENS && (count - 1) * screen < pane.scrollHeight - screen; count++) {
        yield* this.#make(() => scrollTo(pane, count * screen))
      }
      if (pane.scrollTop > 0) yield* this.#make(() => scrollTo(pane, 0))
    }
  }

  *#workNew(route: Route, isWanted: (control: Control) => boolean): Steps {
    const found = findControls().filter((control) => !this.#claimed.has(control.key) && isWanted(control))
    for (const { key } of found) this.#claimed.add(key)
    for (const control of found) {
      const patience = route.length === 0 ? MOST_FRUITLESS.atLoad : MOST_FRUITLESS.revealed
      if ((this.#fruitless.get(control.kind) ?? 0) >= patience) continue
      const own = [...route, control.key]
      // A plain element that has gone is not worth a search.
      const current = control.element.isConnected ? control : control.isEvident && (yield* this.#reach(own))
      if (current) yield* this.#work(own, current)
      else if (control.isEvident) this.#left.push(own)
    }
  }

  /** Finds a control, working those that lead to it as far as that takes. */
  *#reach(route: Route): Steps<Control | undefined> {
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

  *#work(route: Route, { element, kind, isEvident }: Control): Steps {
    const { discoveries } = globals.__unladenRecorder
    const before = discoveries()
    const hasHovered = yield* this.#try(route, () => hover(element))
    let hasReacted = hasHovered
    // A second click closes what the first opened; a sorter or a stepper has more to show.
    for (let count = 1, isFruitful = true; isFruitful && count <= MOST_CLICKS && element.isConnected; count++) {
      const known = discoveries()
      const hasChanged = yield* this.#try(route, () => click(element))
      isFruitful = hasChanged && (count === 1 || discoveries() > known)
      hasReacted ||= hasChanged
    }
    for (const gesture of entries(element)) hasReacted = (yield* this.#try(route, gesture)) || hasReacted
    if (isEvident || hasReacted) {
      hasReacted = (yield* this.#try(route, () => otherGestures(element))) || hasReacted
      yield* this.#try(route, () => (hasReacted && pressEscape(), leave(element)), EVENTUALLY)
    }
    this.#fruitless.set(kind, discoveries() > before ? 0 : (this.#fruitless.get(kind) ?? 0) + 1)
  }

  /** Makes a gesture and follows up on what it revealed. Tells whether the page changed. */
  *#try(route: Route, gesture: Gesture, horizon = SOON): Steps<boolean> {
    const { changes } = globals.__unladenRecorder
    const before = changes()
    yield* this.#make(gesture, horizon)
    const hasChanged = changes() > before
    if (hasChanged) yield* this.#workNew(route, isVisible)
    return hasChanged
  }

  *#make(gesture: Gesture, horizon = SOON): Steps {
    if (--this.#budget < 0) throw new OutOfBudget()
    gesture()
    yield horizon
  }
}
