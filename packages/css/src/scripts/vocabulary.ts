import { valueMayMatch } from '../selectors/attribute.ts'
import type { AttributeTest, NamedTest } from '../selectors/chain.ts'
import type { Tree } from '../selectors/tree.ts'
import { type Ability, attributeKey, type Facts, HOLE } from './facts.ts'
import { breaksAtWords, fits, hintFor, joins } from './patterns.ts'

/** Tags that the parser adds around others. */
const IMPLIED = new Map([
  ['tbody', ['tr', 'td', 'th']],
  ['tr', ['td', 'th']],
  ['colgroup', ['col']],
])

/** What one file can spell. Pages share files, so the answers are remembered. */
class Speller {
  static readonly #all = new WeakMap<Facts, Speller>()
  readonly facts: Facts
  readonly lowerWords: Set<string>
  readonly newWords: Set<string>
  readonly attributeWords: Set<string>
  readonly #answers = new Map<string, boolean>()
  /** Finds a piece of some pattern, and so rules out most names at once. */
  readonly #hint: RegExp | undefined

  static for(facts: Facts): Speller {
    const speller = this.#all.get(facts) ?? new Speller(facts)
    this.#all.set(facts, speller)
    return speller
  }

  constructor(facts: Facts) {
    this.facts = facts
    this.#hint = hintFor([...facts.patterns, ...facts.classPatterns])
    this.lowerWords = new Set([...facts.words].map((word) => word.toLowerCase()))
    this.newWords = new Set([...facts.newWords].flatMap((word) => [word, word.toLowerCase()]))
    this.attributeWords = new Set([...facts.words].map(attributeKey))
  }

  spells(name: string): boolean {
    // Code often lowers the case of a constant before it uses it as a name.
    if (this.facts.words.has(name) || this.lowerWords.has(name)) return true
    if (!this.#hint) return false
    let answer = this.#answers.get(name)
    if (answer === undefined) this.#answers.set(name, (answer = this.#hint.test(name) && this.#builds(name)))
    return answer
  }

  #builds(name: string): boolean {
    const accepts = (filling: string, before: string, after: string): boolean =>
      breaksAtWords(filling, before, after) || this.facts.words.has(filling)
    for (const pattern of this.facts.classPatterns) if (fits(pattern, name)) return true
    for (const pattern of this.facts.patterns) if (pattern !== HOLE && fits(pattern, name, accepts)) return true
    return false
  }
}

/** All that a page's code, taken together, could do to it. */
export class Vocabulary {
  readonly #spellers: Speller[]
  readonly #tree: Tree
  readonly #abilities: Set<Ability>
  readonly #joiners: string[]
  readonly #classJoiners: string[]
  readonly #replacements: [string, string][]
  readonly #names = new Map<string, boolean>()
  readonly #attributes = new Map<AttributeTest, boolean>()

  constructor(sources: Facts[], tree: Tree) {
    this.#spellers = sources.map((facts) => Speller.for(facts))
    this.#tree = tree
    this.#abilities = new Set(sources.flatMap((facts) => [...facts.abilities]))
    if (this.#abilities.has('create-any')) this.#abilities.add('create').add('move')
    this.#joiners = [...new Set(sources.flatMap((facts) => [...facts.joiners]))]
    this.#classJoiners = [...new Set(sources.flatMap((facts) => [...facts.classJoiners]))]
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
        this.#classJoiners.some((joiner) => joins(name, joiner, (part) => this.#isKnown(part))) ||
        this.#joiners.some((joiner) => this.#joinsAtoms(name, joiner)) ||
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
    let answer = this.#attributes.get(test)
    if (answer === undefined) this.#attributes.set(test, (answer = this.#setsAttribute(test)))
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

  #isKnown(name: string): boolean {
    return (
      this.#isOnPage(name) ||
      this.#spellers.some(
        ({ lowerWords, newWords, facts }) => lowerWords.has(name) || facts.words.has(name) || newWords.has(name),
      )
    )
  }

  /** Nearly every library joins something with a dash, so the parts must be strings of their own, in one file. */
  #joinsAtoms(name: string, joiner: string): boolean {
    if (joiner.length > 1) return joins(name, joiner, (part) => this.#isKnown(part))
    return this.#spellers.some(({ facts }) => joins(name, joiner, (part) => facts.atoms.has(part)))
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
    return this.#spellers.some(({ facts }) =>
      [...facts.patterns].some((pattern) => {
        if (pattern === `${family}${HOLE}`) return isKeyKnown
        return /^[a-z]+-/.test(pattern) && fits(pattern, test.name)
      }),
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
        this.#spellers.some(({ lowerWords, newWords }) =>
          [...lowerWords, ...newWords].some((word) => word.includes(part)),
        ),
    )
  }
}
