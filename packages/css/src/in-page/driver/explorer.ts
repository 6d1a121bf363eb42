import type { Progress, Route } from '../../dom/protocol.ts'
import { globals } from '../globals.ts'
import { type Control, findControls, isVisible } from './controls.ts'
import { entries } from './fields.ts'
import { click, type Gesture, hover, leave, otherGestures, scrollTo } from './gestures.ts'
import { press, pressEscape, SHORTCUT_KEYS } from './keys.ts'
import { hasShortcuts, measurementCount, unnoticed } from './watch.ts'

/** Timers up to this long belong to a gesture's effect. Longer ones tend to undo it, so they run afterwards. */
const SOON = 1000
const EVENTUALLY = 30_000
const KEYBOARD = 'keyboard'
const MOST_CLICKS = 12
const MOST_SCREENS = 30
const FEW = 2
/** After so many controls of one kind in a row have shown nothing new, the rest of a long list is passed over. */
const MOST_FRUITLESS = { atLoad: 60, revealed: 12 }

/** Yields the horizon that the page should settle to after each gesture. */
type Steps<Result = void> = Generator<number, Result, void>

export class OutOfBudget extends Error {}

/** Works each control, and straight after it those that it revealed, while they are still there. */
export class Explorer {
  readonly #claimed: Set<string>
  readonly #fruitless: Map<string, number>
  readonly #measuring: Set<string>
  readonly #left: Route[] = []
  readonly #resumed: Route[] | undefined
  #budget: number

  constructor(progress: Progress) {
    this.#claimed = new Set(progress.claimed)
    this.#fruitless = new Map(progress.fruitless)
    this.#measuring = new Set(progress.measuring)
    this.#resumed = progress.left
    this.#budget = progress.budget
  }

  get progress(): Progress {
    return {
      claimed: [...this.#claimed],
      measuring: [...this.#measuring],
      fruitless: [...this.#fruitless],
      left: this.#left,
      budget: this.#budget,
    }
  }

  *run(): Steps {
    globals.__unladenRecorder.markLoaded()
    if (this.#resumed) return yield* this.#resume(this.#resumed)
    yield* this.#scroll()
    // The controls that are there now are claimed first, so that they do not count as revealed by a key.
    const present = this.#claim(isVisible)
    yield* this.#pressKeys()
    yield* this.#workAll([], present)
    // What is still hidden may be shown by `:hover`, or on another screen.
    yield* this.#workAll(
      [],
      this.#claim(({ isEvident }) => isEvident),
    )
  }

  *#pressKeys(): Steps {
    if (this.#claimed.has(KEYBOARD) || !hasShortcuts()) return
    this.#claimed.add(KEYBOARD)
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

  #claim(isWanted: (control: Control) => boolean): Control[] {
    const found = findControls().filter((control) => !this.#claimed.has(control.key) && isWanted(control))
    for (const { key } of found) this.#claimed.add(key)
    return found
  }

  *#workAll(route: Route, found: Control[]): Steps {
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
    const measurements = measurementCount()
    let hasReacted = yield* this.#try(route, () => hover(element))
    // A second click closes what the first opened; a sorter or a stepper has more to show.
    for (let count = 1, isFruitful = true; isFruitful && count <= MOST_CLICKS && element.isConnected; count++) {
      const known = discoveries()
      const hasChanged = yield* this.#try(route, () => click(element))
      isFruitful = hasChanged && (count === 1 || discoveries() > known)
      hasReacted ||= hasChanged
    }
    for (const gesture of entries(element)) hasReacted = (yield* this.#try(route, gesture)) || hasReacted
    const isNew = discoveries() > before
    // The rarer gestures are tried on the first few of a kind, and on any that had something new to show.
    if (isNew || (isEvident && (this.#fruitless.get(kind) ?? 0) < FEW))
      yield* this.#try(route, () => otherGestures(element))
    if (discoveries() > before) yield* this.#try(route, pressEscape)
    if (isEvident || hasReacted) yield* this.#try(route, () => leave(element), EVENTUALLY)
    if (measurementCount() > measurements) for (const key of route) this.#measuring.add(key)
    this.#fruitless.set(kind, discoveries() > before ? 0 : (this.#fruitless.get(kind) ?? 0) + 1)
  }

  /** Makes a gesture and follows up on what it revealed. Tells whether the page changed. */
  *#try(route: Route, gesture: Gesture, horizon = SOON): Steps<boolean> {
    const { changes } = globals.__unladenRecorder
    const before = changes()
    yield* this.#make(gesture, horizon)
    const hasChanged = changes() > before
    if (hasChanged) yield* this.#workAll(route, this.#claim(isVisible))
    return hasChanged
  }

  *#make(gesture: Gesture, horizon = SOON): Steps {
    if (--this.#budget < 0) throw new OutOfBudget()
    gesture()
    yield horizon
  }
}
