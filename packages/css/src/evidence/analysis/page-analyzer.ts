import type { RecordedDocument } from '../../dom/record.ts'
import { ableTo, type Holdings } from '../../names/tokens.ts'
import { type Markup, readMarkup } from '../../names/markup.ts'
import type { Selector } from '../../sheets/sheet.ts'
import { type Page, pageMatcher } from '../../site/pages.ts'
import type { Settings } from '../../support/options.ts'
import { inTurns } from '../../support/parallel.ts'
import type { RecordedRequest } from '../../visit/visit.ts'
import type { Gains } from './observed-mutations.ts'
import { noteIncludes } from './includes.ts'
import { judgePage, type Questions } from './judge.ts'
import type { Ledger } from '../state/run-state.ts'
import { pageLoadOf } from '../first-paint/page-load.ts'
import { Reach, type ReachTools } from '../dependencies/dependencies.ts'
import { SheetReach } from '../dependencies/sheet-dependencies.ts'
import { Sources } from '../dependencies/token-sources.ts'
import type { Survey } from '../parsing/static-analysis.ts'
import { appliedSheetUrls } from '../state/unvisited-sheets.ts'

export interface WeighTools extends ReachTools {
  settings: Settings
  ledger: Ledger
  /** What counts for every page: server code and `content`. */
  standing: Holdings[]
  /** Whether the outcome lists the pages of every selector. */
  explains: boolean
}

/** One look at a page, in the browser or by its markup alone. */
export interface Sight {
  name: string
  page?: Page
  isRendered: boolean
  documents: RecordedDocument[] | Survey
  requests: RecordedRequest[]
  /** Given if the documents have been read already. */
  markups?: Markup[]
  isExact?: boolean
  /** What the same code was seen to do as it loaded other pages. */
  elsewhere?: Holdings
  /** What the page's source holds, if a server or a lenient parser may make something else of it. */
  template?: Holdings
  gains?: Gains
}

const SERVER_DATA = ableTo('the data that a server fills in', 'move', 'remove')

/** Enters what a look at a page shows into the ledger and onto the selectors. */
export class Weigher {
  readonly sources: Sources
  readonly #tools: WeighTools
  readonly #questions: Questions
  /** What one page settles, the next need not try. */
  readonly #inTurn = inTurns(1)
  /** The guard watches for the names of pages whose rules are removed on purpose. */
  readonly #isRemoved: (name: string) => boolean

  constructor(tools: WeighTools) {
    const { mode, evidence, inline, labels, remove } = tools.settings
    const needsEveryPage = tools.explains || mode !== 'prune' || inline || labels.length > 0
    const keepsPossible = evidence === 'safe' && remove.every((verdict) => verdict === 'unused')
    const isSettled = ({ usedOn, possibleOn }: Selector): boolean =>
      !needsEveryPage && (usedOn.size > 0 || (keepsPossible && possibleOn.size > 0))
    this.sources = new Sources(tools)
    this.#tools = tools
    this.#questions = {
      isObserving: evidence === 'observed',
      isSettled,
      isPossibleEnough: !needsEveryPage && keepsPossible && !tools.settings.guard,
    }
    this.#isRemoved = pageMatcher(labels.flatMap(({ label, pages }) => (remove.includes(label) ? pages : [])))
  }

  async weigh(sight: Sight): Promise<Reach> {
    const { ledger, settings, standing } = this.#tools
    const { name, documents, requests, isExact = true, gains } = sight
    const page = ledger.indexOf(name)
    const markups = Array.isArray(documents)
      ? (sight.markups ?? documents.map((document) => readMarkup(document, name)))
      : [documents.markup]
    const reach = await Reach.of(markups, requests, name, this.#tools)
    const { own, foreign } = reach.sheets
    for (const sheet of own) sheet.pages.add(page)
    for (const gap of reach.gaps) ledger.noteGap(gap, own)
    for (const css of foreign.values()) ledger.mentionCss(css)
    if (settings.evidence === 'observed') {
      const applied = new SheetReach(this.#tools, markups[0]?.encoding)
      for (const url of appliedSheetUrls(markups, requests)) await applied.takeLinked(url)
      ledger.unvisited.notePage(applied.own, reach.scripts)
    }
    ledger.mentionHoldings(reach.mentioning)
    ledger.mentionStyles(
      markups.flatMap(({ styles }) => styles),
      own,
    )
    const hasIncludes = sight.page !== undefined && noteIncludes(sight.page, own, this.#tools)
    if (own.size === 0) return reach

    const elsewhere = sight.elsewhere && reach.isScripted ? [sight.elsewhere] : []
    // Without a browser, there is no telling what the scripts do as the page loads, so first paint must allow for all.
    if (settings.browser === false && settings.inline)
      elsewhere.push(...(await this.sources.of(sight.page, markups, reach)))
    // Later looks at a page are at the states that exploring reached.
    const isLoad = sight.page !== undefined && !ledger.loads.has(page) && Boolean(settings.guard || settings.inline)
    const evidence = {
      page,
      documents,
      isExact,
      isScripted: reach.isScripted,
      gains,
      sheets: own,
      sources: [...(await this.sources.of(sight.page, markups, reach)), ...elsewhere],
      firstPaint:
        isLoad && settings.inline ? { early: reach.early, earlyInBody: reach.earlyInBody, elsewhere } : undefined,
      standing: [
        ...standing,
        ...(sight.isRendered || hasIncludes ? [SERVER_DATA] : []),
        ...(sight.template ? [sight.template] : []),
      ],
    }
    const seen = settings.guard && !this.#isRemoved(name) ? ledger.seen : undefined
    const critical = await this.#inTurn(() => judgePage(evidence, { ...this.#questions, seen }))
    if (isLoad) ledger.loads.set(page, pageLoadOf({ markups, requests, reach, critical }, this.#tools.resources))
    return reach
  }
}
