import type { Sheet } from '../../sheets/sheet.ts'
import type { SheetLoad } from '../dependencies/sheet-dependencies.ts'

/** How the site uses a stylesheet. */
export interface SheetUse {
  pages: Set<number>
  /** False if no HTML page is known to load it, although one may be able to build its URL. */
  isLoaded: boolean
  /** A use of it that the guard cannot follow. */
  unwatchable?: string
}

/** Adds up how each page loads its stylesheets. */
export class SheetUses {
  readonly #uses = new Map<Sheet, SheetUse>()

  of(sheet: Sheet): SheetUse {
    return this.#uses.get(sheet) ?? { pages: new Set(), isLoaded: false }
  }

  add(page: number, sheet: Sheet, { isKnown, unwatchable }: SheetLoad): void {
    const use = this.of(sheet)
    use.pages.add(page)
    use.isLoaded ||= isKnown
    use.unwatchable ??= unwatchable
    this.#uses.set(sheet, use)
  }
}
