import type { Tokens } from '../../names/tokens.ts'
import type { Markup } from '../../names/markup.ts'
import type { Ability } from '../../names/platform.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import type { Resources } from '../../site/resources.ts'
import type { RecordedRequest } from '../../visit/visit.ts'
import type { CriticalSelectors } from './critical-selectors.ts'
import type { Dependencies } from '../dependencies/dependencies.ts'

/** What a page does as it loads, which decides whether the guard and critical CSS are safe on it and pay. */
export interface PageLoad {
  /** The stylesheets that a first visit downloads, `<style>` elements included. */
  sheets: Sheet[]
  /** The paths of the site's scripts that a first visit downloads. */
  scripts: string[]
  /** Its script files by URL, and its inline scripts by `inlineKeyOf`, that need not wait for its stylesheets. */
  ignoringStyles: Set<string>
  /** Likewise those that restyle the page by what is stored. */
  restoringState: Set<string>
  /** What the code that the page may come to run can do, each with a script that can. */
  abilities: Map<Ability, string>
  /** The stylesheets whose rules its code was seen to read or edit. */
  accessedSheets: Sheet[]
  critical: CriticalSelectors | undefined
}

interface Parts {
  markups: Markup[]
  requests: RecordedRequest[]
  dependencies: Dependencies
  accessedSheets: string[]
  critical: CriticalSelectors | undefined
}

export function pageLoadOf(parts: Parts, { addresses }: Resources): PageLoad {
  const { markups, requests, dependencies, critical } = parts
  const requested = (kind: string): string[] => requests.filter(({ type }) => type === kind).map(({ url }) => url)
  // The markup also names stylesheets that are switched off, so it counts only where no browser has told better.
  const sheetUrls = new Set(requested('stylesheet'))
  if (sheetUrls.size === 0) for (const url of markups.flatMap(({ sheets }) => sheets)) sheetUrls.add(url)
  const sheets = [...dependencies.sheets.loads]
    .filter(([{ span }, { urls }]) => span || [...urls].some((url) => sheetUrls.has(url)))
    .map(([sheet]) => sheet)
  const accessedSheets = [...dependencies.sheets.loads]
    .filter(([, { urls }]) => parts.accessedSheets.some((url) => urls.has(url)))
    .map(([sheet]) => sheet)

  const written = markups.flatMap(({ code }) => code.flatMap(({ url }) => url ?? []))
  const scripts = new Set([...requested('script'), ...written].flatMap((url) => addresses.fileOf(url) ?? []))
  return {
    sheets,
    scripts: [...scripts],
    ignoringStyles: dependencies.ignoringStyles,
    restoringState: dependencies.restoringState,
    abilities: abilitiesOf([...dependencies.scripts]),
    accessedSheets,
    critical,
  }
}

const abilitiesOf = (scripts: Tokens[]): Map<Ability, string> =>
  new Map(scripts.flatMap(({ abilities, source }) => abilities.map((ability) => [ability, source] as const)))
