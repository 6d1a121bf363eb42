import { createHash } from 'node:crypto'
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import type { ResolvedConfig } from 'vite'
import { message, reasonOf, WalkerError } from '../support/errors.ts'
import { type BuildRecord, readRecord, recordFile } from '../server/record.ts'
import { precompress } from '../server/compressed-files.ts'
import { isOrigin } from '../server/handler.ts'
import { listFiles } from '../files/list.ts'
import { SiteThread } from '../static/thread.ts'
import type { BuildState } from './build-state.ts'
import { siteEnv } from './env.ts'
import type { Settings } from './options.ts'
import { isRelativeBase, outDirs, servedBase, slashed } from './places.ts'
import { builtLoaderHashes, hashesInTags } from './script-hashes.ts'
import { lateFiles, moduleOf, valueOf } from './server-entries.ts'

/** What a plugin with `api.unladenTakePages` is given. It may rewrite the files of both folders. */
interface Offer {
  clientDir: string
  serverDir: string
  base: string
  /** URL paths, with the base. */
  pages: string[]
  /** Those of them that `pageEditor` is never given: fragments, files, and pages that fail. */
  uneditedPages: string[]
  fetch(request: Request): Promise<Response>
  /** Built server code, whose strings may end up in any page. */
  serverFiles: string[]
  /** The scripts and stylesheets that any view could link, by path within `clientDir`. */
  clientFiles: string[]
  /** A module within `serverDir`, to be replaced by one whose default export is a `PageEditor`. */
  pageEditor: string
}

/** What follows the two builds. The last steps need the files as other plugins leave them. */
export async function finishBuild(config: ResolvedConfig, settings: Settings, state: BuildState): Promise<void> {
  const { clientDir, serverDir } = outDirs(config)
  for (const file of state.serverAssets) {
    cpSync(join(serverDir, file), join(clientDir, file))
    // Other assets stay as well, since server code may read them.
    if (file.endsWith('.css')) rmSync(join(serverDir, file))
  }
  // Before, for the pages that the build opens; and after, since an import map changes with the names in it.
  writeScriptHashes(config)
  await runSite(config, settings, state)
  writeScriptHashes(config)
  writeFileSync(join(serverDir, lateFiles.buildId), moduleOf(buildIdOf(serverDir)))
  if (!config.build.watch) await precompress(bundledFiles(config), serverDir)
}

function writeScriptHashes(config: ResolvedConfig): void {
  const { clientDir, serverDir } = outDirs(config)
  const head = valueOf(readFileSync(join(serverDir, lateFiles.head), 'utf8'))
  const hashes = new Set([...hashesInTags(head), ...builtLoaderHashes(clientDir)])
  writeFileSync(join(serverDir, lateFiles.scriptHashes), moduleOf([...hashes]))
}

/** The client's files without the prerendered pages and `public/`, which may be of any number. */
function bundledFiles(config: ResolvedConfig): string[] {
  const { clientDir, serverDir } = outDirs(config)
  const others = new Set([...readRecord(serverDir)!.prerendered, ...publicFiles(config)])
  const files = existsSync(clientDir) ? listFiles(clientDir) : []
  return files.filter((file) => !others.has(file)).map((file) => join(clientDir, file))
}

const publicFiles = ({ publicDir }: ResolvedConfig) => (publicDir && existsSync(publicDir) ? listFiles(publicDir) : [])

/** The server's files hold the name of every file that a page can link, so their hash changes with any of them. */
function buildIdOf(serverDir: string): string {
  const hash = createHash('sha256')
  const scripts = listFiles(serverDir).filter((file) => /\.m?js$/.test(file) && file !== lateFiles.buildId)
  for (const file of scripts.sort()) hash.update(readFileSync(join(serverDir, file)))
  return hash.digest('hex').slice(0, 10)
}

/** Writes the static site, and then offers the pages to other plugins. */
async function runSite(config: ResolvedConfig, settings: Settings, state: BuildState): Promise<void> {
  const { clientDir, serverDir } = outDirs(config)
  const { logger } = config
  const receivers = config.plugins.filter((plugin) => plugin.api?.unladenTakePages)
  const isRun = settings.prerender || receivers.length > 0
  const env = await siteEnv(config)
  // Without prerendering no page of the build is kept, so its origin does not matter.
  const origin = settings.prerender && originOf(env)
  const thread = isRun ? new SiteThread(join(serverDir, 'site.js'), env) : undefined
  try {
    const record: BuildRecord = {
      version: 1,
      clientDir: slashed(relative(serverDir, clientDir)),
      base: servedBase(config.base),
      unhashed: unhashedFiles(config, state),
      prerendered: [],
    }
    if (thread && settings.prerender) {
      const options = { ...settings.prerender, folder: clientDir, relative: isRelativeBase(config.base), origin }
      const { files, warnings } = await thread.run('prerender', options)
      for (const warning of warnings) logger.warn(message(warning))
      logger.info(message(`Prerendered ${files.length} files into ${relative(config.root, clientDir)}.`))
      record.prerendered = files
    }
    writeFileSync(join(serverDir, recordFile), JSON.stringify(record))
    if (!thread || receivers.length === 0) return

    const pages = await thread.run('samplePages').catch((error) => {
      logger.warn(message(`The site's pages could not be listed, so its CSS is not pruned. ${reasonOf(error)}`))
    })
    if (!pages) return
    const offer: Offer = {
      clientDir,
      serverDir,
      base: await thread.run('base'),
      pages: pages.map(({ path }) => path),
      uneditedPages: pages.filter(({ isEdited }) => !isEdited).map(({ path }) => path),
      fetch: thread.fetch,
      serverFiles: state.serverScripts.map((file) => join(serverDir, file)),
      clientFiles: listFiles(clientDir).filter((file) => /\.(?:css|m?js)$/i.test(file)),
      pageEditor: lateFiles.pageEditor,
    }
    for (const plugin of receivers) await plugin.api.unladenTakePages(offer)
  } finally {
    await thread?.close().catch((error) => logger.warn(error.message))
    for (const folder of thread?.folders ?? []) state.folders.add(folder)
  }
}

function originOf({ ORIGIN }: Record<string, string>): string | undefined {
  if (!ORIGIN) return undefined
  if (isOrigin(ORIGIN)) return new URL(ORIGIN).origin
  throw new WalkerError(
    `ORIGIN is ${JSON.stringify(ORIGIN)}. Set it to an origin such as https://example.org, with no path.`,
  )
}

/** Files from `public/`, and those whose name, by the user's patterns, need not hold a hash. */
function unhashedFiles(config: ResolvedConfig, { clientOutput }: BuildState): string[] {
  const { rollupOptions, assetsDir } = config.environments.client!.build
  const { entryFileNames, chunkFileNames, assetFileNames } = [rollupOptions.output].flat()[0] ?? {}
  const patterns = [entryFileNames, chunkFileNames, assetFileNames].filter(Boolean)
  const allHashed = patterns.every((pattern) => typeof pattern === 'string' && pattern.includes('[hash'))
  // Other plugins emit files with fixed names, such as a service worker, beside the assets folder.
  const isAsset = (file: string) => patterns.length > 0 || !assetsDir || file.startsWith(`${assetsDir}/`)
  const emitted = clientOutput.filter((file) => !allHashed || !isAsset(file))
  return [...publicFiles(config), ...emitted]
}
