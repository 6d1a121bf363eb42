import { type Tokens, merge } from '../../names/tokens.ts'
import type { Page } from '../../site/pages.ts'
import type { RecordedRequest, Visit } from '../../visit/visit.ts'
import { chooseVisits } from './choose.ts'
import { mutationsAtLoad } from '../analysis/observed-mutations.ts'
import type { Dependencies } from '../dependencies/dependencies.ts'
import type { StaticAnalysis } from '../parsing/static-analysis.ts'

/** Pages with the same code. Only some are opened, and what the code did there counts on the others too. */
export class PageGroup {
  readonly members = new Map<Page, StaticAnalysis>()
  #chosen = new Set<Page>()
  readonly #requests = new Map<string, RecordedRequest>()
  readonly #accessedSheets = new Set<string>()
  readonly #mutations = new Map<string, Tokens>()

  get skipped(): [Page, StaticAnalysis][] {
    return [...this.members].filter(([page]) => !this.#chosen.has(page))
  }

  /** What the opened pages asked for, and what their scripts did. */
  get observations(): { requests: RecordedRequest[]; elsewhere: Tokens; accessedSheets: string[] } {
    const requests = [...this.#requests.values()].sort((a, b) => (a.url < b.url ? -1 : 1))
    const elsewhere = merge('what its scripts did on another page', this.#mutations.values())
    return { requests, elsewhere, accessedSheets: [...this.#accessedSheets] }
  }

  /** Picks the pages to open, among those that `mayMatter`. */
  async choose(
    mayMatter: (analysis: StaticAnalysis) => boolean,
    codeOf: (page: Page) => Promise<Dependencies>,
  ): Promise<void> {
    const candidates = [...this.members].filter(([, analysis]) => mayMatter(analysis))
    const pages = candidates.map(([page]) => page)
    if (pages.length < 2) this.#chosen = new Set(pages)
    else this.#chosen = chooseVisits(candidates, [...(await codeOf(pages[0] as Page)).sources])
  }

  isSkipped(page: Page): boolean {
    return this.members.has(page) && !this.#chosen.has(page)
  }

  noteVisit(page: Page, { requests, documents, accessedSheets = [] }: Visit): void {
    const analysis = this.members.get(page)
    if (!analysis || this.members.size === this.#chosen.size) return
    for (const request of requests) if (request.type !== 'document') this.#requests.set(request.url, request)
    for (const url of accessedSheets) this.#accessedSheets.add(url)
    if (analysis.markup.code.length > 0) this.#mutations.set(page.name, mutationsAtLoad(documents, analysis, page.name))
  }
}
