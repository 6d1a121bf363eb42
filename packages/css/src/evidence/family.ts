import { condense, MOST_ELEMENTS } from '../dom/condense.ts'
import { type Holdings, merge } from '../names/holdings.ts'
import { type Markup, readMarkup } from '../names/markup.ts'
import { linesOf } from '../names/phrases.ts'
import type { Page } from '../site/pages.ts'
import { hashOf } from '../support/hash.ts'
import type { RecordedRequest, Visit } from '../visit/visit.ts'
import type { Visitor, Witness } from '../visit/visitor.ts'
import { chooseVisits } from './choose.ts'
import { workOfScripts } from './gains.ts'
import type { Reach } from './reach.ts'
import type { Survey } from './survey.ts'

/** With more pages than this, opening each chosen one again after a change to a sheet would take too long. */
const LARGE = 50

/** A visit, perhaps with what has been read from it. */
export type Studied = Visit & { deeds?: Holdings; markups?: Markup[]; isCondensed?: boolean }

/** A large page is condensed like those that are not opened, and read at once, so that the next run has little to do. */
function study(visit: Visit, survey: Survey, name: string): Studied {
  const isCondensed = visit.documents.some(({ elements }) => elements.length > MOST_ELEMENTS)
  const documents = isCondensed ? visit.documents.map(condense) : visit.documents
  const markups = documents.map((document) => readMarkup(document, name))
  return { ...visit, documents, markups, isCondensed, deeds: workOfScripts(visit.documents, survey, name) }
}

/** Pages with the same code, and what that code was seen to do on those that were opened. */
export class Family {
  readonly members = new Map<Page, Survey>()
  #chosen = new Set<Page>()
  readonly #requests = new Map<string, RecordedRequest>()
  readonly #deeds = new Map<string, Holdings>()
  #witness: Promise<Witness & { page: Page; visit: Visit }> | undefined

  get isLarge(): boolean {
    return this.members.size > LARGE
  }

  get skipped(): [Page, Survey][] {
    return [...this.members].filter(([page]) => !this.#chosen.has(page))
  }

  /** What the opened pages asked for, and what their scripts did. */
  get lessons(): { requests: RecordedRequest[]; elsewhere: Holdings } {
    const requests = [...this.#requests.values()].sort((a, b) => (a.url < b.url ? -1 : 1))
    return { requests, elsewhere: merge('what its scripts did on another page', this.#deeds.values()) }
  }

  /** Picks the pages to open, among those that `mayMatter`. */
  async choose(mayMatter: (survey: Survey) => boolean, codeOf: (page: Page) => Promise<Reach>): Promise<void> {
    const styled = [...this.members].filter(([, survey]) => mayMatter(survey))
    const pages = styled.map(([page]) => page)
    this.#chosen = pages.length > 1 ? chooseVisits(styled, await codeOf(pages[0] as Page)) : new Set(pages)
  }

  isSkipped(page: Page): boolean {
    return this.members.has(page) && !this.#chosen.has(page)
  }

  async load(page: Page, visitor: Visitor): Promise<Studied> {
    const survey = this.members.get(page)
    if (!survey || this.members.size === this.#chosen.size) return visitor.load(page)
    const witness = this.isLarge ? await (this.#witness ??= this.#callWitness(visitor)) : undefined
    const visit: Studied =
      witness && witness.page !== page
        ? await visitor.loadBeside(witness, page, (seen) => study(seen, survey, page.name))
        : (witness?.visit ?? (await visitor.load(page)))
    for (const request of visit.requests) if (request.type !== 'document') this.#requests.set(request.url, request)
    if (survey.markup.code.length > 0)
      this.#deeds.set(page.name, visit.deeds ?? workOfScripts(visit.documents, survey, page.name))
    return visit
  }

  /** The smallest chosen page shows for all whether the scripts, if they measure, act otherwise under a changed sheet or on another screen. */
  async #callWitness(visitor: Visitor): Promise<Witness & { page: Page; visit: Visit }> {
    const surveyOf = (page: Page): Survey => this.members.get(page) as Survey
    const page = [...this.#chosen].reduce((a, b) => (surveyOf(b).size < surveyOf(a).size ? b : a))
    const visit = await visitor.load(page)
    // A number may be the time of day.
    const namesIn = (documents: Visit['documents']): Set<string> =>
      new Set(linesOf(workOfScripts(documents, surveyOf(page), '').phrases).map((line) => line.replaceAll(/\d+/g, '')))
    const names = namesIn(visit.documents)
    const urls = visit.requests.flatMap(({ url, type }) => (/script|stylesheet|fetch|xhr/.test(type) ? url : []))
    const needsReload = namesIn(visit.documents.slice(0, 1)).size < names.size
    return { page, visit, needsReload, summary: hashOf(...[...names].sort(), ...urls) }
  }
}
