// What the build hands to the runtime in a user's server, as JSON.
// A name is `.class`, `#id`, `tag`, `[attribute]` or `@word`, in lower case. The words are those by which CSS refers to
// custom properties, keyframes and fonts.

/** Stands in a rule's text for the folder of its stylesheet's URL. */
export const FOLDER = '\u0001'

/**
 * A rule, or some declarations of one. The numbers point into `RuleIndex.blocks` and `RuleIndex.names`.
 * - `blocks`: what encloses it, from the outermost in.
 * - `needs`: it may apply if a page has all names of one of these lists.
 * - `uses`: the words that count as present once it does.
 */
export type IndexedRule = [css: string, blocks: number[], needs: number[][], uses: number[]]

export interface IndexedSheet {
  /** From the site's root, or absolute if it is on a CDN. */
  url: string
  /** Whether the name of its file has a hash, and so tells it under any host and base. */
  isHashed: boolean
  /** As visitors get it. */
  gzippedSize: number
  /** Gzipped bytes for each character of its rules. */
  ratio: number
  /** In the order of the cascade, with those of its imports. */
  rules: IndexedRule[]
}

/** A selector's test of an element's position among its siblings. */
export interface PositionRule {
  /** The names of the element. */
  own: string[]
  /** Those of its parent, or if the selector does not tell, of its ancestors and earlier siblings. */
  around: string[]
  fromEnd: boolean
  isFirstOrLast: boolean
}

export interface RuleIndex {
  names: string[]
  /** The preludes of at-rules, and the selectors of rules that are indexed in parts. */
  blocks: string[]
  sheets: IndexedSheet[]
  /** The words that the site's scripts may put into styles. */
  inScripts: number[]
  /** The names that a script may take from storage and put on `<html>` or `<body>`. */
  stored: number[]
  positions: PositionRule[]
}

export interface PrunedFile {
  /** The part of the URL that differs from the original's, and what that has instead. */
  swap: [pruned: string, full: string]
  /** The guard's regular expression for the names that call for the original. */
  pattern: string
  /** The original's SRI hash. */
  integrity: string
  /** Whether the client's code has the URL, and so may look for its link or add one. */
  isInCode: boolean
}

export interface GuardData {
  /** The code of the inline script, unless there is to be none. */
  initScript: string
  /** The attributes of the tag for the guard's file. */
  attributes: string
  integrity: string
  files: PrunedFile[]
  /** The attributes whose values the guard watches. */
  valued: string[]
}

export interface CriticalData {
  /** A `RuleIndex` as text, which starts a server sooner than code does. */
  index: string
  /** The inline scripts. */
  defer: string
  barrier: string
  /** A regular expression for an inline script that has to wait for the stylesheets. */
  readsStyles: string
}

export interface ServerData {
  guard?: GuardData
  critical?: CriticalData
  /** What a policy must list to allow our scripts. */
  scriptHashes: string[]
  /** Whether the client's code hydrates the whole document, and so puts up with our tags only at the end of the head. */
  hydratesDocument: boolean
}
