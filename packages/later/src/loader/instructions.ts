/** What the build tells the loader about a script with a name, needs or a trigger, as JSON in `data-later-plan`. */
export interface Plan {
  name: string
  needs: string[]
  /** The tag's real `type`, if it has one. */
  type?: 'module' | undefined
  /** What is released when it has run, if the script releases `name` itself. */
  release?: string | undefined
  /** The trigger of an on-demand script. */
  when?: string | undefined
  /** If a template of links precedes the tag: the name that says that they have loaded. */
  links?: string | undefined
}

/**
 * In `data-later-turn`, which of the page's unmarked scripts a tag waits for: the ones above it that used to block,
 * or all that used to block and the deferred files above it.
 */
export type Turn = 'above' | 'all'
