import type { AttributeSelector, NamedSelector } from '../selectors/complex-selector.ts'
import { memoize } from '#shared/support/memoize'
import { CombinedIndex, type NameIndex } from './combined-index.ts'
import type { Tokens } from './tokens.ts'
import { type Ability, IMPLIED_BY, REFLECTED_BY } from './platform.ts'
import { sourceOf } from './source-of.ts'
import { type Name, TokenIndex, toName } from './token-index.ts'

/** Most names are asked about on every page. */
const nameFor = memoize(toName, 100_000)

/** All that a page's code and data, taken together, could do to it. */
export class Vocabulary {
  readonly #tokenIndexes: TokenIndex[]
  /** The same files, with those that other pages have too as one. */
  readonly #nameIndexes: NameIndex[]
  readonly #joinable: NameIndex[]
  readonly #abilities: Set<Ability>
  readonly #answers: Map<string, boolean>
  readonly #isPart = memoize((text) => this.#joinable.some((tokenIndex) => tokenIndex.hasPart(text)))
  readonly #canFollow = memoize(
    (text) => /^\d+$/.test(text) || this.#isPart(text) || this.#joinable.some((tokenIndex) => tokenIndex.hasKey(text)),
  )

  constructor(sources: Tokens[]) {
    this.#tokenIndexes = sources.map((tokens) => TokenIndex.for(tokens))
    const shared = CombinedIndex.for(this.#tokenIndexes.filter(({ isShared }) => isShared))
    const own = this.#tokenIndexes.filter(({ isShared }) => !isShared)
    // With no file of its own, it gives the answers that it gave on the last page.
    this.#answers = own.length === 0 ? shared.answers : new Map()
    this.#nameIndexes = [shared, ...own]
    this.#joinable = [shared, ...own.filter(({ tokens }) => tokens.parts.length + tokens.keys.length > 0)]
    this.#abilities = new Set(sources.flatMap(({ abilities }) => abilities))
    if (this.#abilities.has('create-any')) this.#abilities.add('create').add('move').add('remove')
  }

  can(ability: Ability): boolean {
    return this.#abilities.has(ability)
  }

  hasName(text: string): boolean {
    let answer = this.#answers.get(text)
    if (answer === undefined) {
      const name = nameFor(text)
      answer = !name.hasLetter || this.#nameIndexes.some((index) => index.matchesName(name)) || this.#joins(name)
      this.#answers.set(text, answer)
    }
    return answer
  }

  /** Whether the code could join the name from several strings, or from a string and an unknown value. */
  canJoin(text: string): boolean {
    const name = nameFor(text)
    return this.#tokenIndexes.some((tokenIndex) => tokenIndex.fits(name)) || this.#joins(name)
  }

  hasTag(tag: string): boolean {
    return (
      this.can('create-any') || this.hasName(tag) || IMPLIED_BY.get(tag)?.some((other) => this.hasTag(other)) === true
    )
  }

  /** Values are often computed, so an attribute that can be named can have any. */
  hasAttribute({ name, operator, value }: AttributeSelector): boolean {
    if (name === 'style' || ((name === 'class' || name === 'id') && !operator)) return true
    if (name === 'class' || name === 'id') return value.split(/\s+/).every((part) => this.#hasPartOfName(part))
    const spellings = [name, name.replace(/^(?:data|aria)-/, ''), ...(REFLECTED_BY.get(name) ?? [])]
    return spellings.some((spelling) => this.hasName(spelling))
  }

  /** The file that does most to explain a selector which asks for these names. */
  sourceOf(simples: NamedSelector[], isOnPage: (simple: NamedSelector) => boolean): string | undefined {
    const names = simples.map((simple) => ({
      name: nameFor(simple.name.replace(/^data-/, '')),
      isOnPage: isOnPage(simple),
    }))
    return sourceOf(names, this.#tokenIndexes)
  }

  /** Whether the name is a whole string followed by strings, keys and numbers, with what the code puts between them. */
  #joins({ words, letters, spelled }: Name): boolean {
    if (
      (spelled.includes('-') && !this.can('join-with-dash')) ||
      (spelled.includes('_') && !this.can('join-with-underscore'))
    )
      return false
    const [isPart, canFollow] = [this.#isPart, this.#canFollow]

    // Two that were joined with nothing between them need not show where they meet.
    for (let cut = 2; words.length === 1 && cut < letters.length; cut++) {
      if (isPart(letters.slice(0, cut)) && canFollow(letters.slice(cut))) return true
    }
    const starts = new Set([0])
    for (const start of starts) {
      let run = ''
      for (let end = start; end < words.length; end++) {
        run += words[end]
        if (start === 0 ? isPart(run) : canFollow(run)) starts.add(end + 1)
      }
    }
    return starts.has(words.length)
  }

  /** For `[class*="col-"]` and the like. Whatever fills a hole could be it. */
  #hasPartOfName(part: string): boolean {
    const { words } = nameFor(part)
    const isInScripts = (word: string): boolean =>
      /^\d*$/.test(word) || this.#tokenIndexes.some((tokenIndex) => tokenIndex.contains(word))
    return (
      this.#tokenIndexes.some(({ tokens }) => tokens.patterns.length > 0) ||
      this.hasName(part) ||
      words.every(isInScripts)
    )
  }
}
