import { ADVICE, type Advised } from './advice.ts'
import type { ReportData } from './data.ts'
import type { PackedRule, Payload } from '../in-page/report/payload.ts'

/** A list that holds each distinct value once. `indexOf` adds the value if it is new. */
function table<Value extends string | number[]>() {
  const indexes = new Map<string, number>()
  const values: Value[] = []
  const indexOf = (value: Value): number => {
    const key = String(value)
    if (!indexes.has(key)) {
      indexes.set(key, values.length)
      values.push(value)
    }
    return indexes.get(key)!
  }
  return { values, indexOf }
}

/** Most rules share their reason, file and pages with many others, so the page stores each of those once. */
export function pack({ pages, sheets }: ReportData, advised: Advised): Payload {
  const texts = table<string>()
  const pageSets = table<number[]>()
  const rules = sheets.flatMap(({ rules }, sheet) =>
    rules.map((rule): PackedRule => [
      rule.selector,
      rule.verdict,
      rule.removed ? 1 : 0,
      rule.bytes,
      pageSets.indexOf(rule.pages),
      sheet,
      texts.indexOf(rule.reason),
      texts.indexOf(rule.script ?? ''),
      texts.indexOf(rule.source.file),
      rule.source.line,
      rule.source.column,
      advised.get(rule) ?? [],
    ]),
  )
  const adviceLabels = { id: ADVICE.id.label, chain: ADVICE.chain.label, specificity: ADVICE.specificity.label }
  return { pages, pageSets: pageSets.values, texts: texts.values, adviceLabels, rules }
}
