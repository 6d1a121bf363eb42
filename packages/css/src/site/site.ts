import type { Root } from 'postcss'
import type { FileChanges, SiteFiles } from '#shared/site/site'

export { isAlias, isPagePath, isScriptPath, isSheetPath } from '#shared/site/site'

/** A built site, with what its bundler or framework knows of it. */
export interface Site extends SiteFiles {
  /** For each file that is named after its content, the hash within its path. */
  hashes?: Map<string, string>
  /** Whether code contains a file's hash without the rest of its name, so that the hash must be replaced there too. */
  hasBareHashes?: boolean
  /** `integrity` values and CSP hashes that are held elsewhere, such as in a server's code. */
  externalIntegrityHashes?: string[]
  /** Whether `about.html` is meant to be asked for as `about`. */
  hasCleanUrls?: boolean
  /** Texts that count as the option `content` does, each with the absolute path that it is reported by. */
  content?: { file: string; bytes: Buffer; isLibrary?: boolean }[]
  /** Scripts, sheets and data that any page may load. */
  shared?: string[]
  /** More folders that a URL from the root may start in, where the site is a whole project. */
  roots?: string[]
  /** Sheets that have been parsed already. */
  trees?: Map<string, Root>
  server?: SiteServer
  /** Whether a deployed server passes its pages through the module in `Outcome.serverModule`. */
  optimizesResponses?: boolean
  /** Whether a back end may write pages of its own that link the bundler's files, as a manifest suggests. */
  hasTemplates?: boolean
  /** Why the pages that its server or its host sends cannot have the guard. */
  whyNoGuard?: string
  /** Why its HTML files cannot have critical CSS. Pages that are rendered on request still can. */
  whyNoCriticalCss?: string
}

/** The part of a site that is rendered on request. */
export interface SiteServer {
  /** URL paths, the base included. */
  pages: string[]
  /** Those of them to which the server adds no guard, such as fragments and files. */
  unguarded?: string[]
  fetch(request: Request): Promise<Response>
  /** Absolute paths of its code. */
  files: string[]
}

/** What a run does to a site. Its `contents` and `removed` go by the paths that the files had before `renames`. */
export interface Changes extends FileChanges {
  /** The end of a file's name from its hash on, old to new, for every name and text that holds the old. */
  renames: Map<string, string>
  /** Old `integrity` or CSP hash to new: several, where files were alike before and no longer are. */
  sriHashes: Map<string, string[]>
  /** For each changed stylesheet that keeps its name, the hash in the query that its links have got. */
  queries?: Map<string, string>
  /** Renamed files whose original stays under the old name, untouched. */
  kept?: Set<string>
}

export const noChanges = (): Changes => ({ contents: new Map(), renames: new Map(), sriHashes: new Map() })
