import { decode } from '../site/encoding.ts'
import type { Resources } from '../site/resources.ts'
import { isPagePath } from '../site/site.ts'
import { resolveUrl } from '../site/urls.ts'
import { importsIn } from '../sheets/imports.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { SheetStore } from '../sheets/store.ts'
import type { FileFinder } from './file-finder.ts'

interface Tools {
  resources: Resources
  store: SheetStore
  finder: FileFinder
}

/** The sheets that apply to one page, with all that they import. */
export class SheetReach {
  readonly own = new Set<Sheet>()
  /** The text of sheets that are not ours to change, by URL. They may still use what ours define. */
  readonly foreign = new Map<string, string>()
  readonly #tools: Tools
  readonly #encoding: string | undefined
  readonly #seen = new Set<string>()

  constructor(tools: Tools, encoding: string | undefined) {
    this.#tools = tools
    this.#encoding = encoding
  }

  async takeLinked(url: string): Promise<void> {
    const { resources, store, finder } = this.#tools
    if (this.#seen.has(url)) return
    this.#seen.add(url)

    const path = resources.addresses.fileOf(url)
    if (path !== undefined) {
      if (isPagePath(path)) return
      const sheet = store.file(path, this.#encoding)
      this.own.add(sheet)
      return this.#takeImports(sheet.text, url)
    }
    const twins = resources.isLive(url) ? finder.sameSheetAs(url) : []
    for (const twin of twins) await this.takeLinked(resources.addresses.urlOf(twin))
    const { bytes } = twins.length > 0 ? { bytes: undefined } : await resources.load(url)
    if (!bytes) return
    const { text } = decode(bytes, this.#encoding)
    this.foreign.set(url, text)
    await this.#takeImports(text, url)
  }

  /** Takes the `<style>` elements of the page or frame at a URL. */
  takeInline(url: string): void {
    const path = this.#tools.resources.file(url)?.path
    if (path !== undefined && isPagePath(path))
      for (const sheet of this.#tools.store.inlineIn(path)) this.own.add(sheet)
  }

  async #takeImports(css: string, from: string): Promise<void> {
    for (const target of importsIn(css)) {
      const url = resolveUrl(target, from)
      if (url) await this.takeLinked(url.href)
    }
  }
}
