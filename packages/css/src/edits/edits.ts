import type { Root } from 'postcss'
import { memoize } from '#shared/support/memoize'
import type { Sheet } from '../sheets/sheet.ts'
import { printWithMap } from '../sheets/source-map.ts'
import type { PageMarkup } from '../site/page-markup.ts'
import { PageEdit } from './page-edit.ts'

/** A stylesheet's new text, and that of its source map if that is a file. */
export interface Printed {
  css: string
  json?: string
}

export function print(sheet: Sheet, root: Root): Printed {
  const css = root.toString()
  return sheet.map && css !== sheet.text ? printWithMap(root, sheet.map) : { css }
}

/** The changes to a site's files, as they are collected. Nothing is written here. */
export class Edits {
  readonly page: (path: string) => PageEdit
  /** All but the pages. */
  readonly files = new Map<string, Buffer>()
  readonly #pages = new Map<string, PageEdit>()

  constructor(markupOf: (path: string) => PageMarkup) {
    this.page = memoize((path) => {
      const page = new PageEdit(markupOf(path))
      this.#pages.set(path, page)
      return page
    })
  }

  setFile(path: string, bytes: Buffer): void {
    this.files.set(path, bytes)
  }

  /** Replaces a stylesheet where it is. */
  setSheet(sheet: Sheet, { css, json }: Printed): void {
    if (sheet.span) this.page(sheet.path).text.update(sheet.span.start, sheet.span.end, css)
    else this.setFile(sheet.path, sheet.file.encode(css))
    if (json && sheet.map?.path) this.setFile(sheet.map.path, Buffer.from(json))
  }

  get contents(): Map<string, Buffer> {
    const contents = new Map(this.files)
    for (const [path, page] of this.#pages) {
      const bytes = page.toBytes()
      if (bytes) contents.set(path, bytes)
    }
    return contents
  }
}
