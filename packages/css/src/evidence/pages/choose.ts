import type { Tokens } from '../../names/tokens.ts'
import { TokenIndex, toName } from '../../names/token-index.ts'
import { lettersOf } from '../../names/words.ts'
import type { Page } from '../../site/pages.ts'
import { describeUrl } from '../../site/urls.ts'
import { unpack } from '../../support/packed.ts'
import { memoize } from '#shared/support/memoize'
import type { StaticAnalysis } from '../parsing/static-analysis.ts'

/** Until this many pages are chosen, any new tag or class counts, because a script may compute its selectors. */
const FIRST_FEW = 7

interface Choice {
  page: Page
  /** The features of this page that some opened page must have. */
  counted: string[]
  /** Every feature of this page, including those that do not count. */
  all: Set<string>
  needsBrowser: boolean
}

/**
 * Chooses which pages to open among those with the same code. Going from the smallest up, a page is chosen if it is
 * the first to have something that the code could select: an attribute or its value, or a tag, class, id or path
 * that the code has a string for. Any but the smallest is dropped again if the other chosen pages have all of that too.
 */
export function chooseVisits(pages: [Page, StaticAnalysis][], code: Tokens[]): Set<Page> {
  const strings = new CodeStrings(code)
  const chosen: Choice[] = []
  const seen = new Set<string>()
  for (const [page, analysis] of pages.toSorted(([, a], [, b]) => a.size - b.size)) {
    const { features, hints } = unpack(analysis.selectable)
    const selectable = [
      ...features.filter(strings.canSelect),
      ...hints.filter(strings.hasId).map((id) => `#${id}`),
      ...strings.partsOfPath(page),
    ]
    const counted = chosen.length < FIRST_FEW ? [...selectable, ...features] : selectable
    const isNew = chosen.length === 0 || counted.some((feature) => !seen.has(feature))
    if (!isNew && !analysis.needsBrowser) continue
    chosen.push({ page, counted, all: new Set([...selectable, ...features]), needsBrowser: analysis.needsBrowser })
    for (const feature of counted) seen.add(feature)
  }
  return new Set(withoutRedundant(chosen).map(({ page }) => page))
}

/**
 * The largest are tried first, as they take longest to open. The smallest always stays, because it best shows what
 * the code does where something is missing.
 */
function withoutRedundant(chosen: Choice[]): Choice[] {
  const pagesWith = new Map<string, number>()
  const count = ({ all }: Choice, change: number): void => {
    for (const feature of all) pagesWith.set(feature, (pagesWith.get(feature) ?? 0) + change)
  }
  for (const choice of chosen) count(choice, 1)

  const kept = new Set(chosen)
  for (const choice of chosen.slice(1).toReversed()) {
    const hasUniqueFeature = choice.counted.some((feature) => pagesWith.get(feature) === 1)
    if (hasUniqueFeature || choice.needsBrowser) continue
    kept.delete(choice)
    count(choice, -1)
  }
  return [...kept]
}

/** Looks up whether a name or a path occurs in the strings of some scripts. */
class CodeStrings {
  readonly #tokenIndexes: TokenIndex[]
  readonly #words: Set<string>
  readonly #pathParts: Set<string>

  constructor(code: Tokens[]) {
    const urls = code.flatMap(({ paths }) => paths.filter((path) => /^\/|\.html?$/.test(path)))
    this.#tokenIndexes = code.map((tokens) => TokenIndex.for(tokens))
    this.#words = new Set(code.flatMap(({ mentions }) => mentions))
    this.#pathParts = new Set(urls.flatMap((url) => url.split(/[/.]/).map(lettersOf)))
  }

  /** Takes `[attribute=value]`, `.class` or a tag. There are too many ways to read an attribute to rule any out. */
  readonly canSelect = memoize((feature) => {
    if (feature.startsWith('[')) return true
    const name = feature.replace(/^\./, '')
    return this.#words.has(name.toLowerCase()) || this.#tokenIndexes.some((tokenIndex) => tokenIndex.fits(toName(name)))
  })

  readonly hasId = (letters: string): boolean => this.#words.has(`#${letters}`)

  /** The segments of the page's path that occur in the code, which may compare them with `location`. */
  partsOfPath({ url }: Page): string[] {
    const folders = describeUrl(url)
      .replace(/\.\w+$/, '')
      .split('/')
      .map(lettersOf)
    const file = folders.pop() as string
    const isString = (part: string): boolean => this.#tokenIndexes.some((tokenIndex) => tokenIndex.hasPart(part))
    const named = folders.filter((part) => this.#pathParts.has(part) || isString(part)).map((part) => `/${part}/`)
    return this.#pathParts.has(file) ? [...named, `/${file}`] : named
  }
}
