import { selectorSpecificity } from '@csstools/selector-specificity'
import selectorParser, { type Selector } from 'postcss-selector-parser'
import type { ReportRule } from './data.ts'
import type { AdviceKind } from '../in-page/report/payload.ts'

export type Advised = Map<ReportRule, AdviceKind[]>

export const ADVICE: Record<AdviceKind, { label: string; text: string; test(selector: Selector): boolean }> = {
  id: {
    label: 'Uses an id',
    text: 'An id fits one element a page and outweighs any number of classes. Use a class.',
    test(selector) {
      let hasId = false
      selector.walkIds(() => {
        hasId = true
      })
      return hasId
    },
  },
  chain: {
    label: 'Deeply nested',
    text: 'Four or more levels tie a style to one shape of markup. Give the last element a class of its own.',
    test: ({ nodes }) => nodes.filter(({ type, value }) => type === 'combinator' && !/[+~]/.test(value)).length >= 3,
  },
  specificity: {
    label: 'High specificity',
    text: 'Two ids, or four classes, attributes and states, are hard to override. Drop some, or wrap them in :where().',
    test(selector) {
      const { a: ids, b: classes } = selectorSpecificity(selector)
      return ids >= 2 || classes >= 4
    },
  },
}
export const ADVICE_KINDS = Object.keys(ADVICE) as AdviceKind[]

const parser = selectorParser()

function adviceOn(text: string): AdviceKind[] {
  if (text.startsWith('@')) return []
  try {
    const selectors = parser.astSync(text).nodes
    return ADVICE_KINDS.filter((kind) => selectors.some(ADVICE[kind].test))
  } catch {
    // A selector that cannot be parsed, such as an old browser's hack, is still listed.
    return []
  }
}

/** The hard-to-reuse selectors among those that the site needs. The rest are better deleted than fixed. */
export function advise(rules: ReportRule[]): Advised {
  const advised: Advised = new Map()
  for (const rule of rules) {
    const kinds = rule.removed || rule.verdict === 'unused' ? [] : adviceOn(rule.selector)
    if (kinds.length > 0) advised.set(rule, kinds)
  }
  return advised
}
