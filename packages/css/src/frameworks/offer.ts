import { folderSite } from '#shared/site/folder'
import type { Site } from '../site/site.ts'
import { applyToFolders } from '../output/apply.ts'
import { type Project, pruneSite } from './prune-site.ts'
import { ServerCode } from '../server/code.ts'

/** What a plugin that renders on a server hands over once all of its build is on disk. */
export interface PageOffer {
  clientDir: string
  serverDir: string
  base: string
  /** URL paths, the base included. */
  pages: string[]
  /** Those of them that are never edited: fragments, files, and pages that fail. */
  uneditedPages: string[]
  fetch(request: Request): Promise<Response>
  /** Absolute paths of the server's code. */
  serverFiles: string[]
  /** Paths within `clientDir` of the scripts and sheets that any view could link. */
  clientFiles: string[]
  /** The module within `serverDir` whose default export edits each page and its CSP. */
  pageEditor: string
}

/** Changes the client's files, and the names and hashes of them that the server's code holds. */
export async function takeOffer(offer: PageOffer, assetBase: string, project: Project): Promise<void> {
  const client = folderSite(offer.clientDir)
  const code = new ServerCode(offer.serverDir, [offer.clientDir])
  const site: Site = {
    ...client,
    base: /^https?:/.test(assetBase) ? assetBase : offer.base,
    hashes: new Map([...project.notes.hashes].filter(([path]) => client.files.includes(path))),
    externalIntegrityHashes: code.sriHashes,
    shared: offer.clientFiles,
    optimizesResponses: true,
    server: {
      pages: offer.pages,
      unguarded: offer.uneditedPages,
      files: offer.serverFiles,
      fetch: (request) => offer.fetch(request),
    },
  }
  await pruneSite({ site, folders: [] }, project, ({ changes, serverModule }) => {
    if (serverModule) code.setFinal(offer.pageEditor, `${serverModule}export default pageEditor\n`)
    applyToFolders([{ folder: offer.clientDir, site, changes }, code.following(changes, site)])
  })
}
