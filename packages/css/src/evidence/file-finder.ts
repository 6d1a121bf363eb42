import { posix } from 'node:path'
import type { Resources } from '../site/resources.ts'
import { resolveUrl, unescapePath } from '../site/urls.ts'
import { fits, HOLE } from '../support/patterns.ts'

/** `app-Ab12Cd34.css` and `app.1a2b3c4d.css` are both `app.css`. */
const withoutHash = (path: string): string =>
  posix.basename(path).replace(/[-.][\w-]{8}(?=\.\w+$)|[-.][\da-f]{8,}(?=\.\w+$)/, '')

/** Finds the files of the site that a string in a script or an attribute could name. */
export class FileFinder {
  readonly #resources: Resources
  readonly #byName: Map<string, string[]>
  readonly #patterns = new Map<string, string[]>()

  constructor(resources: Resources) {
    this.#resources = resources
    this.#byName = new Map()
    for (const path of resources.site.files) {
      const name = posix.basename(path)
      this.#byName.set(name, [...(this.#byName.get(name) ?? []), path])
    }
  }

  /** Tries each base, then any folder, since code often adds the start of a URL elsewhere. */
  named(text: string, bases: string[]): string[] {
    const tail = this.#tailOf(text)
    if (tail.includes(HOLE)) return isVague(tail) ? [] : this.#matching(tail)
    const namesakes = this.#byName.get(posix.basename(tail)) ?? []
    if (namesakes.length === 0) return []
    const { addresses } = this.#resources
    const exact = text.includes(HOLE)
      ? []
      : bases.flatMap((base) => addresses.fileOf(resolveUrl(text, base)?.href ?? base) ?? [])
    if (exact.length > 0 || /^(?:\w+:)?\/\//.test(text)) return exact
    return namesakes.filter((path) => `/${path}`.endsWith(`/${tail}`))
  }

  /** The files that a name such as `name + '.js'` could be, were anything at all to fill its hole. */
  vaguelyNamed(text: string): string[] {
    const tail = this.#tailOf(text)
    return tail.includes(HOLE) && isVague(tail) && /\.\w+$/.test(tail) ? this.#matching(tail) : []
  }

  /** Our sheets of which a running server has an older or newer build. */
  sameSheetAs(url: string): string[] {
    const name = withoutHash(unescapePath(new URL(url).pathname))
    return this.#resources.site.files.filter((path) => withoutHash(path) === name)
  }

  #tailOf(text: string): string {
    const base = new URL(this.#resources.addresses.urlOf('')).pathname
    const path = unescapePath(text.replace(/[?#].*/s, ''))
    return (path.startsWith(base) ? path.slice(base.length) : path).replace(/^(?:\0*\.*\/)+|^\0+(?=\w[^\0]*\.\w+$)/, '')
  }

  #matching(pattern: string): string[] {
    const anywhere = `${HOLE}/${pattern}`.replaceAll(/\0+/g, HOLE)
    const files = this.#patterns.get(pattern) ?? this.#resources.site.files.filter((path) => fits(anywhere, `/${path}`))
    this.#patterns.set(pattern, files)
    return files
  }
}

const isVague = (pattern: string): boolean => !/\w/.test(pattern.replace(/(?:\.min)?\.\w+$/, ''))
