import type { ChildNode } from 'postcss'
import { unescapePath } from '#shared/site/site'
import { type Verdict, VERDICTS } from '../support/options.ts'

/** A verdict, with the pages or labels where it is used, or the script that makes it possible. */
export interface Finding {
  verdict: Verdict
  where: string[]
  /** A page outside `where` could use it too, so removing those labels must leave it. */
  possibleElsewhere?: boolean
}

/** A comment speaks for its whole rule, but for the selectors that it lists with a lesser verdict. */
export interface Annotation extends Finding {
  exceptions: Map<string, Verdict>
}

const VERDICT = VERDICTS.join('|')
const HEAD = new RegExp(String.raw`^!?\s*unladen: (${VERDICT})(?:\s+([^;]*))?(?:;|$)`)
const EXCEPTION = new RegExp(String.raw`^(${VERDICT}): (.+)$`, 's')
const ELSEWHERE = 'possible elsewhere'
const STRONGEST_FIRST: Verdict[] = ['kept', 'used', 'possible', 'unused']

export const isAnnotation = (node: ChildNode): boolean => node.type === 'comment' && HEAD.test(node.text)

/** The key under which a selector is listed, which survives a formatter. */
export const selectorKey = (selector: string): string =>
  selector
    .replaceAll(/\s*([>+~,])\s*/g, '$1')
    .replaceAll(/\s+/g, ' ')
    .replaceAll("'", '"')

/** Sums up the findings for a rule's selectors. */
export function annotationFor(findings: [selector: string, finding: Finding][]): Annotation {
  const verdicts = findings.map(([, finding]) => finding.verdict)
  const verdict = STRONGEST_FIRST.find((candidate) => verdicts.includes(candidate)) ?? 'kept'
  const leading = findings.map(([, finding]) => finding).filter((finding) => finding.verdict === verdict)
  // A used selector in a kept rule has no pages of its own, so it goes with the rule.
  const lesser = findings.filter(([, finding]) => finding.verdict !== verdict && finding.verdict !== 'used')
  return {
    verdict,
    where: [...new Set(leading.flatMap(({ where }) => where))].sort(),
    possibleElsewhere: leading.some(({ possibleElsewhere }) => possibleElsewhere),
    exceptions: new Map(lesser.map(([selector, finding]) => [selectorKey(selector), finding.verdict])),
  }
}

/** `isUnicode`: whether the sheet's encoding can hold any character. */
export function formatAnnotation(annotation: Annotation, isUnicode: boolean): string {
  // Nothing in a name may end the comment, a clause or a `<style>`.
  const escape = (text: string, more: RegExp): string =>
    text
      .replaceAll(/[%;<]|(?<=\*)\//g, encodeURIComponent)
      .replaceAll(more, encodeURIComponent)
      .replaceAll(/[^\0-\x7f]+/g, (characters) => (isUnicode ? characters : encodeURIComponent(characters)))
  return [
    ['unladen:', annotation.verdict, ...annotation.where.map((name) => escape(name, /\s/g))].join(' '),
    ...(annotation.possibleElsewhere ? [ELSEWHERE] : []),
    ...[...annotation.exceptions].map(([selector, verdict]) => `${verdict}: ${escape(selector, /\n/g)}`),
  ].join('; ')
}

export function readAnnotation(comment: ChildNode | undefined): Annotation | undefined {
  const [head, verdict, where = ''] = (comment?.type === 'comment' && HEAD.exec(comment.text)) || []
  if (comment?.type !== 'comment' || head === undefined) return undefined
  const clauses = comment.text
    .slice(head.length)
    .split(';')
    .map((clause) => clause.trim())
  const exceptions = clauses.flatMap((clause): [string, Verdict][] => {
    const [, lesser, selector] = EXCEPTION.exec(clause) ?? []
    return selector ? [[selectorKey(unescapePath(selector)), lesser as Verdict]] : []
  })
  return {
    verdict: verdict as Verdict,
    where: (where.match(/\S+/g) ?? []).map(unescapePath),
    possibleElsewhere: clauses.includes(ELSEWHERE),
    exceptions: new Map(exceptions),
  }
}

/** Whether `remove`, a list of verdicts and labels, covers the finding. */
export function isRemoved(finding: Finding, remove: string[]): boolean {
  if (remove.includes(finding.verdict)) return true
  if (finding.verdict !== 'used' || remove.every((name) => VERDICTS.includes(name as Verdict))) return false
  const { where, possibleElsewhere } = finding
  return !possibleElsewhere && where.length > 0 && where.every((name) => remove.includes(name))
}
