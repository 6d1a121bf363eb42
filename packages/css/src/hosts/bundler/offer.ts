import { applyToFolders } from '../apply.ts'
import { folderSite, isInside, toPosix } from '../../site/folder.ts'
import type { Changes, Site } from '../../site/site.ts'
import { isText, replaceIn, replacer } from '../../edits/replace.ts'
import { relative } from 'node:path'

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

export function offeredSite(offer: PageOffer, hashes: Map<string, string>, assetBase: string): Site {
  const site = folderSite(offer.clientDir)
  const server = { pages: offer.pages, files: offer.serverFiles, fetch: (request: Request) => offer.fetch(request) }
  const own = site.files.flatMap((path) => (hashes.has(path) ? [[path, hashes.get(path) as string] as const] : []))
  return {
    ...site,
    base: /^https?:/.test(assetBase) ? assetBase : offer.base,
    hashes: new Map(own),
    shared: offer.clientFiles,
    server,
  }
}

/** Changes the client's files, and the names and digests of them that the server's code holds. */
export function applyToOffer({ clientDir, serverDir }: PageOffer, site: Site, changes: Changes): void {
  const server = folderSite(serverDir)
  const client = isInside(serverDir, clientDir) ? `${toPosix(relative(serverDir, clientDir))}/` : undefined
  server.files = server.files.filter((path) => !client || !path.startsWith(client))

  const replace = replacer(changes)
  const contents = new Map<string, Buffer>()
  for (const path of server.files) {
    const bytes = server.read(path) as Buffer
    const replaced = isText(path, bytes) ? replaceIn(bytes, replace) : bytes
    if (replaced !== bytes) contents.set(path, replaced)
  }
  applyToFolders([
    { folder: clientDir, site, changes },
    { folder: serverDir, site: server, changes: { ...changes, contents } },
  ])
}
