// Chooses a response's critical CSS, by the rules that hold for a file at build time.
import { OF_LATER } from '#shared/site/script-timing'
import { blockedMs, requestMs } from '#shared/support/estimate'
import { memoize } from '#shared/support/memoize'
import { RESTYLES, STORAGE } from '../names/restored-state.ts'
import { findBarrier } from '../plan/critical/barrier.ts'
import { guessedSize } from '../plan/critical/downloads.ts'
import { isFontService } from '../plan/critical/font-services.ts'
import { pays } from '../plan/critical/gain.ts'
import { obstacleInTag } from '../plan/critical/obstacles.ts'
import { placeCriticalCss } from '../plan/critical/placement.ts'
import { declaresCharset, type Element, handlesOf, hrefOf, isRenderBlocking, isSheetLink } from '../site/page-markup.ts'
import { OTHER_HOST } from '../site/urls.ts'
import type { CriticalData } from '../support/server-data.ts'
import { emptyBits, numbersIn, setBits } from './bits.ts'
import { nameFinder } from './early-scripts.ts'
import type { Shared } from './edits.ts'
import type { GuardedPage } from './guard.ts'
import { sheetFinder } from './links.ts'
import { nameReader } from '../scanner/page-names.ts'
import { mayShiftPositions } from './positions.ts'
import { type LinkedSheet, Rules } from './rules.ts'
import type { ScannedPage, ScriptTag } from '../scanner/scanner.ts'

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

  readonly #readNames: ReturnType<typeof nameReader<number[]>>

  /** Nothing, if it would not pay. */
  readonly #cssFor = memoize((key): Shared[] | undefined => {
    const [hrefs, linked, bits] = JSON.parse(key) as [string[], LinkedSheet[], number[]]
    const texts = this.#rules.cssFor(linked, numbersIn(bits))
    return this.#pays(hrefs, linked, texts) ? texts.map((text) => ({ text })) : undefined
  }, MEMOIZED)

  constructor({ index, readsStyles }: CriticalData, hydratesDocument: boolean) {
    this.#rules = new Rules(JSON.parse(index))
    this.#readsStyles = new RegExp(readsStyles)
    this.#hydratesDocument = hydratesDocument
    this.#sheetAt = sheetFinder(this.#rules.index.sheets)
    this.#namesInScript = nameFinder(this.#rules)
    this.#readNames = nameReader((names) => this.#rules.numbersOf(names))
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
      ({ start, timing, attributes }) =>
        timing === 'blocking' && !attributes.has(OF_LATER) && start < (barrier.offset ?? Infinity),
    )
    if (early.some((script) => script.attributes.has('src') || links.some((link) => maySwitch(script, link))))
      return undefined

    const texts = this.#cssFor(JSON.stringify([links.map(hrefOf), linked, this.#namesOf(page, early, links)]))
    if (!texts) return undefined
    const deferrals = links.map((link) => ({ link, css: texts[own.indexOf(link)] ?? NO_CSS }))
    const placement = placeCriticalCss(
      page.html,
      page,
      deferrals.map(({ link, css }) => ({ link, css: css.text })),
    )
    return 'reason' in placement ? undefined : { deferrals, after: placement.after, barrier: barrier.offset }
  }

  #placeBarrier({ page, isHydrated, isComplete }: PageToInline, linkOffset: number) {
    const barrier = findBarrier(
      {
        outline: page,
        hydratesDocument: this.#hydratesDocument,
        isHydrated,
        ignoresStyles: ({ attributes, text }) => !attributes.has('src') && !this.#readsStyles.test(text),
        mayUseStorage: ({ text }) => STORAGE.test(text),
        restoresState: ({ text }) => STORAGE.test(text) && RESTYLES.test(text),
        nameOf: () => undefined,
      },
      linkOffset,
    )
    if ('reason' in barrier) return undefined
    const { offset } = barrier
    if (offset === undefined) return isComplete ? barrier : undefined
    // What is still to come is parsed behind the barrier, and so has the stylesheets. But where a stream has stopped,
    // we know no safe place for a tag, other than before a script.
    if (!isComplete && !/^<(?:script|\/body)/i.test(page.html.slice(offset, offset + 7))) return undefined
    return mayShiftPositions(page, offset, this.#rules.index.positions) ? undefined : barrier
  }

  /** As bits, so that pages with the same names share their CSS, whatever their order. */
  #namesOf(page: ScannedPage, early: ScriptTag[], links: Element[]): number[] {
    const bits = emptyBits(this.#rules.index.names.length)
    const add = (numbers: number[]): void => setBits(bits, numbers)
    this.#readNames(page.names, add)
    for (const { text } of early) add(this.#namesInScript(text))
    // A stylesheet that we do not inline may use any custom property of those that we do.
    const hasOtherCss =
      [...page.lateSheets, ...page.shadowSheets].some(isSheetLink) ||
      page.head.some((element) => isSheetLink(element) && !links.includes(element))
    if (hasOtherCss) add(this.#rules.words)
    return bits
  }

  #pays(hrefs: string[], linked: LinkedSheet[], texts: string[]): boolean {
    const sheets = linked.map(([sheet]) => this.#rules.sheetAt(sheet))
    const sizes = [...sheets.map(({ gzippedSize }) => gzippedSize), ...hrefs.filter(isFontService).map(guessedSize)]
    const startMs = requestMs(hrefs.some((href) => OTHER_HOST.test(href)))
    const savedMs = blockedMs(sizes.map((bytes) => ({ bytes, startMs, isBlocking: true })))
    const size = sheets.reduce((sum, { ratio }, index) => sum + ratio * (texts[index] as string).length, 0)
    return pays(savedMs, size * WORSE_RATIO)
  }
}

/** First paint would then be in the default theme, and not in the visitor's own. */
const maySwitch = ({ text }: ScriptTag, link: Element): boolean => handlesOf(link).some((word) => text.includes(word))
