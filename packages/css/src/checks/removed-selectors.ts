import type { Rule } from 'postcss'
import { parsePage } from '../dom/parse.ts'
import { Tree } from '../dom/tree.ts'
import { type ComplexSelector, namesIn } from '../selectors/complex-selector.ts'
import { Matcher } from '../selectors/matcher.ts'
import { parseSheet } from '../sheets/parse.ts'
import { selectorsByRule } from '../sheets/rules.ts'
import { decode } from '#shared/site/encoding'
import { SITE_ORIGIN } from '../site/urls.ts'

interface Selector {
  text: string
  complex: ComplexSelector
}

const CLASS_ATTRIBUTE = /\sclass\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi

/** The selectors that a stylesheet has lost. Nothing is parsed until it is asked. */
export class RemovedSelectors {
  readonly #before: Buffer
  readonly #after: () => Buffer[]
  #found: { selectors: Selector[]; classes: Set<string> } | undefined

  constructor(before: Buffer, after: () => Buffer[]) {
    this.#before = before
    this.#after = after
  }

  /** Whether a page has a class that only removed selectors name. */
  hasClassOf(html: string): boolean {
    const { classes } = this.#find()
    const values = [...html.matchAll(CLASS_ATTRIBUTE)].map((match) => match[1] ?? match[2] ?? match[3] ?? '')
    return values.some((value) => value.split(/\s+/).some((name) => classes.has(name)))
  }

  firstMatchIn(html: string): string | undefined {
    const tree = new Tree([parsePage(html, 'utf-8', `${SITE_ORIGIN}/`).document])
    const matcher = new Matcher(tree, { attributes: true, structure: true })
    return this.#find().selectors.find(({ complex }) => matcher.matches(complex))?.text
  }

  #find(): { selectors: Selector[]; classes: Set<string> } {
    if (this.#found) return this.#found
    const kept = this.#after().flatMap(selectorsIn)
    const keys = new Set(kept.map(({ complex }) => JSON.stringify(complex)))
    const selectors = selectorsIn(this.#before).filter(({ complex }) => !keys.has(JSON.stringify(complex)))
    const keptClasses = new Set(kept.flatMap(classesIn))
    const classes = new Set(selectors.flatMap(classesIn).filter((name) => !keptClasses.has(name)))
    this.#found = { selectors, classes }
    return this.#found
  }
}

const classesIn = ({ complex }: Selector): string[] =>
  namesIn(complex).flatMap(({ kind, name }) => (kind === 'class' ? [name] : []))

/** A rule that is empty, or has only unused custom properties, is removed even where it matches. */
const setsProperty = (rule: Rule): boolean => rule.some((node) => node.type === 'decl' && !node.prop.startsWith('--'))

function selectorsIn(css: Buffer): Selector[] {
  const root = parseSheet('', decode(css).text)
  if ('cause' in root) return []
  return [...selectorsByRule(root)]
    .filter(([rule]) => setsProperty(rule))
    .flatMap(([, selectors]) =>
      selectors.flatMap(({ text, complex }) => (complex ? [{ text: text.trim(), complex }] : [])),
    )
}
