import { valueMayMatch } from '../selectors/attribute.ts'
import type { AttributeTest, NamedTest } from '../selectors/chain.ts'
import type { Tree } from '../dom/tree.ts'
import { type Ability, attributeKey, type Facts } from './facts.ts'
import { fits, joins, HOLE } from '../support/patterns.ts'
import { Speller } from './speller.ts'

/** Tags that the parser adds around others. */
const IMPLIED = new Map([
  ['tbody', ['tr', 'td', 'th']],
  ['tr', ['td', 'th']],
  ['colgroup', ['col']],
])

/** All that a page's code, taken together, could do to it. */
export class Vocabulary {
  readonly #spellers: Speller[]
  readonly #tree: Tree
  readonly #abilities: Set<Ability>
  readonly #joiners: Set<string>

  readonly #replacements: [string, string][]
  readonly #names = new Map<string, boolean>()
  readonly #attributes = new Map<string, boolean>()

  constructor(sources: Facts[], tree: Tree) {
    this.#spellers = sources.map((facts) => Speller.for(facts))
    this.#tree = tree
    this.#abilities = new Set(sources.flatMap((facts) => [...facts.abilities]))
    if (this.#abilities.has('create-any')) this.#abilities.add('create').add('move')
    this.#joiners = new Set(sources.flatMap((facts) => [...facts.joiners]))
    this.#replacements = sources.flatMap((facts) => facts.replacements)
  }

  can(ability: Ability): boolean {
    return this.#abilities.has(ability)
  }

  /** Whether an element could be given this class or id. */
  hasName(name: string): boolean {
    let answer = this.#names.get(name)
    if (answer === undefined) {
      answer =
        this.#spells(name) ||
        (this.#tree.quirks && this.#spells(this.#tree.fold(name))) ||
        (this.can('copy-classes') && this.#isOnPage(name)) ||
        (this.can('name-by-type') &&
          /^[a-z]+$/.test(name) &&
          this.#spellers.some(({ facts }) => facts.mentions.has(name))) ||
        (this.can('renumber') && this.#isRenumbered(name)) ||
        this.#joins(name) ||
        this.#replacements.some(([from, to]) => name.includes(to) && this.#isKnown(name.replace(to, from)))
      this.#names.set(name, answer)
    }
    return answer
  }

  /** Whether a new element could have this class or id. */
  hasNewName(name: string): boolean {
    return (
      this.hasName(name) ||
      this.#spellers.some(({ newWords }) => newWords.has(name) || newWords.has(this.#tree.fold(name)))
    )
  }

  hasTag(tag: string): boolean {
    return (
      this.can('create-any') ||
      this.#spellers.some(({ facts }) => facts.tags.has(tag)) ||
      (this.can('create-named') && this.#spells(tag)) ||
      IMPLIED.get(tag)?.some((inner) => this.hasTag(inner)) === true
    )
  }

  hasAttribute(test: AttributeTest): boolean {
    const key = `${test.name} ${test.operator} ${test.value}`
    let answer = this.#attributes.get(key)
    if (answer === undefined) this.#attributes.set(key, (answer = this.#setsAttribute(test)))
    return answer
  }

  /** The file that does most to explain a selector which asks for these names. */
  sourceOf(tests: NamedTest[]): string | undefined {
    const supplies = (speller: Speller, test: NamedTest): boolean => {
      if (test.kind === 'attribute') return this.#setsNamed(speller, test)
      return (
        speller.spells(test.name) ||
        speller.newWords.has(test.name) ||
        (test.kind === 'tag' && speller.facts.tags.has(test.name))
      )
    }
    const isAbsent = ({ kind, name }: NamedTest): boolean => kind === 'attribute' || !this.#tree.index[kind].has(name)
    const score = (speller: Speller): number =>
      tests.reduce((sum, test) => sum + (supplies(speller, test) ? (isAbsent(test) ? 100 : 10) : 0), 0) +
      speller.facts.abilities.size
    return this.#spellers.map((speller) => ({ speller, score: score(speller) })).sort((a, b) => b.score - a.score)[0]
      ?.speller.facts.source
  }

  #spells(name: string): boolean {
    return this.#spellers.some((speller) => speller.spells(name))
  }

  #isOnPage(name: string): boolean {
    return this.#tree.index.class.has(this.#tree.fold(name))
  }

  #isRenumbered(name: string): boolean {
    const pattern = name.replaceAll(/\d+/g, HOLE)
    return [...this.#tree.index.class.keys()].some((other) => other.replaceAll(/\d+/g, HOLE) === pattern)
  }

  #isKnown(name: string): boolean {
    return (
      this.#isOnPage(name) ||
      this.#spellers.some(
        ({ lowerWords, newWords, facts }) => lowerWords.has(name) || facts.words.has(name) || newWords.has(name),
      )
    )
  }

  /** Nearly every library joins something, so unless that goes straight into a class, keys and loose words are no parts. */
  #joins(name: string): boolean {
    if (![...this.#joiners].some((joiner) => name.includes(joiner))) return false
    const isAtom = (part: string): boolean =>
      this.#isOnPage(part) || this.#spellers.some(({ facts }) => facts.atoms.has(part))
    return joins(name, this.#joiners, this.can('join-classes') ? (part) => this.#isKnown(part) : isAtom)
  }

  #setsAttribute(test: AttributeTest): boolean {
    if (test.name === 'style') return true
    if (test.name === 'class' || test.name === 'id') return this.#setsPartOfName(test)
    // Nearly every script has the word `type`, but the types themselves are never made up at run time.
    if (test.name === 'type' && test.operator === '=' && !this.#spells(test.value.toLowerCase())) return false
    if (this.#spellers.some((speller) => this.#setsNamed(speller, test))) return true

    // `'data-' + key` is in every DOM library, so the key itself must be known.
    const [, family, key = ''] = /^(data-|aria-)(.+)/.exec(test.name) ?? []
    const isKeyKnown = this.#spellers.some(
      ({ attributeWords, facts }) => attributeWords.has(attributeKey(key)) || facts.attributes.has(attributeKey(key)),
    )
    return this.#spellers.some(({ attributePatterns }) =>
      attributePatterns.some((pattern) => (pattern === `${family}${HOLE}` ? isKeyKnown : fits(pattern, test.name))),
    )
  }

  #setsNamed({ attributeWords, facts }: Speller, test: AttributeTest): boolean {
    const key = attributeKey(test.name)
    return attributeWords.has(key) || [...(facts.attributes.get(key) ?? [])].some((value) => valueMayMatch(test, value))
  }

  /** `[class*="col-"]` and the like: each word of the value must be part of some name. */
  #setsPartOfName({ value }: AttributeTest): boolean {
    const parts = value.toLowerCase().match(/\S+/g) ?? []
    return parts.every(
      (part) =>
        this.hasName(part) ||
        this.hasName(part.replace(/^[-_]+/, '')) ||
        [...this.#tree.index.class.keys()].some((name) => name.toLowerCase().includes(part)) ||
        this.#spellers.some(({ text }) => text.includes(part)),
    )
  }
}
