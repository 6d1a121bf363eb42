import { namesIn } from '../../selectors/complex-selector.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import type { SheetAction } from '../../verdicts/action.ts'
import { Verdicts } from '../../verdicts/verdicts.ts'
import type { PlanInputs } from '../inputs.ts'
import { namesExpression } from './names.ts'

/** The names that call for a full stylesheet, those of its imports included. */
export interface Watched {
  /** A regular expression. */
  names: string
  count: number
}

/** An entry for each guarded stylesheet that loses a rule, or that imports one which does. */
export function watchedNames(
  { evidence, settings, graph }: PlanInputs,
  actions: Map<Sheet, SheetAction>,
): Map<Sheet, Watched> {
  const { seen } = evidence
  const verdicts = new Verdicts(evidence, actions, settings)
  const namesOf = (sheet: Sheet) => {
    const planned = actions.get(sheet)
    return planned?.action === 'guard' ? planned.watch.names : []
  }

  /** The classes whose rules stay, and that a script could add or the user has asked to keep. In lower case. */
  function expectedClasses(sheets: Sheet[]): string[] {
    const watched = new Set(sheets.flatMap(namesOf).map(({ name }) => name.toLowerCase()))
    const staying = sheets.flatMap((sheet) =>
      [...sheet.rules.values()].flat().filter((selector) => !verdicts.removes(verdicts.ofSelector(sheet, selector))),
    )
    return staying
      .flatMap(({ complex = [], kept }) => namesIn(complex).filter((simple) => kept || seen.isExpected(simple)))
      .filter(({ kind }) => kind === 'class')
      .map(({ name }) => name.toLowerCase())
      .filter((name) => !watched.has(name))
  }

  const entries = new Map<Sheet, Watched>()
  // Many pages may have one and the same `<style>`.
  const expressions = new Map<string, string>()
  for (const [sheet, { action }] of actions) {
    const sheets = action === 'guard' ? graph.withImports(sheet) : []
    const simples = sheets.flatMap(namesOf)
    if (simples.length === 0) continue
    const key = JSON.stringify(simples)
    const names = expressions.get(key) ?? namesExpression(simples, seen, expectedClasses(sheets))
    expressions.set(key, names)
    entries.set(sheet, { names, count: simples.length })
  }
  return entries
}
