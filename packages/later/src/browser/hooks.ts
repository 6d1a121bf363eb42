/** Asks for a script. `onDemand` asks for the on-demand scripts that it needs, too. */
export interface ScriptRequest {
  (onDemand?: boolean): void
  _watched?: boolean
}

/** A request is itself a name, which is released when its script is asked for. */
export type Name = string | ScriptRequest

/** What the parts of the loader share beyond the public calls. */
export interface Loader extends Later {
  (request: ScriptRequest, fn: () => void): void
  /** Looks for new tags. */
  _scan(): void
  _released: Set<Name>
  _failures: Map<Name, unknown>
  _requests: Map<Name, ScriptRequest>
  /** Set by the modules part. */
  _import?(url: string): Promise<unknown>
  /** Set by the triggers part, so that a second copy of it does nothing. */
  _watched?: boolean
  /** The same for the part that replays ready events. */
  _replays?: boolean
  /** Set by the part for consent tools. True if the tag is not to run now; the part then sees to `run`. */
  _holds?(tag: HTMLScriptElement, run: () => void): boolean
}

declare global {
  interface Document {
    /** Set by `unladen-css` while the stylesheets that it has taken off the critical path are on their way. */
    unladenStyles?: Promise<unknown> | undefined
  }
}
