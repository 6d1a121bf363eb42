import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Outcome } from '../pipeline/outcome.ts'
import type { Summary } from '../report/data.ts'
import type { Changes, Site } from '../site/site.ts'
import { Addresses, SITE_ORIGIN } from '../site/urls.ts'
import { prefixed, UnladenError } from '../support/error.ts'
import { someOf } from '../support/missing-evidence.ts'
import type { FolderChange } from '../output/apply.ts'
import type { Project } from './prune-site.ts'
import { ServerCode } from '../server/code.ts'
import { type InlinedPlace, InlinedStyles } from '../server/inlined.ts'
import { linkOptimizer, optimizerCallersIn } from '../server/optimizer.ts'
import { type Handler, type Opener, Renderer, type Route } from '../server/renderer.ts'
import { tryRoutes } from '../server/routes.ts'
import { VIRTUAL_ID } from './virtual-module.ts'

export interface BuiltServer {
  folder: string
  /** Whether it renders pages for visitors. If not, only the names in it matter. */
  isDeployed: boolean
  /** Scripts in the folder that hold none of the app's names. */
  notEvidence?: RegExp
  /** Absolute paths of server code that is kept elsewhere. */
  moreCode?: string[]
  /** Absolute paths of the app's own modules in the server, where they are known. The rest of its code is libraries. */
  ownSources?: string[]
  inlined?: InlinedPlace
  /** Missing where the server runs only on its own platform. */
  opener?: Opener
  /** Those that the opener does not list. */
  routes?: Route[]
  /** Takes the module that optimizes responses, where the host has a way of its own to add it to the server. */
  takeOptimizer?(serverModule: string): void
  /** Asks the running server, where the app's own code can send a page past the guard. */
  whyNoGuard?(fetch: Handler | undefined, timeout: number): Promise<string | undefined>
}

const MOST_ROUTES_NAMED = 20
/** In characters. Less is the styles of a few components, of which little could be removed. */
const LEAST_INLINED_NOTED = 20_000
const COMPRESSES_EARLY = `the app compresses its pages before the guard can be added. Compress them in the server or proxy in front of it, or first pass them through \`optimizeResponse\` from '${VIRTUAL_ID}'`
const notFound: Handler = async () => new Response(null, { status: 404 })

/** A framework's server: its code as evidence, its routes as pages, and the edits that it needs in turn. */
export class ServerSide {
  readonly #server: BuiltServer
  readonly #project: Project
  readonly #code: ServerCode
  readonly #inlined: InlinedStyles
  readonly #renderer: Renderer | undefined

  constructor(server: BuiltServer, clientFolders: string[], project: Project) {
    this.#server = server
    this.#project = project
    this.#code = new ServerCode(server.folder, clientFolders)
    this.#inlined = new InlinedStyles(this.#code, server.isDeployed ? server.inlined : undefined)
    this.#renderer =
      server.isDeployed && server.opener ? new Renderer(server.opener, project.settings.timeout) : undefined
  }

  async addTo(site: Site): Promise<Site> {
    const { folder, isDeployed, takeOptimizer } = this.#server
    if (!isDeployed) return site
    const fetch = this.#renderer?.fetch ?? notFound
    const { pages, html, failed } = await this.#tryRoutes(site, fetch)

    // A prerendered page's `<style>` is still there when the router has gone on to a rendered page.
    const markup = [...(this.#inlined.paths.size > 0 ? html : [])].map(([path, bytes]) => ({
      file: join(folder, `${path.replace(/\/$/, '/index')}.html`),
      bytes: Buffer.from(bytes.toString().replaceAll(/<style[^]*?<\/style>/gi, '')),
    }))
    // The guard can put no full sheet in the place of a `<style>` that it has not marked.
    const inlined = this.#project.settings.guard ? [] : [...this.#inlined.paths]
    const sheets = new Map(inlined.map(([css, path]) => [path, Buffer.from(css)]))
    const optimizesResponses = takeOptimizer !== undefined || optimizerCallersIn(this.#code).length > 0
    return {
      ...site,
      optimizesResponses,
      files: [...site.files, ...sheets.keys()].sort(),
      read: (path) => sheets.get(path) ?? site.read(path),
      shared: [...(site.shared ?? []), ...sheets.keys()],
      whyNoGuard: site.whyNoGuard ?? (await this.#whyNoGuard(optimizesResponses)),
      externalIntegrityHashes: this.#code.sriHashes,
      content: [...this.#evidence(), ...markup.sort((a, b) => (a.file < b.file ? -1 : 1))],
      // What an error page links says nothing about what the guard costs on the real one.
      server: { pages, files: [], fetch, unguarded: failed },
    }
  }

  /** Divides a run's changes between the files that are served and the server's code. */
  apply({ changes, serverModule }: Outcome, site: Site): { client: Changes; server: FolderChange } {
    const { takeOptimizer } = this.#server
    const sriHashes = new Map([...changes.sriHashes, ...this.#inlined.apply(changes)])
    if (serverModule && takeOptimizer) takeOptimizer(serverModule)
    else if (serverModule) linkOptimizer(this.#code, serverModule)
    const unwritten = new Set(this.#inlined.paths.values())
    const contents = new Map([...changes.contents].filter(([path]) => !unwritten.has(path)))
    return { client: { ...changes, contents }, server: this.#code.following({ ...changes, sriHashes }, site) }
  }

  /** Adds the server's own error to the message about each route that failed, and says what the run did not see. */
  explain(summary: Summary): Summary {
    const withError = (message: string): string => {
      const error = this.#renderer?.errors.get(message.slice(0, message.indexOf(': ')))
      return error ? `${message}\n  The server said: ${error}` : message
    }
    const notes = summary.notes?.map(withError).concat(this.#inlinedNotes())
    return { ...summary, warnings: summary.warnings.map(withError), notes }
  }

  async close(): Promise<void> {
    await this.#renderer?.close()
  }

  #inlinedNotes(): string[] {
    const length = [...this.#inlined.paths.keys()].join('').length
    if (!this.#project.settings.guard || length < LEAST_INLINED_NOTED) return []
    const remedy = "To have it pruned, turn off the framework's inlining of styles, or set `guard: false`."
    return [`The CSS that the server writes into pages is not pruned, as the guard could not replace it. ${remedy}`]
  }

  async #whyNoGuard(optimizesResponses: boolean): Promise<string | undefined> {
    const { folder, whyNoGuard } = this.#server
    const { guard, isGuardAsked, timeout } = this.#project.settings
    if (!guard) return undefined
    if (this.#renderer?.compressesEarly) return COMPRESSES_EARLY
    if (optimizesResponses) return whyNoGuard?.(this.#renderer?.fetch, timeout)
    const cause = "the guard found no way into this version or set-up of the framework's server"
    if (!isGuardAsked) return cause
    throw new UnladenError(
      `${folder}: ${cause}, so nothing was pruned. Turn \`guard\` off, or use a version that the manual lists.`,
    )
  }

  #evidence(): NonNullable<Site['content']> {
    const { folder, notEvidence, moreCode = [], ownSources = [] } = this.#server
    const { guard, evidence } = this.#project.settings
    const read = (file: string) => ({ file, bytes: readFileSync(file) })
    const bundled = this.#code.scripts
      .filter((path) => !notEvidence?.test(path))
      .map((path) => ({ file: join(folder, path), bytes: Buffer.from(this.#inlined.blanked(path)) }))
    const code = [...moreCode.map(read), ...bundled]
    // A server's runtime is full of words such as `table` and `text-`. If one is a class after all, the guard notices.
    if (!guard || evidence !== 'observed' || ownSources.length === 0) return code
    return [...code.map((file) => ({ ...file, isLibrary: true })), ...ownSources.map(read)]
  }

  async #tryRoutes(site: Site, fetch: Handler): ReturnType<typeof tryRoutes> {
    const { printer, settings } = this.#project
    const addresses = new Addresses(site)
    const home = new URL(addresses.urlOf('')).pathname
    const startResult = (await this.#renderer?.startResult) ?? { routes: [] }
    if ('failure' in startResult) {
      const remedy = 'Give the build what it needs to start, or have it connect only when it is first asked.'
      printer.warn(
        prefixed(`The built server did not start (${startResult.failure}), so it renders no page. ${remedy}`),
      )
    }
    // It is asked for its home page all the same, so that the run knows that evidence is missing.
    const listed = 'failure' in startResult ? [{ pattern: home, path: home }] : startResult.routes
    const given = (this.#server.routes ?? []).map((route) => (this.#renderer ? route : { pattern: route.pattern }))
    const routes = [...given, ...listed]
    const isPrerendered = ({ path }: Route): boolean => !!path && !!addresses.fileOf(SITE_ORIGIN + path)
    const tried = await tryRoutes(
      routes.filter((route) => !isPrerendered(route)),
      fetch,
      settings.timeout,
    )
    if (tried.skipped.length > 0) {
      const remedy = this.#renderer
        ? 'To have one opened too, list a path of it in `pages`.'
        : 'This server cannot be started here. To have them opened too, list URLs of a running copy in `pages`.'
      const names = someOf(tried.skipped, MOST_ROUTES_NAMED)
      printer.info(prefixed(`Not rendered, so judged by the names in the code: ${names}. ${remedy}`))
    }
    return tried
  }
}
