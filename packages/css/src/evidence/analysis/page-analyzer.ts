import pLimit from 'p-limit'
import type { RecordedDocument } from '../../dom/record.ts'
import { ableTo, type Tokens } from '../../names/tokens.ts'
import { type Markup, readMarkup } from '../../names/markup.ts'
import type { Selector } from '../../sheets/sheet.ts'
import { type Page, pageMatcher } from '../../site/pages.ts'
import type { Settings } from '../../support/options.ts'
import type { RecordedRequest } from '../../visit/visit.ts'
import type { ObservedMutations } from './observed-mutations.ts'
import { noteIncludes } from './includes.ts'
import { judgePage, type JudgeOptions } from './judge.ts'
import type { Findings } from '../state/findings.ts'
import { pageLoadOf } from '../first-paint/page-load.ts'
import { Dependencies, type DependencyInputs } from '../dependencies/dependencies.ts'
import { SheetDependencies } from '../dependencies/sheet-dependencies.ts'
import { Sources } from '../dependencies/token-sources.ts'
import type { StaticAnalysis } from '../parsing/static-analysis.ts'
import { appliedSheetUrls } from '../state/unvisited-sheets.ts'

export interface AnalyzerInputs extends DependencyInputs {
  settings: Settings
  findings: Findings
  /** What counts for every page: server code and `content`. */
  globalContent: Tokens[]
  /** Whether the outcome lists the pages of every selector. */
  explains: boolean
}

/** A page as the browser recorded it, or as its markup alone shows it. */
export interface PageSnapshot {
  name: string
  page?: Page
  isRendered: boolean
  documents: RecordedDocument[] | StaticAnalysis
  requests: RecordedRequest[]
  /** Given if the documents have been read already. */
  markups?: Markup[]
  isExact?: boolean
  /** Set for a document such as an SVG or a PHP file, which we do not edit. */
  isNonHtml?: boolean
  /** What the same code was seen to do as it loaded other pages. */
  elsewhere?: Tokens
  /** The URLs of the stylesheets whose rules its code was seen to read or edit. */
  accessedSheets?: string[] | undefined
  /** What the page's source holds, if a server or a lenient parser may make something else of it. */
  template?: Tokens
  mutations?: ObservedMutations
}

const SERVER_DATA = ableTo('the data that a server fills in', 'move', 'remove')

/** Analyzes a snapshot of a page: finds its dependencies, matches its stylesheets' selectors, and records the results. */
export class PageAnalyzer {
  readonly sources: Sources
  readonly #inputs: AnalyzerInputs
  readonly #judgeOptions: JudgeOptions
  /** What one page settles, the next need not try. */
  readonly #withPermit = pLimit(1)
  /** The guard watches for the names of pages whose rules are removed on purpose. */
  readonly #isRemoved: (name: string) => boolean

  constructor(inputs: AnalyzerInputs) {
    const { mode, evidence, inline, labels, remove } = inputs.settings
    const needsEveryPage = inputs.explains || mode !== 'prune' || inline || labels.length > 0
    const keepsPossible = evidence === 'safe' && remove.every((verdict) => verdict === 'unused')
    const isSettled = ({ usedOn, possibleOn }: Selector): boolean =>
      !needsEveryPage && (usedOn.size > 0 || (keepsPossible && possibleOn.size > 0))
    this.sources = new Sources(inputs)
    this.#inputs = inputs
    this.#judgeOptions = {
      isObserving: evidence === 'observed',
      isSettled,
      namesScripts: inputs.explains || mode !== 'prune' || inputs.settings.verify,
      isPossibleEnough: !needsEveryPage && keepsPossible && !inputs.settings.guard,
    }
    this.#isRemoved = pageMatcher(labels.flatMap(({ label, pages }) => (remove.includes(label) ? pages : [])))
  }

  async analyze(snapshot: PageSnapshot): Promise<Dependencies> {
    const { findings, settings, globalContent } = this.#inputs
    const { name, documents, requests, isExact = true, mutations, accessedSheets = [] } = snapshot
    const page = findings.pages.indexOf(name)
    const markups = Array.isArray(documents)
      ? (snapshot.markups ?? documents.map((document) => readMarkup(document, name)))
      : [documents.markup]
    const dependencies = await Dependencies.of(markups, requests, name, this.#inputs)
    const { own, loads, foreign } = dependencies.sheets
    const asNonHtml = snapshot.isNonHtml && { isKnown: false, unwatchable: `${name} uses it, which is no HTML page` }
    for (const [sheet, load] of loads) findings.uses.add(page, sheet, { ...load, ...asNonHtml })
    for (const missing of dependencies.missingEvidence) findings.missing.add(missing, own)
    for (const css of foreign.values()) findings.mentions.addCss(css)
    if (settings.evidence === 'observed') {
      const applied = new SheetDependencies(this.#inputs, markups[0]?.encoding)
      for (const url of appliedSheetUrls(markups, requests)) await applied.takeLinked(url)
      findings.unvisited.notePage(applied.own, dependencies.scripts)
    }
    findings.mentions.addTokens(dependencies.mentioning)
    findings.mentions.addStyles(
      markups.flatMap(({ styles }) => styles),
      own,
    )
    const hasIncludes = snapshot.page !== undefined && noteIncludes(snapshot.page, own, this.#inputs)
    if (own.size === 0) return dependencies

    const ownSources = await this.sources.of(snapshot.page, markups, dependencies)
    const elsewhere = snapshot.elsewhere && dependencies.isScripted ? [snapshot.elsewhere] : []
    // Without a browser, there is no telling what the scripts do as the page loads, so first paint must allow for all.
    const atLoad = settings.browser === false ? ownSources : elsewhere
    // Later looks at a page are at the states that exploring reached.
    const isLoad =
      snapshot.page !== undefined && !findings.loads.has(page) && Boolean(settings.guard || settings.inline)
    const evidence = {
      page,
      documents,
      isExact,
      isScripted: dependencies.isScripted,
      mutations,
      sheets: own,
      sources: [...ownSources, ...elsewhere],
      firstPaint:
        isLoad && settings.inline
          ? {
              early: dependencies.early,
              earlyInBody: dependencies.earlyInBody,
              stored: await this.sources.stored(markups, dependencies),
              elsewhere: atLoad,
            }
          : undefined,
      globalContent: [
        ...globalContent,
        ...(snapshot.isRendered || hasIncludes ? [SERVER_DATA] : []),
        ...(snapshot.template ? [snapshot.template] : []),
      ],
    }
    const seen = settings.guard && !this.#isRemoved(name) ? findings.seen : undefined
    const critical = await this.#withPermit(() => judgePage(evidence, { ...this.#judgeOptions, seen }))
    const parts = { markups, requests, dependencies, critical, accessedSheets }
    if (isLoad) findings.loads.set(page, pageLoadOf(parts, this.#inputs.resources))
    return dependencies
  }
}
