/** In ms. Timers up to this long count as part of a gesture's effect, such as opening a toast. */
export const SOON = 1000
/** In ms. Longer timers tend to undo the effect, so they run only when the explorer leaves the control. */
export const EVENTUALLY = 30_000

/** Yields, after each gesture, the longest timer that should be run before the next. */
export type Steps<Result = void> = Generator<number, Result, void>

export class OutOfBudget extends Error {}

/** How hard the explorer tries. */
export interface Effort {
  /**
   * How many controls of one kind in a row may show nothing new before the rest of that kind are skipped. The limit
   * differs for controls present at load, controls that a gesture revealed, and elements not marked as controls.
   */
  mostEmptyTries: { atLoad: number; revealed: number; plain: number }
  /** How many controls of a kind get `otherGestures`. Any control that showed something new gets them too. */
  few: number
  mostClicks: number
  mostScreens: number
  /** After so many gestures in a row have shown nothing new, only the controls that were there at load are tried. */
  mostEmptyGestures: number
  /** Elements not marked as controls are skipped after this many of them in a row have shown nothing new. */
  mostEmptyPlainTries: number
}

/** Used without the guard, where a state that the explorer misses loses its CSS. */
export const THOROUGH: Effort = {
  mostEmptyTries: { atLoad: 60, revealed: 12, plain: 60 },
  few: 2,
  mostClicks: 12,
  mostScreens: 30,
  mostEmptyGestures: Infinity,
  mostEmptyPlainTries: Infinity,
}

/**
 * Used with the guard, where a missed state only costs one request. Only new names count as discoveries, because a
 * selector made only of names that were already seen is kept anyway.
 */
export const QUICK: Effort = {
  mostEmptyTries: { atLoad: 3, revealed: 2, plain: 1 },
  few: 1,
  mostClicks: 6,
  mostScreens: 4,
  mostEmptyGestures: 150,
  mostEmptyPlainTries: 25,
}
