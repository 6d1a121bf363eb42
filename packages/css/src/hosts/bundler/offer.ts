import { folderSite } from '../../site/folder.ts'
import type { Site } from '../../site/site.ts'
import { applyToFolders } from '../apply.ts'
import { type Project, pruneSite } from '../prune-site.ts'
import { ServerCode } from '../server/code.ts'
import { GUARD, linkGuard } from '../server/guard.ts'

/** What a plugin that renders on a server hands over once all of its build is on disk. */
export interface PageOffer {
  clientDir: string
  serverDir: string
  base: string
  /** URL paths, the base included. */
  pages: string[]
  fetch(request: Request): Promise<Response>
  /** Absolute paths of the server's code. */
  serverFiles: string[]
  /** Paths within `clientDir` of the scripts and sheets that any view could link. */
  clientFiles: string[]
}

// As the last middleware it is nearest to the views, so the site's own see pages that have the guard.
const GUARD_WALKER = `
import __unladenSite from './site.js'
__unladenSite.use(async (_info, next) => ${GUARD}(await next()))
`

/** Changes the client's files, and the names and digests of them that the server's code holds. */
export async function takeOffer(offer: PageOffer, assetBase: string, project: Project): Promise<void> {
  const client = folderSite(offer.clientDir)
  const code = new ServerCode(offer.serverDir, [offer.clientDir])
  const site: Site = {
    ...client,
    base: /^https?:/.test(assetBase) ? assetBase : offer.base,
    hashes: new Map([...project.notes.hashes].filter(([path]) => client.files.includes(path))),
    heldDigests: code.digests,
    shared: offer.clientFiles,
    server: { pages: offer.pages, files: offer.serverFiles, fetch: (request) => offer.fetch(request) },
  }
  await pruneSite(site, project, ({ changes, guard }) => {
    if (guard && code.site.files.includes('site.js')) code.edit('site.js', (text) => text + GUARD_WALKER)
    if (guard) linkGuard(code, guard.serverModule)
    applyToFolders([{ folder: offer.clientDir, site, changes }, code.following(changes)])
  })
}
