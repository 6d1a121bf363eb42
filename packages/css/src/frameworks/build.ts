import { join } from 'node:path'
import type { Outcome } from '../pipeline/outcome.ts'
import { isScriptPath, isSheetPath, type Site } from '../site/site.ts'
import { timed } from '../support/debug.ts'
import { prefixed } from '../support/error.ts'
import { applyToFolders } from '../output/apply.ts'
import { type Project, pruneSite, withGuard } from './prune-site.ts'
import { ServerCode } from '../server/code.ts'
import { linkOptimizer, optimizerCallersIn } from '../server/optimizer.ts'
import { Output } from './output.ts'
import { type BuiltServer, ServerSide } from './server-side.ts'
import { HOW_TO_IMPORT } from './virtual-module.ts'

/** What a framework has written by the time that its pages exist. */
export interface FrameworkBuild extends Pick<
  Site,
  'base' | 'hasBareHashes' | 'hasCleanUrls' | 'hasTemplates' | 'whyNoGuard' | 'whyNoCriticalCss' | 'optimizesResponses'
> {
  /** What is served as it is. */
  folders: string[]
  /** Scripts that the framework names by a hash and writes beside the bundle. The first group is the hash. */
  ownScripts?: RegExp
  /** The data that its router fetches in place of a page. */
  payloads?: RegExp
  server?: BuiltServer
  /** Servers of no framework that we know: their code is evidence and names the client's files, but is not run. */
  otherCode?: { folders: string[]; content: Site['content'] }
  /** Takes the changes while the site is still as it was. */
  beforeWriting?(site: Site, outcome: Outcome): Promise<void>
}

/** Prunes a framework's finished build on disk, and brings all that names its files up to date. */
export async function pruneBuild(build: FrameworkBuild, project: Project): Promise<Outcome> {
  const { folders, otherCode } = build
  const others = otherCode?.folders ?? []
  const output = new Output(folders, build.server ? [build.server.folder] : others)
  const server = build.server && new ServerSide(build.server, folders, project)
  try {
    const files = { ...describe(output.site, build, project), content: otherCode?.content }
    const site = server ? await timed('rendering routes', () => server.addTo(files)) : files
    const apply = async (outcome: Outcome): Promise<void> => {
      await build.beforeWriting?.(files, outcome)
      const targets = server?.apply(outcome, files)
      applyToFolders([
        ...output.split(targets?.client ?? outcome.changes),
        ...(targets ? [targets.server] : []),
        ...others.map((folder) => {
          const code = new ServerCode(folder, folders)
          if (outcome.serverModule) linkOptimizer(code, outcome.serverModule)
          return code.following(outcome.changes, files)
        }),
      ])
    }
    return await pruneSite({ site, files, folders }, project, apply, (summary) => server?.explain(summary) ?? summary)
  } finally {
    await server?.close()
  }
}

/**
 * For an output that `packer` may have copied or measured already. The client's files stay as they are, and the
 * servers that call our module get it, to add critical CSS.
 */
export async function inlineOnRequest(
  build: FrameworkBuild,
  serverFolders: string[],
  packer: string,
  project: Project,
): Promise<void> {
  const reason = `${packer} may have copied or measured the client's files already`
  const servers = [...new Set(serverFolders)].map((folder) => new ServerCode(folder, build.folders))
  // Nothing is pruned, so the rest of the code would be read for nothing.
  const content = servers.flatMap((code) =>
    optimizerCallersIn(code).map((path) => ({ file: join(code.folder, path), bytes: Buffer.from(code.text(path)) })),
  )
  if (content.length === 0 || !project.settings.inline) {
    project.notes.isPruned = true
    const remedy = project.settings.inline ? ` For critical CSS, ${HOW_TO_IMPORT}` : ''
    return project.printer.warn(prefixed(`The CSS is left alone, as ${reason}.${remedy}`))
  }
  const otherCode = { folders: servers.map(({ folder }) => folder), content }
  const limits = { whyNoGuard: reason, whyNoCriticalCss: reason }
  await pruneBuild({ ...build, ...limits, otherCode, optimizesResponses: true }, withGuard(project))
}

function describe(site: Site, build: FrameworkBuild, { notes }: Project): Site {
  const { base, hasBareHashes, hasCleanUrls, hasTemplates, ownScripts, payloads, server } = build
  const { whyNoGuard, whyNoCriticalCss, optimizesResponses } = build
  const hashes = new Map<string, string>()
  for (const path of site.files) {
    const hash = notes.hashes.get(path) ?? ownScripts?.exec(path)?.[1]
    if (hash) hashes.set(path, hash)
  }
  // After a client router has left a page, its scripts and sheets are still there, and meet any other page's markup.
  // A route that we did not see may link a public file too.
  const isShared = (path: string): boolean =>
    isScriptPath(path) || isSheetPath(path)
      ? notes.emitted.has(path) || hashes.has(path) || server?.isDeployed === true || optimizesResponses === true
      : payloads?.test(path) === true
  const shared = site.files.filter(isShared)
  return {
    ...site,
    base,
    hasBareHashes,
    hasCleanUrls,
    hasTemplates,
    whyNoGuard,
    whyNoCriticalCss,
    optimizesResponses,
    hashes,
    shared,
  }
}
