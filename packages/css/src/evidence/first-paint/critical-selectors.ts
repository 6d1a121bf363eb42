import type { Tree, TreeElement } from '../../dom/tree.ts'
import type { Tokens } from '../../names/tokens.ts'
import { Vocabulary } from '../../names/vocabulary.ts'
import type { ComplexSelector } from '../../selectors/complex-selector.ts'
import { Matcher, UNCERTAIN } from '../../selectors/matcher.ts'
import type { Selector } from '../../sheets/sheet.ts'

/** The code that may make a visitor's first paint differ from what the build saw. */
export interface FirstPaintCode {
  /** Scripts that run before first paint. */
  early: Set<Tokens>
  /** Those of them that are in `<body>`, and so can change more than `<html>`. */
  earlyInBody: Set<Tokens>
  /** What may name the values that an early script takes from storage. */
  stored: Tokens[]
  /** For a page that was not opened: what its scripts did as they loaded other pages. */
  elsewhere: Tokens[]
}

/** The selectors that a page's critical CSS is made of. */
export interface CriticalSelectors {
  /** They match as the page loads. */
  used: Selector[]
  /** They would match if an early script set a class or an attribute on `<html>` or `<body>`, as for a saved theme. */
  byRootState: Selector[]
  /** The same for a name that such a script takes from storage, where another script has put it. */
  byStoredState: Selector[]
}

/** Picks the critical selectors from those that a page uses or could use. */
export class CriticalFinder {
  readonly found: CriticalSelectors = { used: [], byRootState: [], byStoredState: [] }
  readonly #atLoad: Matcher[] = []
  readonly #atRoot: Matcher[] = []
  readonly #fromStorage: Matcher | undefined

  constructor(tree: Tree, { early, earlyInBody, stored, elsewhere }: FirstPaintCode) {
    if (elsewhere.length > 0) this.#atLoad.push(new Matcher(tree, UNCERTAIN, new Vocabulary(elsewhere)))
    // The build starts with empty storage, so it never sees a sidebar that was closed on an earlier visit.
    // So assume that an early script which uses storage (`share`) may set its classes on any element.
    const restoring = [...earlyInBody, ...[...early].filter(waitsForReady)].filter(usesStorage)
    if (restoring.length > 0) this.#atLoad.push(markingMatcher(tree, restoring))
    if (early.size > 0) this.#atRoot.push(markingMatcher(tree, [...early], ({ tag }) => tag === 'html'))
    if (earlyInBody.size > 0) this.#atRoot.push(markingMatcher(tree, [...earlyInBody], ({ tag }) => tag === 'body'))
    const roots = earlyInBody.size > 0 ? ['html', 'body'] : ['html']
    if (stored.length > 0) this.#fromStorage = markingMatcher(tree, stored, ({ tag }) => roots.includes(tag))
  }

  addUsed(selector: Selector): void {
    this.found.used.push(selector)
  }

  addPossible(selector: Selector, complex: ComplexSelector): void {
    if (this.#atLoad.some((matcher) => matcher.matches(complex))) this.found.used.push(selector)
    else if (this.#atRoot.some((matcher) => matcher.matches(complex))) this.found.byRootState.push(selector)
    else if (this.#fromStorage?.matches(complex)) this.found.byStoredState.push(selector)
  }
}

const waitsForReady = ({ abilities }: Tokens): boolean => abilities.includes('wait-for-ready')
const usesStorage = ({ abilities }: Tokens): boolean => abilities.includes('share')

/** For code that gives classes and attributes to the elements which are there, and adds none. */
function markingMatcher(tree: Tree, code: Tokens[], reaches?: (element: TreeElement) => boolean): Matcher {
  const vocabulary = new Vocabulary(code)
  return new Matcher(tree, UNCERTAIN, {
    reaches,
    can: () => false,
    hasTag: () => false,
    hasName: (name) => vocabulary.hasName(name),
    hasAttribute: (simple) => vocabulary.hasAttribute(simple),
  })
}
