import { UnladenError } from '../support/error.ts'
import type { ReportData, ReportRule } from './data.ts'
import { parseSelectorList } from '../selectors/parse.ts'
import { selectorKey } from '../sheets/annotation.ts'
import { Keeper } from '../sheets/keeper.ts'

export type Answer = Omit<ReportRule, 'pages' | 'bytes'> & { pages: string[] }

/** The verdicts on a selector, or else on every selector and definition that has that name. */
export function why(wanted: string, { sheets, pages }: ReportData): Answer[] {
  const rules = sheets.flatMap((sheet) => sheet.rules)
  const keeper = new Keeper([wanted])
  const exact = rules.filter(({ selector }) => selectorKey(selector) === selectorKey(wanted))
  const hasName = ({ selector }: ReportRule): boolean =>
    selector.startsWith('@')
      ? selector.endsWith(` ${wanted}`)
      : parseSelectorList(selector, { parent: { kind: 'state', name: '' } }).some((one) => keeper.keepsSelector(one))
  const found = exact.length > 0 ? exact : rules.filter(hasName)
  if (found.length === 0) {
    throw new UnladenError(
      `${wanted}: no analyzed stylesheet has this selector. If it has been pruned already, ask about a fresh build.`,
    )
  }
  return found.map(({ bytes: _bytes, ...rule }) => ({
    ...rule,
    pages: rule.pages.map((page) => pages[page] as string),
  }))
}

export const formatAnswer = ({ selector, source, verdict, removed, reason }: Answer): string =>
  `${selector}  (${source.file}:${source.line}:${source.column})\n  ${verdict}, so it ${removed ? 'goes' : 'stays'}: ${reason}`
