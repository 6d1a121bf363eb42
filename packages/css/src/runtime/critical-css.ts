// Chooses a response's critical CSS, by the rules that hold for a file at build time.
import type { ScriptTag } from '#shared/site/script-tags'
import { blockedMs, requestMs } from '#shared/support/estimate'
import { memoize } from '#shared/support/memoize'
import { OTHER_HOST } from '../edits/critical-css.ts'
import { findBarrier } from '../plan/critical/barrier.ts'
import { guessedSize } from '../plan/critical/downloads.ts'
import { isFontService } from '../plan/critical/font-services.ts'
import { pays } from '../plan/critical/gain.ts'
import { obstacleInTag } from '../plan/critical/obstacles.ts'
import { placeCriticalCss } from '../plan/critical/placement.ts'
import { declaresCharset, type Element, handlesOf, hrefOf, isRenderBlocking, isSheetLink } from '../site/page-markup.ts'
import type { CriticalData } from '../support/server-data.ts'
import { nameFinder } from './early-scripts.ts'
import type { Shared } from './edits.ts'
import type { GuardedPage } from './guard.ts'
import { sheetFinder } from './links.ts'
import { mayShiftPositions } from './positions.ts'
import { type LinkedSheet, Rules } from './rules.ts'

export interface PageToInline extends GuardedPage {
  url: string
}

export interface CriticalChoice {
  deferrals: { link: Element; css: Shared }[]
  /** The critical CSS of the links before this offset stands at it. */
  after: number
  /** Where the parser has to wait for the stylesheets, if anywhere. */
  barrier: number | undefined
}

/** Each has the CSS for one set of names, which a kind of page has in common. */
const MEMOIZED = 200
/** A few rules compress worse than a whole stylesheet. */
const WORSE_RATIO = 1.3
export const NO_CSS: Shared = { text: '' }

export class CriticalCss {
  readonly #rules: Rules
  readonly #readsStyles: RegExp
  readonly #hydratesDocument: boolean
  readonly #sheetAt: ReturnType<typeof sheetFinder>
  readonly #namesInScript: ReturnType<typeof nameFinder>

  readonly #cssFor = memoize((key): Shared[] => {
    const [linked, names] = JSON.parse(key) as [LinkedSheet[], number[]]
    return this.#rules.cssFor(linked, names).map((text) => ({ text }))
  }, MEMOIZED)

  constructor({ index, readsStyles }: CriticalData, hydratesDocument: boolean) {
    this.#rules = new Rules(JSON.parse(index))
    this.#readsStyles = new RegExp(readsStyles)
    this.#hydratesDocument = hydratesDocument
    this.#sheetAt = sheetFinder(this.#rules.index.sheets)
    this.#namesInScript = nameFinder(this.#rules)
  }

  /** Nothing, where it is not safe or would not pay. A page is only as early as its last blocking file, so all links or none. */
  choose(given: PageToInline): CriticalChoice | undefined {
    const { page, policies, url } = given
    const links = page.head.filter(isRenderBlocking)
    const charsetAt = page.head.find(declaresCharset)?.startOffset ?? 0
    if (!links[0] || policies.forbid('script') || policies.forbid('style')) return undefined
    if (links.some((link) => obstacleInTag(link, charsetAt))) return undefined

    const own = links.filter((link) => !isFontService(hrefOf(link)))
    const base = page.head.find(({ name, attributes }) => name === 'base' && attributes.has('href'))
    const linked = own
      .map((link) => this.#sheetAt(hrefOf(link), base ? hrefOf(base) : url))
      .filter((one) => one !== undefined)
    if (new Set(linked.map(([sheet]) => sheet)).size < own.length) return undefined

    const barrier = this.#placeBarrier(given, links[0].startOffset)
    if (!barrier) return undefined
    const early = page.scripts.filter(
      ({ start, timing }) => timing === 'blocking' && start < (barrier.offset ?? Infinity),
    )
    if (early.some((script) => script.attributes.has('src') || links.some((link) => maySwitch(script, link))))
      return undefined

    const texts = this.#cssFor(JSON.stringify([linked, this.#namesOf(given, early, links)]))
    if (!this.#pays(links, linked, texts)) return undefined
    const deferrals = links.map((link) => ({ link, css: texts[own.indexOf(link)] ?? NO_CSS }))
    const placement = placeCriticalCss(
      page.html,
      page,
      deferrals.map(({ link, css }) => ({ link, css: css.text })),
    )
    return 'reason' in placement ? undefined : { deferrals, after: placement.after, barrier: barrier.offset }
  }

  #placeBarrier({ page, names, isHydrated, isComplete }: PageToInline, linkOffset: number) {
    const { html, scripts, contentStart } = page
    const barrier = findBarrier(
      {
        html,
        tags: scripts,
        contentStart,
        hydratesDocument: this.#hydratesDocument,
        isHydrated,
        ignoresStyles: ({ attributes, text }) => !attributes.has('src') && !this.#readsStyles.test(text),
        nameOf: () => undefined,
      },
      linkOffset,
    )
    if ('reason' in barrier) return undefined
    const { offset } = barrier
    if (offset === undefined) return isComplete ? barrier : undefined
    // What is still to come is parsed behind the barrier, and so has the stylesheets. But where a stream has stopped,
    // we know no safe place for a tag, other than before a script.
    if (!isComplete && !/^<(?:script|\/body)/i.test(html.slice(offset, offset + 7))) return undefined
    return mayShiftPositions(page, names, offset, this.#rules.index.positions) ? undefined : barrier
  }

  /** In order, so that pages with the same names share their CSS. */
  #namesOf({ page, names }: PageToInline, early: ScriptTag[], links: Element[]): number[] {
    const rules = this.#rules
    // A stylesheet that we do not inline may use any custom property of those that we do.
    const hasOtherCss =
      page.hasLateLink || page.head.some((element) => isSheetLink(element) && !links.includes(element))
    const numbers = new Set([
      ...rules.numbersOf(names),
      ...(hasOtherCss ? rules.words : rules.numbersOf(page.names.inCss())),
      ...early.flatMap(({ text }) => this.#namesInScript(text)),
    ])
    return [...Uint32Array.from(numbers).sort()]
  }

  #pays(links: Element[], linked: LinkedSheet[], texts: Shared[]): boolean {
    const sheets = linked.map(([sheet]) => this.#rules.sheetAt(sheet))
    const sizes = [
      ...sheets.map(({ gzippedSize }) => gzippedSize),
      ...links.map(hrefOf).filter(isFontService).map(guessedSize),
    ]
    const startMs = requestMs(links.some((link) => OTHER_HOST.test(hrefOf(link))))
    const savedMs = blockedMs(sizes.map((bytes) => ({ bytes, startMs, isBlocking: true })))
    const size = sheets.reduce((sum, { ratio }, index) => sum + ratio * (texts[index] as Shared).text.length, 0)
    return pays(savedMs, size * WORSE_RATIO)
  }
}

/** First paint would then be in the default theme, and not in the visitor's own. */
const maySwitch = ({ text }: ScriptTag, link: Element): boolean => handlesOf(link).some((word) => text.includes(word))
