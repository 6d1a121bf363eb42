import type { Root } from 'postcss'
import type { PageMarkup } from '../site/page-markup.ts'
import type { Sheet } from '../sheets/sheet.ts'
import { printWithMap } from '../sheets/source-map.ts'
import { PageEdit } from './page-edit.ts'

/** The changes to a site's files, as they are collected. Nothing is written here. */
export class Edits {
  /** The new text of each sheet that has changed. */
  readonly sheets = new Map<Sheet, string>()
  readonly #markupOf: (path: string) => PageMarkup
  readonly #files = new Map<string, Buffer>()
  readonly #pages = new Map<string, PageEdit>()

  constructor(markupOf: (path: string) => PageMarkup) {
    this.#markupOf = markupOf
  }

  setFile(path: string, bytes: Buffer): void {
    this.#files.set(path, bytes)
  }

  setSheet(sheet: Sheet, root: Root): void {
    const plain = root.toString()
    if (plain === sheet.text) return
    const { css, json } = sheet.map ? printWithMap(root, sheet.map) : { css: plain, json: undefined }
    this.sheets.set(sheet, css)
    if (sheet.span) this.page(sheet.path).text.update(sheet.span.start, sheet.span.end, css)
    else this.setFile(sheet.path, sheet.file.encode(css))
    if (json && sheet.map?.path) this.setFile(sheet.map.path, Buffer.from(json))
  }

  page(path: string): PageEdit {
    const page = this.#pages.get(path) ?? new PageEdit(this.#markupOf(path))
    this.#pages.set(path, page)
    return page
  }

  get contents(): Map<string, Buffer> {
    const contents = new Map(this.#files)
    for (const [path, page] of this.#pages) {
      const bytes = page.toBytes()
      if (bytes) contents.set(path, bytes)
    }
    return contents
  }
}
