import type { Outcome } from '../../pipeline/outcome.ts'
import { isScriptPath, isSheetPath, type Site } from '../../site/site.ts'
import { applyToFolders } from '../apply.ts'
import { type Project, pruneSite } from '../prune-site.ts'
import { Output } from './output.ts'
import { type BuiltServer, ServerSide } from './server-side.ts'

/** What a framework has written by the time that its pages exist. */
export interface FrameworkBuild extends Pick<Site, 'base' | 'hasBareHashes' | 'hasCleanUrls'> {
  /** What is served as it is. */
  folders: string[]
  /** Scripts that the framework names by a hash and writes beside the bundle. The first group is the hash. */
  ownScripts?: RegExp
  /** The data that its router fetches in place of a page. */
  payloads?: RegExp
  server?: BuiltServer
}

/** Prunes a framework's finished build on disk, and brings all that names its files up to date. */
export async function pruneBuild(build: FrameworkBuild, project: Project): Promise<Outcome> {
  const output = new Output(build.folders, build.server?.folder)
  const server = build.server && new ServerSide(build.server, build.folders, project)
  try {
    const site = describe(output.site, build, project)
    return await pruneSite((await server?.addTo(site)) ?? site, project, (outcome) => {
      const targets = server?.apply(outcome, site)
      applyToFolders([...output.split(targets?.client ?? outcome.changes), ...(targets ? [targets.server] : [])])
    })
  } finally {
    await server?.close()
  }
}

function describe(site: Site, build: FrameworkBuild, { notes }: Project): Site {
  const { base, hasBareHashes, hasCleanUrls, ownScripts, payloads, server } = build
  const hashes = new Map<string, string>()
  for (const path of site.files) {
    const hash = notes.hashes.get(path) ?? ownScripts?.exec(path)?.[1]
    if (hash) hashes.set(path, hash)
  }
  // After a client router has left a page, its scripts and sheets are still there, and meet any other page's markup.
  // A route that we did not see may link a public file too.
  const isShared = (path: string): boolean =>
    isScriptPath(path) || isSheetPath(path)
      ? notes.emitted.has(path) || hashes.has(path) || server?.isDeployed === true
      : payloads?.test(path) === true
  return { ...site, base, hasBareHashes, hasCleanUrls, hashes, shared: site.files.filter(isShared) }
}
