import { importsIn, importsOf } from '../../sheets/imports.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import type { SheetStore } from '../../sheets/store.ts'
import { decode } from '#shared/site/encoding'
import type { Resources } from '../../site/resources.ts'
import { isPagePath } from '../../site/site.ts'
import { resolveUrl } from '../../site/urls.ts'
import type { FileFinder } from './file-finder.ts'
import type { SiteMap } from '../parsing/site-map.ts'

interface SheetDependencyInputs {
  resources: Resources
  store: SheetStore
  finder: FileFinder
  map: SiteMap
}

/** How one page loads a stylesheet. */
export interface SheetLoad {
  urls: Set<string>
  /** False if the page merely could build its URL. */
  isKnown: boolean
  /** Why the guard could not load the full stylesheet after a miss. */
  unwatchable?: string
}

/** The sheets that apply to one page, with all that they import. */
export class SheetDependencies {
  readonly loads = new Map<Sheet, SheetLoad>()
  /** The text of sheets that are not ours to change, by URL. They may still use what ours define. */
  readonly foreign = new Map<string, string>()
  readonly #inputs: SheetDependencyInputs
  readonly #encoding: string | undefined
  readonly #seen = new Set<string>()

  constructor(inputs: SheetDependencyInputs, encoding: string | undefined) {
    this.#inputs = inputs
    this.#encoding = encoding
  }

  /** Those that are part of the site. */
  get own(): Set<Sheet> {
    return new Set(this.loads.keys())
  }

  /** `unwatchable` tells why the guard could not replace a sheet that comes in this way. */
  takeLinked(url: string, unwatchable?: string): Promise<void> {
    return this.#take(url, true, unwatchable)
  }

  /** Takes a sheet that the page merely could build the URL of, which is no reason to prune it. */
  takeGuessed(url: string): Promise<void> {
    return this.#take(url, false)
  }

  /** Takes the `<style>` elements of the page or frame at a URL. */
  takeInline(url: string): void {
    const { resources, store, map } = this.#inputs
    const path = resources.addresses.fileOf(url) ?? resources.routes.get(url)
    if (path === undefined || !isPagePath(path)) return
    // The offsets in an assembled page are not those in its file.
    const analysis = resources.assembled(path) ? undefined : map.analysisOf(path)
    for (const sheet of store.inlineIn(
      path,
      analysis && { styles: analysis.styles, encoding: analysis.markup.encoding },
    ))
      this.loads.set(sheet, { urls: new Set(), isKnown: true })
  }

  async #take(url: string, isKnown: boolean, unwatchable?: string): Promise<void> {
    const { resources, store, finder } = this.#inputs
    const key = `${isKnown} ${unwatchable} ${url}`
    if (this.#seen.has(key)) return
    this.#seen.add(key)
    const takeAll = async (targets: string[], reason: string | undefined): Promise<void> => {
      for (const target of targets.flatMap((one) => resolveUrl(one, url)?.href ?? []))
        await this.#take(target, isKnown, reason)
    }

    const path = resources.addresses.fileOf(url)
    if (path !== undefined) {
      if (isPagePath(path)) return
      const sheet = store.file(path, this.#encoding)
      const load = this.loads.get(sheet) ?? { urls: new Set(), isKnown }
      load.urls.add(url)
      load.isKnown ||= isKnown
      load.unwatchable ??= unwatchable
      this.loads.set(sheet, load)
      return takeAll(importsOf(sheet), unwatchable)
    }
    const localCopies = resources.isLive(url) ? finder.sameSheetAs(url) : []
    await takeAll(
      localCopies.map((copy) => resources.addresses.urlOf(copy)),
      unwatchable,
    )
    const { bytes } = localCopies.length > 0 ? { bytes: undefined } : await resources.load(url)
    if (!bytes) return
    const { text } = decode(bytes, this.#encoding)
    this.foreign.set(url, text)
    await takeAll(importsIn(text), 'a stylesheet that is not part of the output imports it')
  }
}
