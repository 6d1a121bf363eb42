import { posix } from 'node:path'
import type { Tokens } from '../../names/tokens.ts'
import type { Markup } from '../../names/markup.ts'
import { lettersOf } from '../../names/words.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { someOf } from '../../support/missing-evidence.ts'
import type { RecordedRequest } from '../../visit/visit.ts'

const ROUTE = /^(?:\/[\w:-]+)+\/?$/

/** The URLs of the stylesheets that a page has applied, as opposed to those that it preloads or could load. */
export function appliedSheetUrls(markups: Markup[], requests: RecordedRequest[]): string[] {
  // A script may take a stylesheet's text, and apply it with no <link>.
  const read = requests.filter(({ url, type, isRead }) => (isRead || type === 'script') && /\.css(?:\?|$)/i.test(url))
  const linked = markups.flatMap(({ sheets, preloadedSheets }) =>
    sheets.filter((url) => !preloadedSheets.includes(url)),
  )
  // The browser reports a prefetch as a script's request.
  const preloaded = new Set(markups.flatMap(({ preloadedSheets }) => preloadedSheets))
  return [...linked, ...read.map(({ url }) => url).filter((url) => !preloaded.has(url))]
}

/** Tells which stylesheets no visit loaded, such as that of a lazy route which nothing links to. */
export class UnvisitedSheets {
  readonly #applied = new Set<Sheet>()
  readonly #scripts = new Set<Tokens>()

  notePage(applied: Iterable<Sheet>, scripts: Iterable<Tokens>): void {
    for (const sheet of applied) this.#applied.add(sheet)
    for (const script of scripts) this.#scripts.add(script)
  }

  /** Exploring cannot rule out anything in such a stylesheet, so it gets the default's verdicts. Gives a note for each. */
  keepPossibleRules(loaded: Sheet[]): string[] {
    const notes: string[] = []
    for (const sheet of loaded) {
      if (sheet.span || this.#applied.has(sheet)) continue
      const possible = [...sheet.rules.values()].flat().filter(({ usedOn, script }) => script && usedOn.size === 0)
      for (const selector of possible) selector.unobserved ??= 'no visit loaded its stylesheet'
      if (possible.length > 0) notes.push(this.#noteAbout(sheet))
    }
    return notes
  }

  /** A router's table is in the script that names the stylesheet, and bundlers name that after the route's component. */
  #noteAbout({ name, path }: Sheet): string {
    const file = posix.basename(path)
    const loaders = [...this.#scripts].filter(({ paths }) => paths.some((text) => text.endsWith(file)))
    const routes = [...new Set(loaders.flatMap(({ paths }) => paths.filter((text) => ROUTE.test(text))))].sort()
    const isInFileName = (part: string): boolean => part.length > 2 && lettersOf(file).includes(lettersOf(part))
    const likely = routes.filter((route) => route.split('/').some(isInFileName))
    const hint =
      likely.length > 0
        ? `, probably ${someOf(likely)}`
        : routes.length > 0
          ? `, perhaps among ${someOf(routes, 6)}`
          : ''
    return `${name}: no visit loaded it, so it keeps all that scripts could use. To prune it further, add the route that loads it to \`pages\`${hint}.`
  }
}
