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

const SERVER_UNREAD = "the server is built apart, so its code cannot be read. List the server's sources in `content`"

const textOf = (file: string): string | undefined => (targetOf(file)?.isFile() ? readFileSync(file, 'utf8') : undefined)

export class SeparateBuilds {
  /** The module of the last client build. */
  readonly #moduleFile: string
  /** Holds the path of that module in the last server build. */
  readonly #pathFile: string

  constructor({ cacheDir, root }: { cacheDir: string; root: string }) {
    // Projects may share a cache folder.
    const stem = join(cacheDir, `unladen-css-${hashOf(root).slice(0, 8)}`)
    this.#moduleFile = `${stem}.mjs`
    this.#pathFile = `${stem}.txt`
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
      content: site.content?.concat({ file: this.#moduleFile, bytes: Buffer.from(fixedNames.join('\n')) }),
      shared: site.files.filter((path) => isSheetPath(path) || (isScriptPath(path) && path in bundle)),
      whyNoGuard: isUnsafe ? SERVER_UNREAD : undefined,
    }
    await pruneSite({ site: served, folders }, isUnsafe ? withGuard(project) : project, (outcome) => {
      apply(outcome.changes)
      const inServer = textOf(this.#pathFile)
      const files = inServer && targetOf(inServer) ? [this.#moduleFile, inServer] : [this.#moduleFile]
      writeAll(files.map((file) => [file, outcome.serverModule ?? NO_OPTIMIZER]))
    })
  }

  /** Adds the module of the last client build, if the server calls it. Returns a line for the user. */
  takeServer(bundle: Bundle, emitter: Emitter, outDir: string | undefined): string {
    const callers = Object.values(bundle)
      .filter((file) => file.type === 'chunk')
      .filter(({ code }) => callsOptimizer(code))
    if (callers.length === 0)
      return `This is a server build, which has no pages, so its CSS is left alone. For critical CSS, ${HOW_TO_IMPORT}`

    const serverModule = textOf(this.#moduleFile)
    for (const chunk of callers) chunk.code = withOptimizer(chunk.fileName, chunk.code)
    emitter.emitFile({ type: 'asset', fileName: OPTIMIZER_FILE, source: Buffer.from(serverModule ?? NO_OPTIMIZER) })
    if (outDir) writeAll([[this.#pathFile, resolve(outDir, OPTIMIZER_FILE)]])
    return serverModule
      ? `${OPTIMIZER_FILE} is from the last client build. The next one replaces it.`
      : `\`optimizeResponse\` changes nothing until \`vite build\` has built the client, in this project and on this machine. The file that imports it must be within Vite's \`root\`.`
  }
}
