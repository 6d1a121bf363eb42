import { type Holdings, merge } from '../../names/tokens.ts'
import type { Page } from '../../site/pages.ts'
import type { RecordedRequest, Visit } from '../../visit/visit.ts'
import { chooseVisits } from './choose.ts'
import { workOfScripts } from '../analysis/observed-mutations.ts'
import type { Reach } from '../dependencies/dependencies.ts'
import type { Survey } from '../parsing/static-analysis.ts'

/** Pages with the same code. Only some are opened, and what the code did there counts on the others too. */
export class Family {
  readonly members = new Map<Page, Survey>()
  #chosen = new Set<Page>()
  readonly #requests = new Map<string, RecordedRequest>()
  readonly #deeds = new Map<string, Holdings>()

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
    const candidates = [...this.members].filter(([, survey]) => mayMatter(survey))
    const pages = candidates.map(([page]) => page)
    if (pages.length < 2) this.#chosen = new Set(pages)
    else this.#chosen = chooseVisits(candidates, [...(await codeOf(pages[0] as Page)).sources])
  }

  isSkipped(page: Page): boolean {
    return this.members.has(page) && !this.#chosen.has(page)
  }

  noteVisit(page: Page, { requests, documents }: Visit): void {
    const survey = this.members.get(page)
    if (!survey || this.members.size === this.#chosen.size) return
    for (const request of requests) if (request.type !== 'document') this.#requests.set(request.url, request)
    if (survey.markup.code.length > 0) this.#deeds.set(page.name, workOfScripts(documents, survey, page.name))
  }
}
