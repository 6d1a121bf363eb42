import picomatch from 'picomatch'
import { namesIn } from '../selectors/complex-selector.ts'
import { type ParsedSelector, parseSelectorList } from '../selectors/parse.ts'

type Pattern = string | RegExp

// Unlike `test`, `search` is not thrown by a RegExp's `g` flag.
const finds = (pattern: RegExp, text: string): boolean => text.search(pattern) !== -1

/** Applies the `keep` option. */
export class Keeper {
  readonly #texts: Set<string>
  readonly #expressions: RegExp[]
  /** For each entry that is a selector, the names that it asks for. */
  readonly #selectors: string[][]

  constructor(keep: Pattern[]) {
    this.#texts = new Set(keep.filter((entry) => typeof entry === 'string'))
    this.#expressions = keep.filter((entry) => entry instanceof RegExp)
    this.#selectors = [...this.#texts]
      .flatMap((text) => parseSelectorList(text))
      .map(qualifiedNames)
      .filter((names) => names.length > 0)
  }

  keepsName(name: string): boolean {
    return this.#texts.has(name) || this.#expressions.some((pattern) => finds(pattern, name))
  }

  keepsSelector(selector: ParsedSelector): boolean {
    if (this.#texts.size === 0 && this.#expressions.length === 0) return false
    const simples = namesIn(selector.complex ?? [])
    const spellings = simples.flatMap(({ kind, name }) => [name, ...(kind === 'class' ? [`.${name}`] : [])])
    const names = qualifiedNames(selector)
    return (
      [selector.text, ...spellings].some((text) => this.keepsName(text)) ||
      this.#selectors.some((wanted) => wanted.every((name) => names.includes(name)))
    )
  }
}

const qualifiedNames = ({ complex = [] }: ParsedSelector): string[] =>
  namesIn(complex).map(({ kind, name }) => `${kind} ${name}`)

/** Tests paths against globs and RegExps. A glob may match from any folder on, and a folder stands for all in it. */
export function pathMatcher(patterns: Pattern[]): (path: string) => boolean {
  const matchers = patterns.map((pattern) => {
    if (pattern instanceof RegExp) return (path: string) => finds(pattern, path)
    const glob = pattern.replaceAll(/^\.?\/|\/$/g, '')
    const matches = picomatch([`**/${glob}`, `**/${glob}/**`], { dot: true })
    return (path: string) => matches(path.replace(/^(?:\.*\/)+/, ''))
  })
  return (path) => matchers.some((matches) => matches(path))
}
