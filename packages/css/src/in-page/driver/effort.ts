/** Timers up to this long belong to a gesture's effect. Longer ones tend to undo it, so they run afterwards. */
export const SOON = 1000
export const EVENTUALLY = 30_000

/** Yields, after each gesture, the longest timer that should be run before the next. */
export type Steps<Result = void> = Generator<number, Result, void>

export class OutOfBudget extends Error {}

/** How hard the explorer tries. */
export interface Effort {
  /** After so many controls of one kind in a row have shown nothing new, the rest of a long list is passed over. */
  patience: { atLoad: number; revealed: number; plain: number }
  /** The rarer gestures are tried on so many of a kind, and on any that had something new to show. */
  few: number
  mostClicks: number
  mostScreens: number
  /** After so many gestures in a row have shown nothing new, only the controls that were there at load are tried. */
  mostDry: number
  /** Plain elements are passed over after so many of them in a row have shown nothing new. */
  mostDryPlain: number
}

/** A state that is missed here breaks a page. */
export const THOROUGH: Effort = {
  patience: { atLoad: 60, revealed: 12, plain: 60 },
  few: 2,
  mostClicks: 12,
  mostScreens: 30,
  mostDry: Infinity,
  mostDryPlain: Infinity,
}

/** With the guard it costs one request. Only new names count then, as the guard keeps all that is made of known ones. */
export const QUICK: Effort = {
  patience: { atLoad: 3, revealed: 2, plain: 1 },
  few: 1,
  mostClicks: 6,
  mostScreens: 4,
  mostDry: 150,
  mostDryPlain: 25,
}
