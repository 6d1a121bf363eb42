import type { Evidence } from '../../evidence/evidence.ts'
import { type NamedSelector, namesIn } from '../../selectors/complex-selector.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import type { SheetAction } from '../../verdicts/action.ts'
import { Verdicts } from '../../verdicts/verdicts.ts'
import type { PlanInputs } from '../inputs.ts'
import { namesExpression } from './names.ts'

/** The names that call for a full stylesheet, those of its imports included. */
export interface Watched {
  /** A regular expression. */
  pattern: string
  count: number
}

type Actions = Map<Sheet, SheetAction>

/**
 * Gives an entry for each guarded stylesheet that loses a rule, or that imports one which does. The expressions are
 * slow to make, so they are shared between calls, and between pages that have one and the same `<style>`.
 */
export function watchedNames(inputs: PlanInputs): (actions: Actions) => Map<Sheet, Watched> {
  const expressions = new Map<string, string>()
  return (actions) => {
    const entries = new Map<Sheet, Watched>()
    const verdicts = new Verdicts(inputs.evidence, actions, inputs.settings)
    for (const [sheet, { action }] of actions) {
      const sheets = action === 'guard' ? inputs.graph.withImports(sheet) : []
      const simples = sheets.flatMap((one) => namesOf(actions.get(one)))
      if (simples.length === 0) continue
      const key = JSON.stringify(simples)
      const { seen } = inputs.evidence
      const pattern =
        expressions.get(key) ?? namesExpression(simples, seen, expectedClasses(sheets, simples, verdicts, seen))
      expressions.set(key, pattern)
      entries.set(sheet, { pattern, count: simples.length })
    }
    return entries
  }
}

const namesOf = (planned: SheetAction | undefined): NamedSelector[] =>
  planned?.action === 'guard' ? planned.watch.names : []

/** The classes whose rules stay, and that a script could add or the user has asked to keep. In lower case. */
function expectedClasses(
  sheets: Sheet[],
  simples: NamedSelector[],
  verdicts: Verdicts,
  seen: Evidence['seen'],
): string[] {
  const watched = new Set(simples.map(({ name }) => name.toLowerCase()))
  const staying = sheets.flatMap((sheet) =>
    [...sheet.rules.values()].flat().filter((selector) => !verdicts.removes(verdicts.ofSelector(sheet, selector))),
  )
  return staying
    .flatMap(({ complex = [], kept }) => namesIn(complex).filter((simple) => kept || seen.isExpected(simple)))
    .filter(({ kind }) => kind === 'class')
    .map(({ name }) => name.toLowerCase())
    .filter((name) => !watched.has(name))
}
