import type { ChildNode, Root, Rule } from 'postcss'
import type { DecodedText } from '#shared/site/encoding'
import type { ParsedSelector } from '../selectors/parse.ts'
import type { SheetMap } from './source-map.ts'

/** A selector, and the evidence that has been gathered for it. Pages are named by their index. */
export interface Selector extends ParsedSelector {
  /** Why it stays, whatever the evidence. */
  kept: string | undefined
  usedOn: Set<number>
  possibleOn: Set<number>
  /** The file that could make it match, on the first page where one could. */
  script?: { page: number; source: string }
  /** Why `observed` evidence cannot rule it out. */
  unobserved?: string
}

/** A stylesheet of the site: a file, or a `<style>` in one. */
export interface Sheet {
  name: string
  /** The file that holds it. */
  path: string
  file: Omit<DecodedText, 'asInBrowser'>
  text: string
  /** Where a `<style>`'s text stands within its page. */
  span?: { start: number; end: number; line: number }
  /** Its rules may go into critical CSS, but it is not ours to change. */
  isOnCdn?: boolean
  /** Missing if it was not or could not be parsed. */
  root?: Root
  map?: SheetMap
  /** Why it has no `root`. */
  whyUnparsed?: string
  rules: Map<Rule, Selector[]>
  /** Selectors by a class that they cannot match without, so that a page need not try the rest. */
  byClass: Map<string | undefined, Selector[]>
  keptNodes: Set<ChildNode>
}
