import type { AdviceKind, Payload, Verdict } from './payload.ts'

export interface Rule {
  selector: string
  verdict: Verdict
  removed: boolean
  bytes: number
  /** Rules of the same pages share one array. */
  pages: string[]
  sheet: number
  reason: string
  script: string
  source: string
  advice: AdviceKind[]
  /** What a search looks through besides the pages, in lower case. */
  text: string
}

/** The values of the form's fields. An empty one lets every rule through. */
export type Filters = Record<'search' | 'verdict' | 'sheet' | 'script' | 'advice' | 'order', string>

export function unpack({ pages, pageSets, texts, rules }: Payload): Rule[] {
  const pageLists = pageSets.map((set) => set.flatMap((index) => pages[index] ?? []))
  return rules.map(
    ([selector, verdict, removed, bytes, pageSet, sheet, reasonText, scriptText, fileText, line, column, advice]) => {
      const [reason, script] = [texts[reasonText]!, texts[scriptText]!]
      const source = `${texts[fileText]}:${line}:${column}`
      // Someone who looks for `md:flex` should find `.md\:flex`.
      const text = [selector, selector.replaceAll('\\', ''), reason, script, source].join('\n').toLowerCase()
      return {
        selector,
        verdict,
        removed: removed === 1,
        bytes,
        pages: pageLists[pageSet]!,
        sheet,
        reason,
        script,
        source,
        advice,
        text,
      }
    },
  )
}

function searchFor(word: string, allPages: string[]): (rule: Rule) => boolean {
  const pages = new Set(allPages.filter((page) => page.toLowerCase().includes(word)))
  return (rule) => rule.text.includes(word) || (pages.size > 0 && rule.pages.some((page) => pages.has(page)))
}

export function select(
  rules: Rule[],
  allPages: string[],
  { search, verdict, sheet, script, advice, order }: Filters,
): Rule[] {
  const tests = (search.toLowerCase().match(/\S+/g) ?? []).map((word) => searchFor(word, allPages))
  if (verdict) tests.push((rule) => (verdict === 'removed' ? rule.removed : rule.verdict === verdict))
  if (sheet) tests.push((rule) => rule.sheet === Number(sheet))
  if (script) tests.push((rule) => rule.script === script && rule.verdict === 'possible' && !rule.removed)
  if (advice) tests.push((rule) => rule.advice.includes(advice as AdviceKind))
  const found = rules.filter((rule) => tests.every((test) => test(rule)))
  return order === 'bytes' ? found.sort((a, b) => b.bytes - a.bytes) : found
}
