/**
 * What the build tells the loader about one inert tag, as JSON in `data-later-plan`. A list, not an object, because
 * keys would cost bytes in the loader and on every tag.
 */
export type Plan = [
  name: string,
  needs: string[],
  /** The tag's real `type`. */
  type?: string,
  /** Released when the script's turn is over, however it went. Document order is a chain of steps. */
  step?: string | null,
  /** Released on success: `name`, unless the script releases that itself. */
  release?: string,
  demand?: Demand,
]

/** The trigger of an on-demand script; and, if a template of links precedes it, the name that says they are in. */
export type Demand = [when: string, linked?: string]
