import { isUtf8 } from 'node:buffer'
import { existsSync } from 'node:fs'
import { listFiles } from '../files/list.ts'
import type { Definition } from '../site/definition.ts'
import type { Content } from './content.ts'
import { type Link, linksIn } from './links.ts'
import { Output } from './output.ts'
import { defaultOrigin } from './pages.ts'
import { makeRelative } from './relative.ts'

/** A link, and the path of the first page that had it. */
export interface FoundLink extends Link {
  readonly from: string
}

/** The default origin, as it is or in a query. With a port it is the author's own text. */
const localhost = /http(?::\/\/|%3A%2F%2F)localhost(?![\w.:-]|%3A)/i

/** The files of a static site as they are written, with what they link. */
export class StaticSite {
  readonly warnings: string[] = []
  /** Each path once, in the order in which they were found. */
  readonly links = new Map<string, FoundLink>()
  /** The names that follow `/@@` anywhere in a page. */
  readonly forcedNames = new Set<string>()
  /** The paths whose content holds the default origin. */
  readonly withLocalhost: string[] = []
  readonly output: Output
  readonly #site: Definition
  readonly #origin: string | undefined
  /** By path within the folder. */
  readonly #files: Set<string>
  readonly #answered = new Set<string>()
  readonly #pages: (readonly string[])[] = []

  constructor(site: Definition, folder: string, origin: string | undefined) {
    this.#site = site
    this.#origin = origin
    this.#files = new Set(existsSync(folder) ? listFiles(folder) : [])
    this.output = new Output(folder)
  }

  /** Whether the path of these names has a file, or has had a warning that it cannot. */
  has(names: readonly string[]): boolean {
    const path = names.join('/')
    return this.#answered.has(path) || this.#files.has(path) || this.#files.has([...names, 'index.html'].join('/'))
  }

  /** Writes the answer for `page` as `file`, and gives its new links: the relative ones only if `followsRelative`. */
  write(page: Place, file: readonly string[], { bytes, type }: Content, followsRelative = true): FoundLink[] {
    if (!this.#add(page, file, bytes)) return []
    const text = isUtf8(bytes) || type === 'text/html' ? new TextDecoder().decode(bytes) : ''
    if (!this.#origin && localhost.test(text)) this.withLocalhost.push(page.path)
    if (type !== 'text/html') return []
    this.#pages.push(file)
    for (const [, name] of text.matchAll(/\/@@([^\s"'<>/?#]+)/g)) this.forcedNames.add(name!)
    const found = linksIn(text, (this.#origin ?? defaultOrigin) + this.#urlOf(file))
      .filter((link) => !this.links.has(link.path) && (followsRelative || !link.isRelative))
      .map((link) => ({ ...link, from: page.path }))
    for (const link of found) this.links.set(link.path, link)
    return found
  }

  copy(page: Place, source: string): void {
    this.#add(page, page.names, { source })
  }

  /** Makes the links of every page relative, but for 404.html, which is shown at any depth. */
  makeRelative(): void {
    const files = new Set([...this.#files].flatMap((file) => [`/${file}`, encodeURI(`/${file}`)]))
    const folders = new Set(this.#pages.map((file) => this.#urlOf(file).replace(/\/index\.html$/, '')))
    const targets = {
      isFile: (url: string) => files.has(url.replace(/[?#].*/s, '')),
      isFolder: (path: string) => folders.has(path) && !files.has(path),
    }
    for (const file of this.#pages.filter((names) => names.join('/') !== '404.html')) {
      const folder = this.#urlOf(file).replace(/[^/]*$/, '')
      // A page in another encoding would be garbled by the rewriting.
      this.output.edit(file, (bytes) => (isUtf8(bytes) ? makeRelative(String(bytes), folder, targets) : bytes))
    }
  }

  #urlOf(file: readonly string[]): string {
    return this.#site.base + file.map((name) => encodeURIComponent(name).replace(/^%40%40/, '@@')).join('/')
  }

  #add({ path, names }: Place, file: readonly string[], content: Uint8Array | { source: string }): boolean {
    this.#answered.add(names.join('/'))
    const obstacle = this.output.write(file, content)
    if (!obstacle) this.#files.add(file.join('/'))
    else this.warnings.push(`${path}: not written, because ${obstacle}. Rename it to have it in the static site.`)
    return !obstacle
  }
}

/** A path of the site, and its names from the root. */
export interface Place {
  readonly path: string
  readonly names: readonly string[]
}
