import type { IncompleteExploration } from '../../support/missing-evidence.ts'
import type { PageLoad } from '../first-paint/page-load.ts'
import { Mentions } from './mentions.ts'
import { MissingLog } from './missing-log.ts'
import { PageIndex } from './page-index.ts'
import { SeenNames } from './seen-names.ts'
import { SheetUses } from './sheet-uses.ts'
import { UnvisitedSheets } from './unvisited-sheets.ts'

/** Where evidence is collected while pages are analyzed. No later step sees it. */
export const emptyFindings = () => ({
  pages: new PageIndex(),
  uses: new SheetUses(),
  mentions: new Mentions(),
  missing: new MissingLog(),
  seen: new SeenNames(),
  unvisited: new UnvisitedSheets(),
  incomplete: new Map<number, IncompleteExploration>(),
  notInlinable: new Map<number, string>(),
  included: new Set<number>(),
  loads: new Map<number, PageLoad>(),
})

export type Findings = ReturnType<typeof emptyFindings>
