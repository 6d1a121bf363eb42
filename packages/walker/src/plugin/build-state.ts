import type { Links } from './head.ts'

/** What one build's steps hand on: the client's build to the server's, and both to the steps after. */
export interface BuildState {
  clientLinks: Links
  /** The files that the client's build wrote, by path within its folder. */
  clientOutput: string[]
  /** Stylesheets and images that the server's build wrote and that browsers will ask for. */
  serverAssets: string[]
  serverScripts: string[]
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
  serverSources: new Set(),
  folders: new Set(),
})
