import type { Keeper } from '../sheets/keeper.ts'
import type { Origins } from '../sheets/origins.ts'
import type { Sheet } from '../sheets/sheet.ts'
import type { Page } from '../site/pages.ts'
import type { IncompleteExploration } from '../support/missing-evidence.ts'
import type { PageLoad } from './first-paint/page-load.ts'
import type { Mentions } from './state/mentions.ts'
import type { MissingEntry } from './state/missing-log.ts'
import type { SeenNames } from './state/seen-names.ts'
import type { SheetUse } from './state/sheet-uses.ts'

/** All that is known of a site once its pages have been analyzed. A page is named by its index. Later steps only read it. */
export interface Evidence {
  readonly pages: readonly Page[]
  /** The names of the pages, followed by those of scenarios and of pages from usage files. */
  readonly pageNames: readonly string[]
  /** The stylesheets that a page may use. Each selector tells where it matches, or could. */
  readonly sheets: readonly Sheet[]
  useOf(sheet: Sheet): Readonly<SheetUse>
  /** What each page does as it loads. Noted only for the guard and for critical CSS. */
  readonly loads: ReadonlyMap<number, PageLoad>
  /** Pages whose first paint we cannot know, each with the reason. */
  readonly notInlinable: ReadonlyMap<number, string>
  /** The pages that a host includes in others. */
  readonly included: ReadonlySet<number>
  /** For each page that was not explored to the end, why not. */
  readonly incomplete: ReadonlyMap<number, IncompleteExploration>
  readonly missing: readonly MissingEntry[]
  readonly seen: Pick<SeenNames, 'classes' | 'reported' | 'has' | 'isExpected'>
  readonly mentions: Pick<Mentions, 'isInScripts' | 'toGraph'>
  readonly keeper: Keeper
  readonly origins: Origins
  readonly warnings: readonly string[]
  readonly notes: readonly string[]
}
