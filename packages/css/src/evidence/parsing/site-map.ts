import type { Page } from '../../site/pages.ts'
import type { Resources } from '../../site/resources.ts'
import { isScriptPath, isSheetPath } from '../../site/site.ts'
import type { StaticAnalysis } from './static-analysis.ts'

/** What the markup of all pages tells of the site: which pages link which, and which scripts they load. */
export class SiteMap {
  readonly analyses: Map<Page, StaticAnalysis>
  readonly #fileOf: (url: string) => string | undefined
  readonly #byName: Map<string, Page>
  readonly #byUrl: Map<string, Page>
  #loaded: Set<string | undefined> | undefined

  constructor(analyses: Map<Page, StaticAnalysis>, resources: Resources) {
    this.analyses = analyses
    this.#fileOf = resources.addresses.fileOf
    const pages = [...analyses.keys()]
    this.#byName = new Map(pages.map((page) => [page.name, page]))
    this.#byUrl = new Map(pages.map((page) => [page.url, page]))
  }

  hasPage(name: string): boolean {
    return this.#byName.has(name)
  }

  analysisOf(name: string): StaticAnalysis | undefined {
    return this.analyses.get(this.#byName.get(name) as Page)
  }

  pagesNamed(names: Iterable<string>): Page[] {
    return [...names].flatMap((name) => this.#byName.get(name) ?? [])
  }

  linkedFrom(page: Page): Page[] {
    return this.pagesAt(this.analyses.get(page)?.markup.links ?? [])
  }

  pagesAt(urls: string[]): Page[] {
    return urls.flatMap((url) => this.#byUrl.get(url) ?? this.#byName.get(this.#fileOf(url) ?? '') ?? [])
  }

  /** Whether a link leads to a file that is neither a page of the run nor code, which is offered for download. */
  isLinkToData(url: string): boolean {
    const path = this.#fileOf(url)
    return path !== undefined && !this.hasPage(path) && !isScriptPath(path) && !isSheetPath(path)
  }

  /** Whether the markup of some page has this file as a script. */
  isLoaded(path: string): boolean {
    this.#loaded ??= new Set(
      [...this.analyses.values()].flatMap(({ markup }) => markup.code.map(({ url }) => url && this.#fileOf(url))),
    )
    return this.#loaded.has(path)
  }
}
