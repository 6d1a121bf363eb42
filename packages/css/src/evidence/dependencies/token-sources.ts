import { ableTo, Collector, type Tokens, merge } from '../../names/tokens.ts'
import type { Markup } from '../../names/markup.ts'
import type { Ability } from '../../names/platform.ts'
import { readable } from '../../names/readable.ts'
import type { Page } from '../../site/pages.ts'
import { describeUrl } from '../../site/urls.ts'
import { Dependencies, type DependencyInputs } from './dependencies.ts'
import type { StaticAnalysis } from '../parsing/static-analysis.ts'

const EDITOR = ableTo('contenteditable', 'create-any')

/** Pages that lead to one another, and all that they hold. */
interface ReachablePages {
  pages: Set<Page>
  tokens: Promise<Tokens>
}

/** Decides what a page's code can take names from: itself, the page, and the other pages that it can meet. */
export class Sources {
  readonly #inputs: DependencyInputs
  readonly #code = new Map<string, Promise<Dependencies>>()
  readonly #reachableByPage = new Map<Page, ReachablePages>()
  readonly #merged = new Map<string, Promise<Tokens>>()

  constructor(inputs: DependencyInputs) {
    this.#inputs = inputs
  }

  async of(page: Page | undefined, markups: Markup[], dependencies: Dependencies): Promise<Tokens[]> {
    const { map } = this.#inputs
    const editor = markups.some(({ isEditable }) => isEditable) ? [EDITOR] : []
    if (!dependencies.isScripted) return editor
    const analysis = page && map.analyses.get(page)
    const sources = [
      ...dependencies.sources,
      ...editor,
      // Copies: what is learnt about tokens lives as long as they do, and those of a page are kept to the end.
      ...readable(markups, analysis?.text, [...dependencies.sources]).map((tokens) => ({ ...tokens })),
    ]
    const can = (ability: Ability): boolean => sources.some(({ abilities }) => abilities.includes(ability))

    const takesPages = markups.some(({ hasFrame }) => hasFrame) || (can('fetch') && can('parse'))
    const linked = takesPages ? map.pagesAt(markups.flatMap(({ links }) => links)) : []
    const named = can('fetch') || can('create') || takesPages ? map.pagesNamed(dependencies.pages) : []
    // A piece of a page is there to be fetched, by whatever means.
    const pieces =
      can('fetch') && page ? map.linkedFrom(page).filter((other) => map.analyses.get(other)?.isFragment) : []
    const met = new Set(
      [...linked, ...named, ...pieces].filter((other) => other !== page).map((other) => this.#reachableFrom(other)),
    )
    const others = [...met].map(({ tokens }) => tokens)

    if (named.length > 0)
      others.push(this.#once(`text ${named.map(({ name }) => name)}`, async () => this.#textOf(named)))
    if (can('share')) others.push(this.#thoseThat('share'))
    if (can('read-address')) others.push(this.#once('addresses', async () => this.#addresses()))
    others.push(this.#thoseThat('use-parent-or-opener'))
    return [...sources, ...(await Promise.all(others))]
  }

  /** Where the names come from that an early script may find in storage: any page's code, and this page's attributes. */
  async stored(markups: Markup[], { early, earlyInBody, storing }: Dependencies): Promise<Tokens[]> {
    if (![...early, ...earlyInBody].some(({ abilities }) => abilities.includes('share'))) return []
    const ofAllPages = await this.#once('storing', async () => {
      const parts = new Set<Tokens>()
      for (const [page, { markup }] of this.#inputs.map.analyses) {
        const dependencies = markup.code.length > 0 ? await this.codeOf(page) : undefined
        if (dependencies?.can('share')) for (const tokens of dependencies.storing) parts.add(tokens)
      }
      return merge('what a page stores', parts)
    })
    // Copies, as in `of`.
    return [...storing, ofAllPages, ...markups.map(({ attributes }) => ({ ...attributes }))]
  }

  /** What a page's markup alone shows that it can load. Pages with the same code share the answer. */
  codeOf(page: Page): Promise<Dependencies> {
    const { group, markup } = this.#inputs.map.analyses.get(page) as StaticAnalysis
    const dependencies = this.#code.get(group) ?? Dependencies.of([markup], [], page.name, this.#inputs)
    this.#code.set(group, dependencies)
    return dependencies
  }

  /** A page that is swapped in brings links of its own, so all that they lead to can come. */
  #reachableFrom(start: Page): ReachablePages {
    const known = this.#reachableByPage.get(start)
    if (known) return known
    const { map } = this.#inputs
    const pages = new Set([start])
    for (const page of pages) {
      const reachable = this.#reachableByPage.get(page)
      // Each leads to the other, so they lead to the same pages.
      if (reachable?.pages.has(start)) return this.#reachableByPage.set(start, reachable).get(start) as ReachablePages
      for (const next of map.linkedFrom(page)) pages.add(next)
    }
    const names = [...pages].map(({ name }) => name).sort()
    const tokens = this.#once(`pages ${names}`, async () => {
      const parts = map.pagesNamed(names).map(async (page) => {
        const { markup, text, isFragment } = map.analyses.get(page) as StaticAnalysis
        const { sources } = await this.codeOf(page)
        return [...sources, markup.attributes, markup.classes, markup.tags, ...(isFragment ? [text] : [])]
      })
      const tokens = merge(
        names.length > 1 ? 'a page that it can fetch' : start.name,
        (await Promise.all(parts)).flat(),
      )
      return { ...tokens, abilities: [...tokens.abilities, 'create'] }
    })
    return this.#reachableByPage.set(start, { pages, tokens }).get(start) as ReachablePages
  }

  #thoseThat(ability: 'share' | 'use-parent-or-opener'): Promise<Tokens> {
    return this.#once(ability, async () => {
      const parts: Tokens[] = []
      for (const [page, analysis] of this.#inputs.map.analyses) {
        const dependencies = analysis.markup.code.length > 0 ? await this.codeOf(page) : undefined
        if (dependencies?.can(ability))
          parts.push(...dependencies.sources, ...readable([analysis.markup], analysis.text, [...dependencies.sources]))
      }
      const tokens = merge(ability === 'share' ? 'what another page stores' : 'a page that it opens', parts)
      return ability === 'share' ? { ...tokens, abilities: [] } : tokens
    })
  }

  #textOf(pages: Page[]): Tokens {
    return merge(
      (pages[0] as Page).name,
      pages.map((page) => (this.#inputs.map.analyses.get(page) as StaticAnalysis).text),
    )
  }

  /** What the address of a page may hold: its path, and the query and fragment of a link to it. */
  #addresses(): Tokens {
    const tokens = new Collector()
    const analyses = [...this.#inputs.map.analyses]
    for (const [{ url }] of analyses) tokens.words(describeUrl(url))
    return merge('the address of the page', [tokens.finish(''), ...analyses.map(([, { markup }]) => markup.addresses)])
  }

  #once(key: string, make: () => Promise<Tokens>): Promise<Tokens> {
    const tokens = this.#merged.get(key) ?? make()
    this.#merged.set(key, tokens)
    return tokens
  }
}
