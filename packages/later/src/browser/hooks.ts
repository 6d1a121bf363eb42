/** A starter stands for the demand for its script; nothing stands for the step of a script that has none. */
export type Name = unknown

export interface Starter {
  (): void
  _watched?: boolean
}

/** What the parts of the loader share beyond the public calls. */
export interface Loader extends Later {
  /** A script's starter is itself a name, released when the script is asked for. */
  (starter: Starter, fn: () => void): void
  /** Looks for new inert tags. */
  _scan(): void
  _sets: [released: Set<Name>, failures: Map<Name, unknown>, starters: Map<Name, Starter>]
  /** Set by the triggers part, so that a second copy of it does nothing. */
  _watched?: boolean
  /** The same for the part that replays ready events. */
  _replays?: boolean
  /** Set by the part for consent tools. True if the tag is not to run now; the part then sees to `run`. */
  _holds?(tag: HTMLScriptElement, run: () => void): boolean
}
