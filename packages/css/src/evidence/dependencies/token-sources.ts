import { ableTo, Collector, type Holdings, merge } from '../../names/tokens.ts'
import type { Markup } from '../../names/markup.ts'
import type { Ability } from '../../names/platform.ts'
import { readable } from '../../names/readable.ts'
import type { Page } from '../../site/pages.ts'
import { describeUrl } from '../../site/urls.ts'
import { Reach, type ReachTools } from './dependencies.ts'
import type { Survey } from '../parsing/static-analysis.ts'

const EDITOR = ableTo('contenteditable', 'create-any')

/** Pages that lead to one another, and all that they hold. */
interface Circle {
  pages: Set<Page>
  held: Promise<Holdings>
}

/** Decides what a page's code can take names from: itself, the page, and the other pages that it can meet. */
export class Sources {
  readonly #tools: ReachTools
  readonly #code = new Map<string, Promise<Reach>>()
  readonly #circles = new Map<Page, Circle>()
  readonly #merged = new Map<string, Promise<Holdings>>()

  constructor(tools: ReachTools) {
    this.#tools = tools
  }

  async of(page: Page | undefined, markups: Markup[], reach: Reach): Promise<Holdings[]> {
    const { map } = this.#tools
    const editor = markups.some(({ isEditable }) => isEditable) ? [EDITOR] : []
    if (!reach.isScripted) return editor
    const survey = page && map.surveys.get(page)
    const sources = [
      ...reach.sources,
      ...editor,
      // Copies: what is learnt about holdings lives as long as they do, and those of a page are kept to the end.
      ...readable(markups, survey?.text, [...reach.sources]).map((held) => ({ ...held })),
    ]
    const can = (ability: Ability): boolean => sources.some(({ abilities }) => abilities.includes(ability))

    const takesPages = markups.some(({ hasFrame }) => hasFrame) || (can('fetch') && can('parse'))
    const linked = takesPages ? map.pagesAt(markups.flatMap(({ links }) => links)) : []
    const named = can('fetch') || can('create') || takesPages ? map.pagesNamed(reach.pages) : []
    // A piece of a page is there to be fetched, by whatever means.
    const pieces =
      can('fetch') && page ? map.linkedFrom(page).filter((other) => map.surveys.get(other)?.isFragment) : []
    const met = new Set(
      [...linked, ...named, ...pieces].filter((other) => other !== page).map((other) => this.#circleOf(other)),
    )
    const others = [...met].map(({ held }) => held)

    if (named.length > 0)
      others.push(this.#once(`text ${named.map(({ name }) => name)}`, async () => this.#textOf(named)))
    if (can('share')) others.push(this.#thoseThat('share'))
    if (can('read-address')) others.push(this.#once('addresses', async () => this.#addresses()))
    others.push(this.#thoseThat('reach-out'))
    return [...sources, ...(await Promise.all(others))]
  }

  /** What a page's markup alone shows that it can load. Pages with the same code share the answer. */
  codeOf(page: Page): Promise<Reach> {
    const { family, markup } = this.#tools.map.surveys.get(page) as Survey
    const reach = this.#code.get(family) ?? Reach.of([markup], [], page.name, this.#tools)
    this.#code.set(family, reach)
    return reach
  }

  /** A page that is swapped in brings links of its own, so all that they lead to can come. */
  #circleOf(start: Page): Circle {
    const known = this.#circles.get(start)
    if (known) return known
    const { map } = this.#tools
    const pages = new Set([start])
    for (const page of pages) {
      const circle = this.#circles.get(page)
      // Each leads to the other, so they lead to the same pages.
      if (circle?.pages.has(start)) return this.#circles.set(start, circle).get(start) as Circle
      for (const next of map.linkedFrom(page)) pages.add(next)
    }
    const names = [...pages].map(({ name }) => name).sort()
    const held = this.#once(`pages ${names}`, async () => {
      const parts = map.pagesNamed(names).map(async (page) => {
        const { markup, text, isFragment } = map.surveys.get(page) as Survey
        const { sources } = await this.codeOf(page)
        return [...sources, markup.attributes, markup.classes, markup.tags, ...(isFragment ? [text] : [])]
      })
      const held = merge(names.length > 1 ? 'a page that it can fetch' : start.name, (await Promise.all(parts)).flat())
      return { ...held, abilities: [...held.abilities, 'create'] }
    })
    return this.#circles.set(start, { pages, held }).get(start) as Circle
  }

  #thoseThat(ability: 'share' | 'reach-out'): Promise<Holdings> {
    return this.#once(ability, async () => {
      const parts: Holdings[] = []
      for (const [page, survey] of this.#tools.map.surveys) {
        const reach = survey.markup.code.length > 0 ? await this.codeOf(page) : undefined
        if (reach?.can(ability))
          parts.push(...reach.sources, ...readable([survey.markup], survey.text, [...reach.sources]))
      }
      const held = merge(ability === 'share' ? 'what another page stores' : 'a page that it opens', parts)
      return ability === 'share' ? { ...held, abilities: [] } : held
    })
  }

  #textOf(pages: Page[]): Holdings {
    return merge(
      (pages[0] as Page).name,
      pages.map((page) => (this.#tools.map.surveys.get(page) as Survey).text),
    )
  }

  /** What the address of a page may hold: its path, and the query and fragment of a link to it. */
  #addresses(): Holdings {
    const held = new Collector()
    const surveys = [...this.#tools.map.surveys]
    for (const [{ url }] of surveys) held.words(describeUrl(url))
    return merge('the address of the page', [held.finish(''), ...surveys.map(([, { markup }]) => markup.addresses)])
  }

  #once(key: string, make: () => Promise<Holdings>): Promise<Holdings> {
    const held = this.#merged.get(key) ?? make()
    this.#merged.set(key, held)
    return held
  }
}
