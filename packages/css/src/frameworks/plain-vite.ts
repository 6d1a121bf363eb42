import { join, resolve } from 'node:path'
import type { ResolvedConfig } from 'vite'
import { isPagePath, isScriptPath, type Site } from '../site/site.ts'
import { prefixed } from '../support/error.ts'
import type { AppBuild } from '../bundler/app-build.ts'
import { type Bundle, type Emitter, hashesIn, type Naming } from '../bundler/bundle.ts'
import { applyToViteOutput, hasPage, viteSite } from '../bundler/vite-bundle.ts'
import { type Project, pruneSite } from './prune-site.ts'
import { pruneBuild } from './build.ts'
import { NO_PAGES } from './misplaced.ts'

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

/** A build whose pages are in the client's bundle. The servers that the same app builds are evidence too. */
export class PlainVite {
  readonly #app: AppBuild
  readonly #project: () => Project
  readonly #servers = new Map<string | undefined, { outDir: string | undefined; code: NonNullable<Site['content']> }>()
  #earlierOutputs: string[][] = []
  /** The client's output, if it has to wait on disk for a server. */
  #waiting: { folder: string; base: string; hasTemplates?: boolean } | undefined

  constructor(app: AppBuild, project: () => Project) {
    this.#app = app
    this.#project = project
  }

  async take(generated: Generated): Promise<void> {
    const { bundle, outDir, built, environment } = generated
    const { printer, root } = this.#project()
    if (built.consumer === 'server' && this.#app.servers.length > 0) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
      const code = chunks.map((chunk) => ({
        file: join(outDir ?? root, chunk.fileName),
        bytes: Buffer.from(chunk.code),
      }))
      this.#servers.set(environment, { outDir, code })
    } else if (built.build.lib || built.consumer === 'server') {
      const kind = built.build.lib ? 'library' : 'server'
      printer.info(prefixed(`This is a ${kind} build, which has no pages, so its CSS is left alone.`))
    } else await this.#takeClient(generated)
  }

  async finish(): Promise<void> {
    if (!this.#waiting) return
    const { folder, ...site } = this.#waiting
    this.#waiting = undefined
    const folders = [...this.#servers.values()].flatMap(({ outDir }) => (outDir && outDir !== folder ? [outDir] : []))
    const otherCode = { folders: [...new Set(folders)], content: this.#serverCode }
    await pruneBuild({ ...site, folders: [folder], otherCode }, this.#projectWithServers())
  }

  async #takeClient({ bundle, naming, outDir, emitter, built }: Generated): Promise<void> {
    const { settings, printer } = this.#project()
    const otherOutputs = this.#earlierOutputs.flat()
    const isLast = this.#earlierOutputs.push(Object.keys(bundle)) >= [built.build.rollupOptions.output].flat().length
    // Not at `buildStart`, which Vite 8 calls for each output.
    if (isLast) this.#earlierOutputs = []
    if (!isLast && !Object.keys(bundle).some((path) => /\.(?:css|html?)$/i.test(path))) return

    const output = { bundle, hashes: hashesIn(bundle, naming), otherOutputs: otherOutputs.filter(isScriptPath) }
    const site = { ...viteSite(output, built, settings), content: this.#serverCode }
    const isJudgeable = hasPage(bundle) || site.shared || settings.pages.length > 0 || site.files.some(isPagePath)
    if (!isJudgeable) return printer.warn(prefixed(NO_PAGES))

    const later = this.#app.servers.find(({ name }) => !this.#servers.has(name))
    if (later && !this.#app.runner && outDir && hasPage(bundle)) {
      this.#waiting = { folder: resolve(outDir), base: site.base, hasTemplates: site.hasTemplates }
      return
    }
    if (later && settings.content.length === 0) {
      return printer.warn(
        prefixed(
          `The environment \`${later.name}\` is built after the client, so its code cannot be read in time and the CSS is left alone. List its source files in \`content\`.`,
        ),
      )
    }
    await pruneSite({ site, folders: outDir ? [outDir] : [] }, this.#projectWithServers(), ({ changes }) =>
      applyToViteOutput(output, site, changes, emitter, outDir),
    )
  }

  get #serverCode(): NonNullable<Site['content']> {
    return [...this.#servers.values()].flatMap(({ code }) => code).sort((a, b) => (a.file < b.file ? -1 : 1))
  }

  /** A server may fill a page with markup that we never saw, which critical CSS would leave unstyled at first. */
  #projectWithServers(): Project {
    const project = this.#project()
    if (!project.settings.inline || this.#servers.size === 0) return project
    project.printer.info(prefixed('No critical CSS is inlined, as the server of this build may render into its pages.'))
    return { ...project, settings: { ...project.settings, inline: false } }
  }
}
