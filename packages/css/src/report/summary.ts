// The parts of the report that need no script. A `data-filter` button narrows the list of rules.
import { ADVICE, ADVICE_KINDS, type Advised } from './advice.ts'
import { isUnchanged, type ReportRule, type ReportSheet } from './data.ts'
import type { Verdict } from '../support/options.ts'
import { formatBytes, formatChange, formatCount } from '../in-page/report/format.ts'
import { html, type Markup } from './html.ts'

export const VERDICTS: Record<Verdict, string> = {
  used: 'matched in a page',
  possible: 'a script could make it match',
  kept: 'asked for, or could not be analyzed',
  unused: 'nothing needs it',
}

export const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0)
const bytesOf = (rules: ReportRule[]) => sum(rules.map(({ bytes }) => bytes))

export const sharesOf = (rules: ReportRule[]) =>
  Object.entries(VERDICTS).map(([verdict, meaning]) => {
    const own = rules.filter((rule) => rule.verdict === verdict)
    return { verdict, meaning, count: own.length, bytes: bytesOf(own) }
  })

export function bar(shares: { verdict: string; bytes: number }[]): Markup {
  const parts = shares.filter(({ bytes }) => bytes > 0)
  const total = sum(parts.map(({ bytes }) => bytes))
  const segments = parts.map(
    ({ verdict, bytes }) => html`<i class="${verdict}" style="flex: ${(100 * bytes) / total}"></i>`,
  )
  // The figures stand beside every bar as text.
  return html`<div class="bar" aria-hidden="true">${segments}</div>`
}

export function change(before: number, after: number): Markup {
  const sizes = before === after ? formatBytes(before) : `${formatBytes(before)} → ${formatBytes(after)}`
  return html`${sizes} <small>${formatChange(before, after)}</small>`
}

function folded(label: string, items: Markup[]): Markup {
  if (items.length === 0) return html``
  return html`<details>
    <summary>${label}</summary>
    <ul>
      ${items}
    </ul>
  </details>`
}

/** A list whose tail is folded away, so that a large site's rules stay within reach. */
export function shortList(items: Markup[], shown: number, noun: string): Markup {
  const rest = items.slice(shown)
  return html`<ul>
      ${items.slice(0, shown)}
    </ul>
    ${folded(formatCount(rest.length, `more ${noun}`), rest)}`
}

/** What was skipped, and why. */
export function notesSection(notes: string[] = []): Markup {
  if (notes.length === 0) return html``
  const items = notes.map((note) => html`<li>${note}</li>`)
  return html`<section id="notes">
    <h2>Notes</h2>
    ${shortList(items, 5, 'note')}
  </section>`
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
  const itemsOf = (entries: typeof largestFirst) => entries.map(([index, sheet]) => sheetItem(sheet, index))
  const changed = largestFirst.filter(([, sheet]) => !isUnchanged(sheet))
  const unchanged = largestFirst.filter(([, sheet]) => isUnchanged(sheet))
  const unchangedBytes = formatBytes(sum(unchanged.map(([, sheet]) => sheet.bytesBefore)))
  return html`<section id="sheets">
    <h2>Stylesheets</h2>
    ${sheets.length === 0 ? html`<small>The pages load no stylesheet.</small>` : ''}
    ${shortList(itemsOf(changed), 8, 'stylesheet')}
    ${folded(`${formatCount(unchanged.length, 'unchanged stylesheet')}, ${unchangedBytes}`, itemsOf(unchanged))}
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
