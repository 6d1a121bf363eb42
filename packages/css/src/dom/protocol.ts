// What the programs in src/in-page offer to the Node side, through globals.
import type { RecordedDocument } from './record.ts'

/** Watches a document without changing how it behaves. */
export interface Recorder {
  /** Grows with every change to the DOM. */
  changes(): number
  /** Grows only with changes of a kind that has not been seen yet. */
  discoveries(): number
  /** Elements that appear from now on count as `late`. */
  markLoaded(): void
  /** The document, and every shadow root in it, closed ones too. */
  roots(): (Document | ShadowRoot)[]
  snapshot(): RecordedDocument
}

/** The keys of the controls that have to be worked, one after another, to reach the last. */
export type Route = string[]

/** How far the working of a page's controls has come. It is carried over when the page is loaded again. */
export interface Progress {
  /** Keys of the controls that have been found, here or on a page like this. */
  claimed: string[]
  /** Keys of the controls that made a script measure the screen, and of those that lead to them. */
  measuring: string[]
  /** Controls that had gone from the page when their turn came. Missing at the start. */
  left?: Route[]
  /** For each kind of control, how many in a row have shown nothing new. */
  fruitless: [kind: string, count: number][]
  budget: number
}

/** Scripts that have asked for a size or a media query may act differently on another screen. Others at most on a resize. */
export type Interest = 'measures' | 'listens' | 'none'

/** Runs a page's clock, keeps it from leaving, and works its controls. */
export interface Driver {
  /** Does some of what the page is waiting for, timers up to `horizon` ms included. False if there is nothing. */
  advance(horizon: number): Promise<boolean>
  /** Lets `advance` start afresh on timers and frames, of which a page may have an endless supply. */
  rewind(): void
  interestInScreen(): Interest
  /** Stops timers and frames for good. */
  freeze(): void
  hasStored(): boolean
  /** Stops the page, and clears what it has stored for the tab. */
  forget(): void
  begin(progress: Progress): void
  /** Makes the next gesture and advances once, or gives the progress when none is left. */
  step(): Promise<{ horizon: number; isBusy: boolean } | Progress>
  /** Selectors that scripts have looked for in vain. */
  misses(): string[]
}

export interface StyleDifference {
  element: string
  property: string
  before: string
  after: string
}

export interface StyleComparer {
  remember(): Promise<void>
  firstDifference(): Promise<StyleDifference | undefined>
}

export interface PageGlobals {
  __unladenRecorder: Recorder
  __unladenDriver: Driver
  __unladenStyles: StyleComparer
  /** Set where a page may navigate, and takes its record before it does. */
  __unladenLeaving?: (snapshot: string) => void
}

/** JSON crosses to Node far faster than objects do. */
export const SNAPSHOT = 'JSON.stringify(__unladenRecorder.snapshot())'
