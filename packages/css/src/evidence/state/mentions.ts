import { TokenIndex, toName } from '../../names/token-index.ts'
import type { Tokens } from '../../names/tokens.ts'
import { Vocabulary } from '../../names/vocabulary.ts'
import { ReferenceGraph, wordsIn } from '../../sheets/definitions.ts'
import type { Sheet } from '../../sheets/sheet.ts'

/** Words from outside the site's stylesheets that may name keyframes, fonts or custom properties. */
export class Mentions {
  readonly #words = new Set<string>()
  readonly #added = new WeakSet<Tokens>()
  readonly #scripts: Tokens[] = []
  readonly #texts = new Set<string>()

  addWords(words: Iterable<string>): void {
    for (const word of words) this.#words.add(word)
  }

  addTokens(all: Iterable<Tokens>): void {
    for (const tokens of all) {
      if (this.#added.has(tokens)) continue
      this.#added.add(tokens)
      this.addWords(tokens.mentions)
      if (tokens.keys.length > 0) this.#scripts.push(tokens)
    }
  }

  addCss(css: string): void {
    if (!this.#texts.has(css)) this.addWords(wordsIn(css))
    this.#texts.add(css)
  }

  /** Takes in the `<style>` elements that are not ours to prune: those that a script or a server wrote. */
  addStyles(styles: string[], own: Iterable<Sheet>): void {
    const ours = new Set([...own].filter(({ span }) => span).map(({ text }) => text.replaceAll(/\r\n?/g, '\n')))
    for (const text of styles) if (!ours.has(text)) this.addCss(text)
  }

  /** Whether a script has a string or key that is this name in another spelling, or could join it from several. */
  isInScripts(name: string): boolean {
    const { letters } = toName(name)
    const hasExactMatch = (tokens: Tokens): boolean =>
      TokenIndex.for(tokens).hasPart(letters) || TokenIndex.for(tokens).hasKey(letters)
    return this.#scripts.some(hasExactMatch) || new Vocabulary(this.#scripts).canJoin(name)
  }

  /** A new graph in which these words are in use. */
  toGraph(): ReferenceGraph {
    const graph = new ReferenceGraph()
    graph.mention(this.#words)
    return graph
  }
}
