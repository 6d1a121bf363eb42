import { readFileSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path'
import { decode } from '#shared/site/encoding'
import { targetOf, toPosix } from '#shared/site/folder'
import type { Settings } from '../support/options.ts'
import { importsIn } from '../sheets/imports.ts'
import { keptByComments, mayHaveKeepComments } from '../sheets/keep-comments.ts'
import { pathMatcher } from '../sheets/keeper.ts'
import { noteSource, type SourceNotes } from '../sheets/origins.ts'
import { parseSheet } from '../sheets/parse.ts'
import { EXCLUDED, KEPT_BY_COMMENT } from '../sheets/reasons.ts'
import { refuseLargeSheet, scanSheet } from '../sheets/scan.ts'

/** Modules whose code is a stylesheet, as Vite names them. */
export const STYLE_MODULE = /\.(?:css|less|sass|scss|styl|stylus|pcss|postcss|sss)(?:$|[?&])/i

export interface Resolver {
  resolve(specifier: string, importer: string): Promise<{ id: string } | null>
}

const fileOf = (id: string): string => id.replace(/^\0|\?.*/gs, '')
const isPlain = (file: string): boolean => /\.(?:css|pcss|postcss)$/i.test(file)

/** Notes, while modules pass through a bundler, what bundling and minifying erase: comments, and where a rule is from. */
export class SourceWatcher {
  readonly #notes = new Map<string, SourceNotes[]>()
  /** Modules that take in excluded CSS which cannot be told apart once it is compiled. */
  readonly #tainted = new Set<string>()
  readonly #matchesExclude: (path: string) => boolean
  readonly #wantsAll: boolean
  readonly #hasExclusions: boolean
  root = process.cwd()

  constructor({ exclude, report }: Settings) {
    this.#matchesExclude = pathMatcher(exclude)
    this.#hasExclusions = exclude.length > 0
    this.#wantsAll = report !== undefined
  }

  get notes(): SourceNotes[] {
    // As written before as compiled, so that positions are in the user's own files where possible.
    return [...this.#notes.keys()].sort().flatMap((key) => this.#notes.get(key) ?? [])
  }

  /** Takes a module as written, with all that it imports. */
  async takeWritten(code: string, id: string, resolver: Resolver): Promise<void> {
    const notes: SourceNotes[] = []
    const seen = new Set<string>()
    this.#tainted.delete(id)
    const visit = async (css: string, file: string, isExcludedAbove: boolean): Promise<void> => {
      const isExcluded = isExcludedAbove || this.#isExcluded(file)
      if (!isExcluded) refuseLargeSheet(this.#nameOf(file), css.length)
      if (!isExcluded) scanSheet(this.#nameOf(file), css)
      const noted = isPlain(file) ? this.#note(css, file, isExcluded) : undefined
      if (noted) notes.push(noted)
      else if (isExcluded) this.#tainted.add(id)

      for (const specifier of importsIn(css)) {
        const imported = await findImport(specifier, file, resolver)
        if (!imported && this.#matchesExclude(specifier.replace(/^~|^pkg:/, ''))) this.#tainted.add(id)
        if (!imported || seen.has(imported)) continue
        seen.add(imported)
        await visit(decode(readFileSync(imported)).text, imported, isExcluded)
      }
    }
    await visit(code, fileOf(id), false)
    this.#notes.set(`1 ${id}`, notes)
  }

  /** Takes a module as compiled: Sass is CSS by now, and scoped names have their final form. */
  takeCompiled(code: string, id: string): void {
    const file = fileOf(id)
    const noted = this.#note(code, file, this.#isExcluded(file) || this.#tainted.has(id))
    this.#notes.set(`2 ${id}`, noted ? [noted] : [])
  }

  #note(css: string, file: string, isExcluded: boolean): SourceNotes | undefined {
    if (!isExcluded && !this.#wantsAll && !mayHaveKeepComments(css)) return undefined
    const root = parseSheet(this.#nameOf(file), css)
    if ('cause' in root) return undefined
    const kept = keptByComments(root)
    const notes = noteSource(root, this.#nameOf(file), (node) =>
      isExcluded ? EXCLUDED : kept.has(node) ? KEPT_BY_COMMENT : undefined,
    )
    return this.#wantsAll ? notes : { ...notes, positions: [] }
  }

  #isExcluded(file: string): boolean {
    return this.#hasExclusions && this.#matchesExclude(this.#nameOf(file))
  }

  #nameOf(file: string): string {
    return toPosix(isAbsolute(file) ? relative(this.root, file) : file)
  }
}

/** Looks where CSS and Sass would: beside the importer, with a partial's underscore and any extension, then in packages. */
async function findImport(specifier: string, importer: string, resolver: Resolver): Promise<string | undefined> {
  if (/^(?:[a-z]+:|\/\/)/i.test(specifier)) return undefined
  const path = specifier.replace(/^~|[?#].*/g, '')
  const partial = path.slice(0, -basename(path).length) + `_${basename(path)}`
  const guesses = STYLE_MODULE.test(path)
    ? [path, partial]
    : ['.css', '.scss', '.sass', '.less'].flatMap((ending) => [
        path + ending,
        partial + ending,
        `${path}/_index${ending}`,
      ])
  const beside = guesses.map((guess) => sheetAt(resolve(dirname(importer), guess))).find(Boolean)
  if (beside) return beside
  for (const guess of [path, ...guesses]) {
    const file = fileOf((await resolver.resolve(guess, importer).catch(() => null))?.id ?? '')
    if (STYLE_MODULE.test(file) && isFile(file)) return file
  }
  return undefined
}

const isFile = (file: string): boolean => !file.includes('\0') && targetOf(file)?.isFile() === true

/** The file itself or, where a package's folder is named like a sheet, the sheet that it stands for. */
function sheetAt(path: string): string | undefined {
  if (isFile(path)) return path
  const { style, main } = manifestIn(path)
  return [style, main, 'index.css']
    .flatMap((entry) => (typeof entry === 'string' && STYLE_MODULE.test(entry) ? [join(path, entry)] : []))
    .find(isFile)
}

function manifestIn(folder: string): { style?: unknown; main?: unknown } {
  try {
    return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) }
  } catch {
    return {}
  }
}
