// `vite build` and `vite build --ssr` are two processes, which run in either order. The client's makes the module for
// the server, and each leaves in Vite's cache what the other needs. Neither edits a file of the other, but for that module.
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { writeAll } from '#shared/output/write'
import { targetOf } from '#shared/site/folder'
import { hashOf } from '#shared/support/hash'
import { type Changes, isScriptPath, isSheetPath, type Site } from '../site/site.ts'
import { type Bundle, type Emitter, sheetsNamedByUrl } from '../bundler/bundle.ts'
import { hasPage } from '../bundler/vite-bundle.ts'
import { callsOptimizer, NO_OPTIMIZER, OPTIMIZER_FILE, withOptimizer } from '../server/optimizer.ts'
import { type Project, pruneSite, withGuard } from './prune-site.ts'
import { HOW_TO_IMPORT, withImportingServer } from './virtual-module.ts'

interface Client {
  site: Site
  bundle: Bundle
  folders: string[]
  apply(changes: Changes): void
}

type Side = 'client' | 'server'

const SERVER_UNREAD = "the server is built apart, so its code cannot be read. List the server's sources in `content`"

const textOf = (file: string): string | undefined => (targetOf(file)?.isFile() ? readFileSync(file, 'utf8') : undefined)

export class SeparateBuilds {
  readonly #stem: string
  readonly #mode: string

  constructor({ cacheDir, root, mode }: { cacheDir: string; root: string; mode: string }) {
    // Projects may share a cache folder.
    this.#stem = join(cacheDir, `unladen-css-${hashOf(root).slice(0, 8)}`)
    this.#mode = encodeURIComponent(mode)
  }

  /** What the last such build has left: a client its module, and a server the path of that module in its output. */
  #fileOf(side: Side, mode = this.#mode): string {
    return `${this.#stem}-${side}-${mode}.txt`
  }

  #lastModeFileOf(side: Side): string {
    return `${this.#stem}-${side}.txt`
  }

  #leave(side: Side, text: string): void {
    writeAll([
      [this.#fileOf(side), text],
      [this.#lastModeFileOf(side), this.#mode],
    ])
  }

  /**
   * Builds of one mode belong together, so that one for staging does not reach into the server for production. But some
   * projects name the side by the mode, as in `--mode client`, and then the last build is the one, if it has no partner.
   */
  #leftFor(side: Side): string | undefined {
    const other = side === 'client' ? 'server' : 'client'
    const lastMode = textOf(this.#lastModeFileOf(other)) ?? this.#mode
    const hasPartner = targetOf(this.#fileOf(side, lastMode))
    return textOf(this.#fileOf(other)) ?? (hasPartner ? undefined : textOf(this.#fileOf(other, lastMode)))
  }

  /** Keeps the module for the next server build, and replaces it in a server that is built already. */
  async takeClient({ site, bundle, folders, apply }: Client, project: Project): Promise<void> {
    const { guard, content } = project.settings
    const isUnsafe = !guard && content.length === 0
    // The server's code will hold the original name of such a stylesheet, and the client's has to agree with it.
    const fixedNames = guard || isUnsafe ? sheetsNamedByUrl(bundle) : []
    const served: Site = {
      ...site,
      ...withImportingServer(hasPage(bundle), site.hasTemplates),
      hashes: new Map([...(site.hashes ?? [])].filter(([path]) => !fixedNames.includes(path))),
      content: site.content?.concat({ file: this.#fileOf('client'), bytes: Buffer.from(fixedNames.join('\n')) }),
      shared: site.files.filter((path) => isSheetPath(path) || (isScriptPath(path) && path in bundle)),
      whyNoGuard: isUnsafe ? SERVER_UNREAD : undefined,
    }
    await pruneSite({ site: served, folders }, isUnsafe ? withGuard(project) : project, (outcome) => {
      apply(outcome.changes)
      const serverModule = outcome.serverModule ?? NO_OPTIMIZER
      const inServer = this.#leftFor('client')
      this.#leave('client', serverModule)
      if (inServer && targetOf(inServer)) writeAll([[inServer, serverModule]])
    })
  }

  /** Adds the module of the last client build, if the server calls it. Returns a line for the user. */
  takeServer(bundle: Bundle, emitter: Emitter, outDir: string | undefined): string {
    const callers = Object.values(bundle)
      .filter((file) => file.type === 'chunk')
      .filter(({ code }) => callsOptimizer(code))
    if (callers.length === 0)
      return `This is a server build, which has no pages, so its CSS is left alone. For critical CSS, ${HOW_TO_IMPORT}`

    const serverModule = this.#leftFor('server')
    for (const chunk of callers) chunk.code = withOptimizer(chunk.fileName, chunk.code)
    emitter.emitFile({ type: 'asset', fileName: OPTIMIZER_FILE, source: Buffer.from(serverModule ?? NO_OPTIMIZER) })
    if (outDir) this.#leave('server', resolve(outDir, OPTIMIZER_FILE))
    return serverModule
      ? `${OPTIMIZER_FILE} is from the last client build. The next one replaces it.`
      : `\`optimizeResponse\` changes nothing until \`vite build\` has built the client, in this project and on this machine. The file that imports it must be within Vite's \`root\`.`
  }
}
