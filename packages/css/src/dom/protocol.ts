// What the programs in src/in-page offer to the Node side, through globals.
import type { RecordedDocument } from './record.ts'

/** Watches a document without changing how it behaves. */
export interface Recorder {
  /** Grows with every change to the DOM. */
  changes(): number
  /** Grows only with changes of a kind that has not been seen yet. */
  discoveries(): number
  /** The tags, classes and attributes that have been seen, and the values that attributes were changed to. */
  names(): Set<string>
  /** Elements that appear from now on count as `late`. */
  markLoaded(): void
  /** The document, and every shadow root in it, closed ones too. */
  roots(): (Document | ShadowRoot)[]
  /** An observer for a frame whose own would never be called. */
  lendObserver(take: (records: MutationRecord[]) => void): MutationObserver
  snapshot(): RecordedDocument
}

/** The keys of the controls that have to be used, one after another, to reach the last. */
export type ControlPath = string[]

/** How far the exploring of a page has come. It is carried over when the page is loaded again. */
export interface ExplorerProgress {
  /** Keys of the controls that have been found, here or on a page like this. */
  queued: string[]
  /** Keys of the controls that made a script measure the screen, and of those that lead to them. */
  measuring: string[]
  /** Controls that had gone from the page when their turn came. Missing at the start. */
  left?: ControlPath[]
  /** For each kind of control, how many in a row have shown nothing new. */
  emptyTries: [kind: string, count: number][]
  budget: number
  /** In-app routes that showed new names on a first look, and are still to be explored in depth. */
  routes: string[]
  /** Set after that first look, if it left the page changed. */
  needsReload?: boolean
  /** Set if only new names are looked for: those that have been seen, here or on a page like this. */
  names?: string[] | undefined
}

export type Pass = 'routes' | 'controls'

/** The same for `/a`, `/a/`, `/a.html` and `/a/index.html`, which hosts and routers take for one page. */
export const pagePathOf = ({ pathname }: { pathname: string }): string =>
  pathname.replace(/(?:\/index)?(?:\.html?)?\/?$/, '')

/** What a page's scripts have taken notice of. */
export interface Interest {
  /** They asked for a size or a media query, and so may act differently on another screen. */
  measures: boolean
  /** They would act on a resize. */
  listens: boolean
  /** They asked for something that follows from the sheets. */
  readsStyles: boolean
  /** The URLs of the stylesheets whose rules they read or edited. */
  accessedSheets: string[]
}

/** Runs a page's clock, keeps it from leaving, and explores it. */
export interface Driver {
  /**
   * Does some of what the page is waiting for, timers up to `horizon` ms included. False if there is nothing.
   * A page may have an endless supply of timers and frames, so only so many are run until it starts `afresh`.
   */
  advance(horizon: number, afresh: boolean): Promise<boolean>
  interest(): Interest
  hasStored(): boolean
  /** Stops the page, and clears what it has stored for the tab. */
  forget(): void
  /**
   * Starts a pass over the page: one visit to each in-app route, or the exploring of its controls.
   * `pages` are those of the site, by `pagePathOf`. They are explored on their own, and never from another page.
   */
  begin(pass: Pass, progress: ExplorerProgress, pages: string[]): void
  /** Makes the next gesture and advances once, or gives the progress when none is left. */
  step(): Promise<{ horizon: number; isBusy: boolean } | ExplorerProgress>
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
  /** Compares the page as it is now. */
  compare(): Promise<void>
  /** Compares it from now on, whenever it changes in a new way. */
  watch(): void
}

/** What a page that compares its styles asks for at `COMPARISON_DATA_PATH`. */
export interface ComparisonData {
  /** The text of each `<style>` that has changed. */
  styles: [written: string, original: string][]
  /** The file names of the sheets that have changed, which may be served by another host. */
  changedNames: string[]
  /** Shapes that other pages have compared. */
  known: number[]
}

/** What such a page tells. */
export interface StyleFinding {
  /** Shapes that it has compared. */
  shapes?: number[]
  difference?: (StyleDifference & { width: number }) | undefined
  /** The URL of a script or sheet that the browser did not accept, or what kind of inline code. */
  refused?: string
}

export const COMPARISON_DATA_PATH = '/.unladen-comparison'
const ORIGINAL = 'unladen-original'

/** The address at which a sheet is served as it was before it was changed. */
export const asOriginal = (url: string): string =>
  `${url.replace(/#.*/, '')}${url.includes('?') ? '&' : '?'}${ORIGINAL}`
export const isOriginal = (url: string): boolean => url.endsWith(ORIGINAL)

export interface PageGlobals {
  __unladenRecorder: Recorder
  __unladenDriver: Driver
  __unladenStyles: StyleComparer
  /** Takes a `Finding`, as JSON. */
  __unladenFinding?: (finding: string) => void
  /** Takes the address of a socket that the page was not let open. */
  __unladenSocket?: (url: string) => void
  /** Set where a page may navigate, and takes its record before it does. */
  __unladenLeaving?: (snapshot: string) => void
}

/** JSON crosses to Node far faster than objects do. */
export const SNAPSHOT = 'JSON.stringify(__unladenRecorder.snapshot())'

/** What the build asks a page whose load it compares with another's. */
export interface LoadSetup {
  /** The families that the page's stylesheets declare. */
  webFonts: string[]
  /** Whether timers wait for `releaseTimers`. */
  holdsTimers: boolean
}

export interface LoadCheck {
  releaseTimers(): void
  /** Resolves once the page has painted, and gains no more elements. */
  rest(): Promise<void>
  /** The layout shift since the last call. */
  takeShift(): number
  /** Whether any text or picture can be seen, or is about to fade in. */
  showsContent(): boolean
  /** Each run of text that is not hidden, without its spaces and digits: all, or those that the screen shows. */
  texts(where: 'page' | 'screen'): string[]
  /** Each element that can be seen: its tag and classes, its width and its height. */
  state(): string[]
}
