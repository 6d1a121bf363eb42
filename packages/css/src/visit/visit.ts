import type { ExplorerProgress } from '../dom/protocol.ts'
import type { RecordedDocument } from '../dom/record.ts'
import type { IncompleteExploration } from '../support/missing-evidence.ts'

export interface RecordedRequest {
  url: string
  /** As Playwright names it: `script`, `stylesheet`, `fetch` and so on. */
  type: string
  failure?: string
  /** A script fetched it, whatever else it is. */
  isRead?: boolean
  /** What a server answered a script with. Asking again could have an effect, or lack the page's cookies. */
  text?: string
}

/** What the browser saw of one page. It knows nothing of rules, so it outlasts changes to the options. */
export interface Visit {
  documents: RecordedDocument[]
  requests: RecordedRequest[]
  /** Why the page could not be seen. */
  failure?: string
  /** Where the page was once it had loaded, by `pagePathOf`. A router or a server may have redirected it. */
  finalPath?: string
  /** No script asked for anything that follows from the sheets, so other rules would have given the same record. */
  ignoresStyles?: boolean
  /** The URLs of the stylesheets whose rules a script read or edited. */
  accessedSheets?: string[]
}

/** A visit in which the page was explored. */
export interface ExploredVisit extends Visit {
  /** Why some of the page's states may not have been reached. */
  incomplete?: IncompleteExploration
  explorerState: ExplorerState
}

/** What the exploring of one page can leave out. */
export interface ExplorePlan {
  /** The site's pages, by `pagePathOf`. A client-side router is not followed into them. */
  pages: string[]
  explorerState?: ExplorerState | undefined
}

/** What exploring one page found, so that a page with the same scripts need not repeat it. */
export interface ExplorerState {
  /** Keys of the controls that were tried. */
  controls: string[]
  /** Selectors that the scripts looked for in vain. On a page that has one of them, a control may do more. */
  misses: string[]
  /** With the guard: the names that were seen, which are no news on the next page. */
  names?: string[] | undefined
  /** With the guard: how many controls of each kind have shown nothing new. */
  emptyTries?: ExplorerProgress['emptyTries'] | undefined
}
