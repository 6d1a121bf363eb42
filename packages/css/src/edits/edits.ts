import MagicString from 'magic-string'
import type { Root } from 'postcss'
import { decode, type DecodedText } from '../site/encoding.ts'
import type { Site } from '../site/site.ts'
import type { Sheet } from '../sheets/sheet.ts'
import { printWithMap } from '../sheets/source-map.ts'

/** The changes to a site's files, as they are collected. Nothing is written here. */
export class Edits {
  /** The new text of each sheet that has changed. */
  readonly sheets = new Map<Sheet, string>()
  readonly #site: Site
  readonly #files = new Map<string, Buffer>()
  readonly #pages = new Map<string, { file: DecodedText; text: MagicString }>()

  constructor(site: Site) {
    this.#site = site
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

  /** A page's text, to edit by the positions that it had at first. */
  page(path: string): { file: DecodedText; text: MagicString } {
    let page = this.#pages.get(path)
    if (!page) {
      const file = decode(this.#site.read(path) as Buffer)
      this.#pages.set(path, (page = { file, text: new MagicString(file.text) }))
    }
    return page
  }

  get contents(): Map<string, Buffer> {
    const edited = [...this.#pages].filter(([, { text }]) => text.hasChanged())
    return new Map([
      ...this.#files,
      ...edited.map(([path, { file, text }]) => [path, file.encode(text.toString())] as const),
    ])
  }
}
