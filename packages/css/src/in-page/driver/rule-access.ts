// Notes the stylesheet files whose rules the page's scripts read or edit. To count the rules is neither.
import { spy } from '../globals.ts'

const urls = new Set<string>()

export const accessedSheets = (): string[] => [...urls]

/** Those that import it count too, as a pruned copy imports pruned copies. */
function note(sheet: CSSStyleSheet | null): void {
  for (let one = sheet; one; one = one.parentStyleSheet) if (one.href) urls.add(one.href)
}

export function watchRuleAccess(): void {
  const noteRule = (rule: CSSRule): void => note(rule.parentStyleSheet)
  for (const name of ['insertRule', 'deleteRule', 'addRule', 'removeRule']) spy(CSSStyleSheet.prototype, name, note)
  for (const name of ['selectorText', 'style']) spy(CSSStyleRule.prototype, name, noteRule)
  spy(CSSRule.prototype, 'cssText', noteRule)
}
