// Finds the scripts that pages and bundles name. What becomes of a module is the bundler's affair.
import { extname, join } from 'node:path'
import { type Location, locateFile, type Project } from '../files/locate.ts'
import { shortHash } from '../support/digest.ts'
import { LaterError, type Warn } from '../support/messages.ts'
import type { NamedBundle } from '../support/options.ts'
import { isExternal } from '../support/urls.ts'
import type { Claimant } from './claim.ts'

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

/** Only these are copied to the output: `config.php` in a `src` is for a server to run, not for us to publish. */
const SCRIPT_FILES = new Set(['.js', '.cjs', '.mjs'])

export const INLINE_ID = /\.later-[\da-f]{10}\.js$/

export class Finder {
  /** The code of inline modules by id. An id lies beside its page, so that relative imports resolve. */
  readonly inlineModules = new Map<string, string>()

  /** Returns the id. Modules with the same code are told apart by `key`. */
  inlineModule(code: string, page: string, key = ''): string {
    const id = `${page}.later-${shortHash(`${key} ${code}`)}.js`.replaceAll('\\', '/')
    this.inlineModules.set(id, code)
    return id
  }

  /** @param page The page's path from the root. */
  forPage(page: string, bundler: Bundler): Claimant['locate'] {
    const importer = join(bundler.project.root, page)
    return async (tag, { marked, where, baseHref }) => {
      const expand = bundler.expand ?? String
      const src = tag.src && expand(tag.src)
      const name = tag.attributes.get('data-later')?.trim() || undefined
      if (tag.kind !== 'module') {
        const location = src ? locateFile(src, page, bundler.project, baseHref && expand(baseHref)) : undefined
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
    return this.#classic(path ? { type: 'file', path, suffix: '' } : found, src, bundler, (text) => {
      throw new LaterError(where, text)
    })
  }

  #classic(location: Location, src: string, bundler: Bundler, complain: (text: string) => void): Location {
    if (location.type === 'missing') {
      complain(`The script \`${src}\` does not exist. Correct the path, unless your server provides it.`)
    } else if (location.type === 'file' && !SCRIPT_FILES.has(extname(location.path).toLowerCase())) {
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
