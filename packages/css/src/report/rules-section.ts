import { ADVICE, ADVICE_KINDS } from './advice.ts'
import type { ReportSheet } from './data.ts'
import { html, type Markup } from './html.ts'
import { VERDICTS } from './summary.ts'

type Choice = [value: string | number, text: string]

function select(name: string, label: string, first: string, choices: Choice[]): Markup {
  const options = choices.map(([value, text]) => html`<option value="${value}">${text}</option>`)
  return html`<select name="${name}" aria-label="${label}">
    <option value="">${first}</option>
    ${options}
  </select>`
}

/** The filters and the empty table, which the page's script fills. */
export function rulesSection(sheets: ReportSheet[], scripts: string[]): Markup {
  const verdicts = [...Object.keys(VERDICTS), 'removed'].map((verdict): Choice => [verdict, verdict])
  const selects = [
    select('verdict', 'Verdict', 'Any verdict', verdicts),
    select(
      'sheet',
      'Stylesheet',
      'Any stylesheet',
      sheets.map(({ file }, index) => [index, file]),
    ),
    select(
      'script',
      'Kept by script',
      'Any script',
      scripts.map((script) => [script, script]),
    ),
    select(
      'advice',
      'Advice',
      'Any advice',
      ADVICE_KINDS.map((kind) => [kind, ADVICE[kind].label]),
    ),
    select('order', 'Order', 'Source order', [['bytes', 'Largest first']]),
  ]
  return html`<section id="rules">
    <h2>Rules <small role="status"></small></h2>
    <form>
      <input name="search" type="search" aria-label="Search" placeholder="Search selectors, reasons, pages and files" />
      ${selects}
    </form>
    <noscript>The list of rules needs JavaScript.</noscript>
    <div class="scroller">
      <table>
        <thead>
          <tr>
            <th>Selector</th>
            <th>Verdict</th>
            <th>Reason</th>
            <th>Pages</th>
            <th>Source</th>
            <th>Size</th>
          </tr>
        </thead>
        <tbody></tbody>
      </table>
    </div>
    <nav aria-label="Pages of rules" hidden>
      <button id="previous">Previous</button> <span></span> <button id="next">Next</button>
    </nav>
  </section>`
}
