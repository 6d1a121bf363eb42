// Finds the scripts that pages and bundles name. What becomes of a module is the bundler's affair.
import { join } from 'node:path'
import { type Location, locateFile, pathFrom, type Project } from '../files/locate.ts'
import type { ScriptTag } from '../html/parse.ts'
import { SCRIPT } from '../ship/private.ts'
import type { Shipment } from '../ship/shipment.ts'
import { Shipments } from '../ship/shipments.ts'
import { type Fetcher, findFetchedFiles } from '../ship/fetched-files.ts'
import { shortHash } from '#shared/support/hash'
import { LaterError, type Warn } from '../support/messages.ts'
import type { NamedBundle } from '../support/options.ts'
import { isExternal } from '../support/urls.ts'
import type { FirstPassHost } from './first-pass.ts'
import { contentOf, fetcherOf, fetcherOfData, quotesSource } from './fetchers.ts'

export interface Bundler {
  project: Project
  warn: Warn
  /** Resolves as an import would, with aliases and packages. */
  resolve(specifier: string, importer: string): Promise<string | undefined>
  /** Has a module built as an entry of its own, by default named for its file. Returns a reference to the result. */
  addModule(id: string, name: string | undefined): string
  watch(path: string): void
  /** Whether modules without our attributes are ours to add too. Vite bundles them itself. */
  addsAllModules?: boolean
  /** Fills in the placeholders in a URL. */
  expand?(url: string): string
}

export const INLINE_ID = /\.later-[\da-f]{10}\.js$/

function watchAll({ files }: Shipment, bundler: Bundler) {
  for (const { path } of files.values()) bundler.watch(path)
}

export class Finder {
  /** The code of inline modules by id. An id lies beside its page, so that relative imports resolve. */
  readonly inlineModules = new Map<string, string>()

  readonly shipments = new Shipments()

  /** Reads the `files` option. It comes before the pages and bundles. */
  list(files: string[], bundler: Bundler): void {
    watchAll(this.shipments.list(files, bundler.project), bundler)
  }

  /** Returns the id. Modules with the same code are told apart by `key`. */
  inlineModule(code: string, page: string, key = ''): string {
    const id = `${page}.later-${shortHash(`${key} ${code}`)}.js`.replaceAll('\\', '/')
    this.inlineModules.set(id, code)
    return id
  }

  /** @param page The page's path from the root. */
  forPage(page: string, bundler: Bundler): Pick<FirstPassHost, 'locate' | 'analyze'> {
    return {
      locate: this.#locator(page, bundler),
      analyze: (scripts, parsed, baseHref) => {
        const fetchers = scripts.flatMap(fetcherOf)
        if (fetchers.length > 0) fetchers.push(fetcherOfData(parsed, page))
        const shipment = this.#analyze(page, fetchers, page, baseHref, bundler)
        for (const { attributes } of parsed.sheets) {
          const sheet = locateFile(attributes.get('href') ?? '', page, bundler.project)
          if (sheet?.type === 'file') shipment.built.add(sheet.path)
        }
        const keeps = (tag: ScriptTag) =>
          scripts.some(
            (one) => one.tag === tag && one.location?.type === 'file' && shipment.kept.has(one.location.path),
          )
        return { isQuoted: (tag) => keeps(tag) && fetchers.some(({ code }) => quotesSource(code, tag.src!)) }
      },
    }
  }

  #analyze(owner: string, fetchers: Fetcher[], page: string, baseHref: string | undefined, bundler: Bundler) {
    const { project, warn } = bundler
    const shipment = findFetchedFiles(fetchers, { project, page, baseHref, warn, isListed: this.shipments.isListed })
    watchAll(shipment, bundler)
    return this.shipments.set(owner, shipment)
  }

  #locator(page: string, bundler: Bundler): FirstPassHost['locate'] {
    const importer = join(bundler.project.root, page)
    return async (tag, { marked, where, baseHref }) => {
      const expand = bundler.expand ?? String
      const src = tag.src && expand(tag.src)
      const name = tag.attributes.get('data-later')?.trim() || undefined
      if (tag.kind !== 'module') {
        const location = src ? locateFile(src, page, bundler.project, baseHref && expand(baseHref)) : undefined
        // A tag that the browser does not run may be given its turn by a script, as consent managers do.
        if (tag.kind === 'other' && !tag.attributes.has('nomodule')) {
          if (!location || !('path' in location) || !SCRIPT.test(location.path)) return undefined
        }
        return (
          location &&
          this.#classic(location, src!, bundler, (text) => bundler.warn(where, `${text} The tag is left as it is.`))
        )
      }
      if (src === '' || !(marked || bundler.addsAllModules)) return undefined
      if (src === undefined) {
        const id = this.inlineModule(expand(tag.code), importer, name ?? where)
        return { type: 'module', reference: bundler.addModule(id, name ?? 'inline') }
      }
      return this.#module(src, locateFile(src, page, bundler.project), importer, undefined, where, bundler)
    }
  }

  /** Returns nothing for a bundle on another origin. */
  async forBundle({ src, type, name, where }: NamedBundle, bundler: Bundler): Promise<Location | undefined> {
    if (isExternal(src)) return undefined
    const importer = join(bundler.project.root, 'index.html')
    // It is a path, so `%`, `?` and `#` in it stand for themselves.
    const found = locateFile(encodeURIComponent(src), 'index.html', bundler.project)!
    if (type === 'module') return this.#module(src, found, importer, name, where, bundler)
    const path = found.type === 'missing' ? await bundler.resolve(src, importer) : undefined
    const served =
      path &&
      (/.*(node_modules\/.+)/.exec(path)?.[1] ?? pathFrom(bundler.project.root, path).replace(/^(?:\.\.\/)+/, ''))
    const location = this.#classic(
      path && served ? { type: 'file', path, served, suffix: '' } : found,
      src,
      bundler,
      (text) => {
        throw new LaterError(where, text)
      },
    )
    this.#analyze(where, [{ where, label: name, ...contentOf(location) }], 'index.html', undefined, bundler)
    return location
  }

  #classic(location: Location, src: string, bundler: Bundler, complain: (text: string) => void): Location {
    if (location.type === 'missing') {
      complain(`The script \`${src}\` does not exist. Correct the path, unless your server provides it.`)
    } else if (location.type === 'file' && !SCRIPT.test(location.path)) {
      // `config.php` in a `src` is for a server to run, not for us to publish.
      complain(
        `\`${src}\` is no .js file, and a classic script is not compiled. Make it a module, or compile it first.`,
      )
      return { type: 'missing' }
    } else if ('path' in location) bundler.watch(location.path)
    return location
  }

  async #module(
    src: string,
    found: Location | undefined,
    importer: string,
    name: string | undefined,
    where: string,
    bundler: Bundler,
  ) {
    if (found?.type !== 'file' && found?.type !== 'missing') return found
    const id = await bundler.resolve(found.type === 'file' ? found.path : src, importer)
    if (!id) throw new LaterError(where, `The module \`${src}\` does not exist. Correct the path.`)
    return { type: 'module', reference: bundler.addModule(id, name) } satisfies Location
  }
}
