import type { Links } from './head.ts'

/** What one build's steps hand on: the client's build to the server's, and both to the steps after. */
export interface BuildState {
  clientLinks: Links
  /** The files that the client's build wrote, by path within its folder. */
  clientOutput: string[]
  /** Stylesheets and images that the server's build wrote and that browsers will ask for. */
  serverAssets: string[]
  serverScripts: string[]
  /** The stylesheets, by module id, that the server's build has put into the site's stylesheet. */
  serverSheets: Set<string>
  /** Those that the client's build imports for the site's pages alone, and those of them that it has left out. */
  clientSheets: Set<string>
  omittedSheets: Set<string>
  /** The source files of the server, which have to be watched. */
  serverSources: Set<string>
  /** The `folder()`s that the site opened while the build ran it. */
  folders: Set<string>
}

export const createBuildState = (): BuildState => ({
  clientLinks: { styles: [], scripts: [], preloads: [] },
  clientOutput: [],
  serverAssets: [],
  serverScripts: [],
  serverSheets: new Set(),
  clientSheets: new Set(),
  omittedSheets: new Set(),
  serverSources: new Set(),
  folders: new Set(),
})
