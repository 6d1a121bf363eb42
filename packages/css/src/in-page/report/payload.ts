export type Verdict = 'used' | 'possible' | 'kept' | 'unused'

export type AdviceKind = 'id' | 'chain' | 'specificity'

/** A rule as the page's script gets it. What many rules have in common is an index into a list of `Payload`. */
export type PackedRule = [
  selector: string,
  verdict: Verdict,
  removed: 0 | 1,
  bytes: number,
  pageSet: number,
  sheet: number,
  reasonText: number,
  scriptText: number,
  fileText: number,
  line: number,
  column: number,
  advice: AdviceKind[],
]

export interface Payload {
  pages: string[]
  /** Each distinct list of indexes into `pages`. */
  pageSets: number[][]
  texts: string[]
  adviceLabels: Record<AdviceKind, string>
  rules: PackedRule[]
}
