import { parse, type Token, tokTypes } from 'acorn'
import { posix } from 'node:path'
import { sriHashOf } from '#shared/support/hash'
import type { Changes } from '../site/site.ts'
import { hashOf } from '#shared/support/hash'
import type { ServerCode } from './code.ts'

/** Where a framework keeps the CSS that its server writes into `<style>` elements. */
export interface InlinedPlace {
  files: RegExp
  /** What stands right before each such string. */
  before: RegExp
}

interface Literal {
  start: number
  end: number
  css: string
}

/** The stylesheets that stand as strings in a server's code. They are no evidence, and are pruned like files. */
export class InlinedStyles {
  /** A path within the site for each, by its text. No file is ever written there. */
  readonly paths = new Map<string, string>()
  readonly #code: ServerCode
  readonly #literals = new Map<string, Literal[]>()

  constructor(code: ServerCode, place: InlinedPlace | undefined) {
    this.#code = code
    for (const path of code.scripts.filter((script) => place?.files.test(script))) {
      const literals = literalsIn(code.text(path), place?.before as RegExp)
      this.#literals.set(path, literals)
      const stem = posix.basename(path).replace(/[._].*/, '')
      for (const { css } of literals)
        if (!this.paths.has(css)) this.paths.set(css, `inlined/${stem}.${hashOf(css).slice(0, 6)}.css`)
    }
  }

  /** A script's text without its stylesheets. */
  blanked(path: string): string {
    return this.#replaced(path, () => '')
  }

  /** Puts the new texts into the code. Gives the hashes of a policy that change with them. */
  apply({ contents }: Changes): Changes['sriHashes'] {
    const now = (css: string): string => contents.get(this.paths.get(css) as string)?.toString() ?? css
    const known = new Set(this.#code.sriHashes)
    for (const [path, literals] of this.#literals)
      if (literals.some(({ css }) => now(css) !== css)) this.#code.edit(path, () => this.#replaced(path, now))
    const pairs = [...this.paths.keys()].flatMap((css) =>
      ['sha256', 'sha384', 'sha512'].map((algorithm) => [sriHashOf(css, algorithm), sriHashOf(now(css), algorithm)]),
    )
    return new Map(pairs.flatMap(([old = '', sriHash = '']) => (known.has(old) ? [[old, [sriHash]] as const] : [])))
  }

  #replaced(path: string, replace: (css: string) => string): string {
    return (this.#literals.get(path) ?? []).reduceRight(
      (text, { start, end, css }) => text.slice(0, start) + JSON.stringify(replace(css)) + text.slice(end),
      this.#code.text(path),
    )
  }
}

function literalsIn(code: string, before: RegExp): Literal[] {
  const tokens: (Token & { value?: unknown })[] = []
  try {
    parse(code, { ecmaVersion: 'latest', sourceType: 'module', onToken: tokens })
  } catch {
    return []
  }
  const isBackquote = (index: number): boolean => tokens[index]?.type === tokTypes.backQuote
  return tokens.flatMap(({ type, value, ...span }, index) => {
    const isTemplate = type === tokTypes.template && isBackquote(index - 1) && isBackquote(index + 1)
    if (!(isTemplate || type === tokTypes.string) || !String(value).includes('{')) return []
    const [start, end] = isTemplate ? [span.start - 1, span.end + 1] : [span.start, span.end]
    return before.test(code.slice(Math.max(0, start - 60), start)) ? [{ start, end, css: String(value) }] : []
  })
}
