import { formatBytes, formatCount } from './format.ts'
import type { Payload } from './payload.ts'
import type { Rule } from './rules.ts'

/** Strings become text nodes, so nothing from the site is ever parsed as markup. */
function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag)
  made.append(...children)
  return made
}

function pagesOf({ pages }: Rule, pageCount: number): Node | string {
  if (pages.length <= 2) return pages.join(', ')
  const summary = `${pages.length === pageCount ? 'All ' : ''}${formatCount(pages.length, 'page')}`
  return element('details', element('summary', summary), element('div', pages.join('\n')))
}

export function rowOf(rule: Rule, { pages, adviceLabels }: Payload): HTMLElement {
  const verdict = element('span', rule.verdict)
  verdict.className = `verdict ${rule.verdict}`
  const cells = [
    [element('code', rule.selector), ...rule.advice.map((kind) => element('mark', adviceLabels[kind]))],
    [verdict, rule.removed ? element('small', 'removed') : ''],
    [rule.reason, rule.reason.includes(rule.script) ? '' : element('small', rule.script)],
    [pagesOf(rule, pages.length)],
    [rule.source],
    [formatBytes(rule.bytes)],
  ]
  return element('tr', ...cells.map((children) => element('td', ...children)))
}
