// The parts of the report that need no script. A `data-filter` button narrows the list of rules.
import { ADVICE, ADVICE_KINDS, type Advised } from './advice.ts'
import type { ReportData, ReportRule, ReportSheet } from './data.ts'
import type { Verdict } from '../support/options.ts'
import { formatBytes, formatCount } from '../in-page/report/format.ts'
import { html, type Markup } from './html.ts'

export const VERDICTS: Record<Verdict, string> = {
  used: 'matched in a page',
  possible: 'a script could make it match',
  kept: 'asked for, or could not be judged',
  unused: 'nothing needs it',
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0)
const bytesOf = (rules: ReportRule[]) => sum(rules.map(({ bytes }) => bytes))

const sharesOf = (rules: ReportRule[]) =>
  Object.entries(VERDICTS).map(([verdict, meaning]) => {
    const own = rules.filter((rule) => rule.verdict === verdict)
    return { verdict, meaning, count: own.length, bytes: bytesOf(own) }
  })

function bar(shares: { verdict: string; bytes: number }[]): Markup {
  const parts = shares.filter(({ bytes }) => bytes > 0)
  const total = sum(parts.map(({ bytes }) => bytes))
  const segments = parts.map(
    ({ verdict, bytes }) => html`<i class="${verdict}" style="flex: ${(100 * bytes) / total}"></i>`,
  )
  // The figures stand beside every bar as text.
  return html`<div class="bar" aria-hidden="true">${segments}</div>`
}

function change(before: number, after: number): Markup {
  if (before === after) return html`${formatBytes(before)} <small>unchanged</small>`
  const percent = before > 0 ? `${after < before ? '−' : '+'}${Math.round(Math.abs(1 - after / before) * 100)}%` : ''
  return html`${formatBytes(before)} → ${formatBytes(after)} <small>${percent}</small>`
}

export function overview({ pages, sheets, guard }: ReportData, rules: ReportRule[]): Markup {
  const shares = sharesOf(rules)
  const tiles = shares.map(
    ({ verdict, meaning, count, bytes }) =>
      html`<button data-filter="verdict" value="${verdict}">
        <span class="verdict ${verdict}">${verdict}</span> <b>${formatBytes(bytes)}</b>
        <small>${formatCount(count, 'selector')}: ${meaning}</small>
      </button>`,
  )
  return html`<header>
    <h1>CSS report <small>${formatCount(sheets.length, 'sheet')}, ${formatCount(pages.length, 'page')}</small></h1>
    <p id="total">
      ${change(sum(sheets.map((sheet) => sheet.bytesBefore)), sum(sheets.map((sheet) => sheet.bytesAfter)) + (guard?.bytes ?? 0))}
      ${guard ? html`<small>with the guard's ${formatBytes(guard.bytes)}</small>` : ''}
    </p>
    ${bar(shares)}
    <div class="tiles">${tiles}</div>
  </header>`
}

/** A list whose tail is folded away, so that a large site's rules stay within reach. */
export function shortList(items: Markup[], shown: number, noun: string): Markup {
  const rest = items.slice(shown)
  const folded = html`<details>
    <summary>${formatCount(rest.length, `more ${noun}`)}</summary>
    <ul>
      ${rest}
    </ul>
  </details>`
  return html`<ul>
      ${items.slice(0, shown)}
    </ul>
    ${rest.length > 0 ? folded : ''}`
}

export function warningsSection(warnings: string[]): Markup {
  if (warnings.length === 0) return html``
  const items = warnings.map((warning) => html`<li>${warning}</li>`)
  return html`<section id="warnings">
    <h2>Warnings</h2>
    ${shortList(items, 5, 'warning')}
  </section>`
}

function sheetItem({ file, bytesBefore, bytesAfter, note, rules }: ReportSheet, index: number): Markup {
  const shares = sharesOf(rules).filter(({ count }) => count > 0)
  const figures = shares.map(
    ({ verdict, bytes }) => html`<span class="verdict ${verdict}">${verdict} ${formatBytes(bytes)}</span> `,
  )
  return html`<li>
    <p><button data-filter="sheet" value="${index}">${file}</button> <span>${change(bytesBefore, bytesAfter)}</span></p>
    ${bar(shares)} <small>${figures}</small> ${note ? html`<small class="note">${note}</small>` : ''}
  </li>`
}

export function sheetsSection(sheets: ReportSheet[]): Markup {
  const largestFirst = [...sheets.entries()].sort(([, a], [, b]) => b.bytesBefore - a.bytesBefore)
  const items = largestFirst.map(([index, sheet]) => sheetItem(sheet, index))
  const body = items.length > 0 ? shortList(items, 8, 'sheet') : html`<small>The pages load no style sheet.</small>`
  return html`<section id="sheets">
    <h2>Sheets</h2>
    ${body}
  </section>`
}

/** Each script with the CSS that stays only because of it, the most first. */
export function keepersOf(rules: ReportRule[]): { script: string; count: number; bytes: number }[] {
  const keepers = new Map<string, { script: string; count: number; bytes: number }>()
  for (const { script, verdict, removed, bytes } of rules) {
    if (!script || verdict !== 'possible' || removed) continue
    const known = keepers.get(script) ?? { count: 0, bytes: 0 }
    keepers.set(script, { script, count: known.count + 1, bytes: known.bytes + bytes })
  }
  return [...keepers.values()].sort((a, b) => b.bytes - a.bytes)
}

export function scriptsSection(keepers: ReturnType<typeof keepersOf>): Markup {
  const items = keepers.map(
    ({ script, count, bytes }) =>
      html`<li>
        <p>
          <button data-filter="script" value="${script}">${script}</button>
          <span>${formatBytes(bytes)} <small>${formatCount(count, 'selector')}</small></span>
        </p>
        ${bar([
          { verdict: 'possible', bytes },
          { verdict: 'rest', bytes: keepers[0]!.bytes - bytes },
        ])}
      </li>`,
  )
  const body = items.length > 0 ? shortList(items, 5, 'script') : html`<small>No rule stays only for a script.</small>`
  return html`<section id="scripts">
    <h2>Scripts that keep the most</h2>
    ${body}
  </section>`
}

export function adviceSection(advised: Advised): Markup {
  const items = ADVICE_KINDS.flatMap((kind) => {
    const count = [...advised.values()].filter((kinds) => kinds.includes(kind)).length
    if (count === 0) return []
    return html`<li>
      <p>
        <button data-filter="advice" value="${kind}">${ADVICE[kind].label}</button>
        <span>${formatCount(count, 'selector')}</span>
      </p>
      <small>${ADVICE[kind].text}</small>
    </li>`
  })
  const body =
    items.length > 0
      ? html`<ul>
          ${items}
        </ul>`
      : html`<small>None among those that stay.</small>`
  return html`<section id="advice">
    <h2>Hard-to-reuse selectors</h2>
    ${body}
  </section>`
}
