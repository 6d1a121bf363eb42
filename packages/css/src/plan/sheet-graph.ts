import { importsIn } from '../sheets/imports.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { PageMarkup } from '../site/page-markup.ts'
import { type Addresses, resolveUrl } from '../site/urls.ts'

const ANONYMOUS_LAYER = /@layer\s*\{|@import[^;{]*[\s"')]layer(?![(\w-])/i

/** A site's sheets, and which imports which. */
export class SheetGraph {
  readonly #files: Map<string, Sheet>
  readonly #addresses: Addresses
  readonly #markupOf: (path: string) => PageMarkup
  readonly #importCache = new Map<Sheet, Sheet[]>()

  constructor(all: readonly Sheet[], addresses: Addresses, markupOf: (path: string) => PageMarkup) {
    this.#files = new Map(all.filter(({ span }) => !span).map((sheet) => [sheet.path, sheet]))
    this.#addresses = addresses
    this.#markupOf = markupOf
  }

  at(href: string, baseUrl: string): Sheet | undefined {
    const url = resolveUrl(href, baseUrl)?.href
    return this.#files.get((url && this.#addresses.fileOf(url)) ?? '')
  }

  /** What the URLs in a sheet are resolved against. */
  baseOf({ path, span, text }: Sheet): string {
    const url = this.#addresses.urlOf(path)
    return span && /url\(|image-set\(|@import/i.test(text) ? this.#markupOf(path).baseUrl(url) : url
  }

  /** A second copy of such a stylesheet makes a second layer, which ranks above those named in between. */
  hasAnonymousLayer(sheet: Sheet): boolean {
    return this.withImports(sheet).some(({ text }) => ANONYMOUS_LAYER.test(text))
  }

  /** The sheet and all that it imports, however indirectly. */
  withImports(start: Sheet): Sheet[] {
    const known = this.#importCache.get(start)
    if (known) return known
    const sheets = new Set([start])
    for (const sheet of sheets) {
      for (const href of importsIn(sheet.text)) sheets.add(this.at(href, this.baseOf(sheet)) ?? start)
    }
    this.#importCache.set(start, [...sheets])
    return [...sheets]
  }
}
