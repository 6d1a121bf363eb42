import type { Demand } from '../loader/instructions.ts'

/** What the parts of the loader share beyond the public calls. */
export interface Loader extends Later {
  /** An on-demand tag is itself a name, released when it is asked for. */
  (tag: HTMLScriptElement, fn: () => void): void
  /** Looks for new inert tags. */
  _scan(): void
  /** Set by the triggers part, which the build adds to every page that has an on-demand tag. */
  _watch(tag: HTMLScriptElement, name: string, demand: Demand): void
}
