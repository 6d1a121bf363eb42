import { posix } from 'node:path'
import type { Tokens } from '../../names/tokens.ts'
import type { Resources } from '../../site/resources.ts'
import { unescapePath } from '#shared/site/site'
import { resolveUrl } from '../../site/urls.ts'
import { fits, HOLE } from '../../support/patterns.ts'
import { memoize } from '#shared/support/memoize'

/** `app-Ab12Cd34.css` and `app.1a2b3c4d.css` are both `app.css`. */
const withoutHash = (path: string): string =>
  posix.basename(path).replace(/[-.][\w-]{8}(?=\.\w+$)|[-.][\da-f]{8,}(?=\.\w+$)/, '')

const MOST_TAILS = 10_000

interface Leads {
  /** Files that a string with holes fits. */
  fitting: string[]
  /** Files that a string such as `name + '.js'` fits, which tells no more than their type. */
  vague: string[]
  /** Strings that end in the name of a file, with the files of that name. */
  plain: { text: string; tail: string; sameName: string[] }[]
  /** All files that it names, by the folders that its URLs may start from. */
  answers: Map<string, string[]>
}

/** Finds the files of the site that the strings in a script or an attribute could name. */
export class FileFinder {
  readonly #resources: Resources
  readonly #base: string
  readonly #byName = new Map<string, string[]>()
  readonly #patterns = new Map<string, string[]>()
  /** The pages of a folder mostly name the same files. */
  readonly #found = new Map<string, string[]>()
  readonly #leads = new WeakMap<Tokens, Leads>()

  constructor(resources: Resources) {
    this.#resources = resources
    this.#base = new URL(resources.addresses.urlOf('')).pathname
    for (const path of resources.site.files) {
      const name = posix.basename(path)
      const sameName = this.#byName.get(name) ?? []
      sameName.push(path)
      this.#byName.set(name, sameName)
    }
  }

  /** Tries each base, then any folder, since code often adds the start of a URL elsewhere. */
  named(tokens: Tokens, bases: string[]): string[] {
    const { fitting, plain, answers } = this.#leadsOf(tokens)
    if (plain.length === 0) return fitting
    // Only the folder of a base matters to a file's URL.
    const folders = bases.map((base) => base.replace(/[^/]*$/, '')).join(' ')
    const known = answers.get(folders)
    if (known) return known
    const found = plain.flatMap((lead) => {
      const key = `${folders} ${lead.text}`
      if (!this.#found.has(key)) this.#found.set(key, this.#find(lead, bases))
      return this.#found.get(key) as string[]
    })
    const paths = [...new Set([...fitting, ...found])]
    answers.set(folders, paths)
    return paths
  }

  #find({ text, tail, sameName }: Leads['plain'][number], bases: string[]): string[] {
    const urls = text.includes(HOLE) ? [] : bases.flatMap((base) => resolveUrl(text, base)?.href ?? [])
    const exact = urls.flatMap((url) => this.#resources.addresses.fileOf(url) ?? [])
    if (exact.length > 0 || /^(?:\w+:)?\/\//.test(text)) return exact
    return sameName.filter((path) => `/${path}`.endsWith(`/${tail}`))
  }

  vaguelyNamed(tokens: Tokens): string[] {
    return this.#leadsOf(tokens).vague
  }

  hasFileNamedLike(text: string): boolean {
    const tail = this.#tailOf(text)
    return this.#byName.get(posix.basename(tail))?.some((path) => `/${path}`.endsWith(`/${tail}`)) === true
  }

  /** Our sheets of which a running server has an older or newer build. */
  sameSheetAs(url: string): string[] {
    const name = withoutHash(unescapePath(new URL(url).pathname))
    return this.#resources.site.files.filter((path) => withoutHash(path) === name)
  }

  #leadsOf(tokens: Tokens): Leads {
    const known = this.#leads.get(tokens)
    if (known) return known
    const [fitting, vague, plain] = [new Set<string>(), new Set<string>(), [] as Leads['plain']]
    // Whatever is imported is code, whether or not its name says so.
    const imports = tokens.imports.flatMap((text) => (text.endsWith(HOLE) ? [`${text}.js`, `${text}.mjs`] : text))
    for (const text of [...tokens.paths, ...imports]) {
      const tail = this.#tailOf(text)
      const sameName = this.#byName.get(posix.basename(tail))
      if (sameName) plain.push({ text, tail, sameName })
      else if (tail.includes(HOLE) && (!isVague(tail) || /\.\w+$/.test(tail)))
        for (const path of this.#matching(tail)) (isVague(tail) ? vague : fitting).add(path)
    }
    const leads = { fitting: [...fitting], vague: [...vague], plain, answers: new Map() }
    this.#leads.set(tokens, leads)
    return leads
  }

  readonly #tailOf = memoize((text) => {
    const path = unescapePath(text.replace(/[?#].*/s, ''))
    const inside = path.startsWith(this.#base) ? path.slice(this.#base.length) : path
    return inside.replace(/^(?:\0*\.*\/)+/, '')
  }, MOST_TAILS)

  #matching(pattern: string): string[] {
    // A hole at the start may be a whole folder, with its slash.
    const anywhere = (pattern.startsWith(HOLE) ? pattern : `${HOLE}/${pattern}`).replaceAll(/\0+/g, HOLE)
    const files = this.#patterns.get(pattern) ?? this.#resources.site.files.filter((path) => fits(anywhere, `/${path}`))
    this.#patterns.set(pattern, files)
    return files
  }
}

const isVague = (pattern: string): boolean => !/\w/.test(pattern.replace(/(?:\.min)?\.\w+$/, ''))
