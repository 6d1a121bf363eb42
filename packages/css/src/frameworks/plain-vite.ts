import { join, resolve } from 'node:path'
import type { ResolvedConfig } from 'vite'
import { type Changes, isPagePath, isScriptPath, type Site } from '../site/site.ts'
import { prefixed } from '../support/error.ts'
import { type AppBuild, packerOf } from '../bundler/app-build.ts'
import { type Bundle, type Emitter, hashesIn, type Naming } from '../bundler/bundle.ts'
import { applyToViteOutput, hasPage, viteSite } from '../bundler/vite-bundle.ts'
import { callsOptimizer } from '../server/optimizer.ts'
import { type Project, pruneSite } from './prune-site.ts'
import { inlineOnRequest, pruneBuild } from './build.ts'
import { NO_PAGES, NOT_IMPORTED } from './misplaced.ts'
import { SeparateBuilds } from './separate-builds.ts'
import { findImporters, HOW_TO_IMPORT, withImportingServer } from './virtual-module.ts'

export interface Generated {
  bundle: Bundle
  naming: Naming
  /** Missing if the bundle is not to be written. */
  outDir: string | undefined
  emitter: Emitter
  /** The config of the environment, or under Vite 5 of the build. */
  built: Pick<ResolvedConfig, 'base' | 'build' | 'publicDir'> & { consumer: string }
  environment: string | undefined
}

/** The client's output, which waits on disk for the servers of the same build. */
interface Waiting extends Pick<Site, 'base' | 'hasTemplates'> {
  folder: string
  hasPages: boolean
}

/** A build of no framework that we know. The servers that the same app builds are evidence too. */
export class PlainVite {
  readonly #app: AppBuild
  readonly #project: () => Project
  readonly #config: () => ResolvedConfig
  readonly #servers = new Map<string | undefined, { outDir: string | undefined; code: NonNullable<Site['content']> }>()
  #earlierOutputs: string[][] = []
  #waiting: Waiting | undefined

  constructor(app: AppBuild, project: () => Project, config: () => ResolvedConfig) {
    this.#app = app
    this.#project = project
    this.#config = config
  }

  async take(generated: Generated): Promise<void> {
    const { bundle, outDir, built, environment, emitter } = generated
    const { printer, root } = this.#project()
    if (built.consumer === 'server' && this.#app.servers.length > 0) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
      const code = chunks.map((chunk) => ({
        file: join(outDir ?? root, chunk.fileName),
        bytes: Buffer.from(chunk.code),
      }))
      this.#servers.set(environment, { outDir, code })
    } else if (built.consumer === 'server') {
      printer.info(prefixed(new SeparateBuilds(this.#config()).takeServer(bundle, emitter, outDir)))
    } else if (built.build.lib) {
      printer.info(prefixed('This is a library build, which has no pages, so its CSS is left alone.'))
    } else await this.#takeClient(generated)
  }

  async finish(): Promise<void> {
    if (!this.#waiting) return
    const { folder, hasPages, base, hasTemplates } = this.#waiting
    this.#waiting = undefined
    const project = this.#project()
    const folders = [...this.#servers.values()].flatMap(({ outDir }) => (outDir && outDir !== folder ? [outDir] : []))
    const otherCode = { folders: [...new Set(folders)], content: this.#serverCode }
    const build = { base, hasTemplates, folders: [folder], otherCode }
    const packer = packerOf(this.#config())
    if (!this.#isImportedByServer) {
      if (!hasPages || this.#app.runner) return project.printer.warn(prefixed(NOT_IMPORTED))
      await pruneBuild(build, this.#projectWithServers())
    } else if (packer) await inlineOnRequest(build, folders, packer, project)
    else await pruneBuild({ ...build, ...withImportingServer(hasPages, hasTemplates) }, project)
  }

  async #takeClient({ bundle, naming, outDir, emitter, built }: Generated): Promise<void> {
    const { settings, printer, root } = this.#project()
    const otherOutputs = this.#earlierOutputs.flat()
    const isLast = this.#earlierOutputs.push(Object.keys(bundle)) >= [built.build.rollupOptions.output].flat().length
    // Not at `buildStart`, which Vite 8 calls for each output.
    if (isLast) this.#earlierOutputs = []
    if (!isLast && !Object.keys(bundle).some((path) => /\.(?:css|html?)$/i.test(path))) return

    const output = { bundle, hashes: hashesIn(bundle, naming), otherOutputs: otherOutputs.filter(isScriptPath) }
    const site = { ...viteSite(output, built, settings), content: this.#serverCode }
    const folders = outDir ? [outDir] : []
    const apply = (changes: Changes): void => applyToViteOutput(output, site, changes, emitter, outDir)
    const hasServers = this.#app.servers.length > 0
    const importers = settings.mode === 'annotate' ? [] : findImporters(root, outDir)
    if (importers.length > 0 && !hasServers) {
      const client = { site: { ...site, content: importers }, bundle, folders, apply }
      return new SeparateBuilds(this.#config()).takeClient(client, this.#project())
    }

    const hasPages = hasPage(bundle)
    const isJudgeable = hasPages || site.shared || settings.pages.length > 0 || site.files.some(isPagePath)
    const later = this.#app.servers.find(({ name }) => !this.#servers.has(name))
    const isImported = importers.length > 0 || this.#isImportedByServer
    if (outDir && hasServers && (isImported || !isJudgeable || (later && !this.#app.runner && hasPages))) {
      this.#waiting = { folder: resolve(outDir), base: site.base, hasTemplates: site.hasTemplates, hasPages }
      return
    }
    if (!isJudgeable) return printer.warn(prefixed(NO_PAGES))
    if (later && settings.content.length === 0) {
      return printer.warn(
        prefixed(
          `The environment \`${later.name}\` is built after the client, so its code cannot be read in time and the CSS is left alone. List its source files in \`content\`. Or, for critical CSS, ${HOW_TO_IMPORT}`,
        ),
      )
    }
    await pruneSite({ site, folders }, this.#projectWithServers(), ({ changes }) => apply(changes))
  }

  get #serverCode(): NonNullable<Site['content']> {
    return [...this.#servers.values()].flatMap(({ code }) => code).sort((a, b) => (a.file < b.file ? -1 : 1))
  }

  get #isImportedByServer(): boolean {
    return this.#project().settings.mode !== 'annotate' && this.#serverCode.some(({ bytes }) => callsOptimizer(bytes))
  }

  /** A server may fill a page with markup that we never saw, which critical CSS would leave unstyled at first. */
  #projectWithServers(): Project {
    const project = this.#project()
    if (!project.settings.inline || this.#servers.size === 0) return project
    const cause = 'No critical CSS is inlined, as the server of this build may render into its pages.'
    project.printer.info(prefixed(`${cause} To have it, ${HOW_TO_IMPORT}`))
    return { ...project, settings: { ...project.settings, inline: false } }
  }
}
