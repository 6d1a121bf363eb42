import { formatBytes, formatCount } from '../in-page/report/format.ts'
import type { FirstVisit, PageCost, ReportData, ReportRule } from './data.ts'
import { html, type Markup } from './html.ts'
import { bar, change, sharesOf, sum } from './summary.ts'

function pageCard(title: string, { page, gzipBefore, gzipAfter, blockingBefore, blockingAfter }: PageCost): Markup {
  return html`<section>
    <h2>${title} <small>${page}</small></h2>
    <dl>
      <div>
        <dt>HTML and CSS, gzipped</dt>
        <dd>${change(gzipBefore, gzipAfter)}</dd>
      </div>
      <div>
        <dt>Render-blocking requests</dt>
        <dd>${blockingBefore} → ${blockingAfter}</dd>
      </div>
    </dl>
  </section>`
}

function firstVisitCards({ typical, worst }: FirstVisit, pageCount: number): Markup {
  const cards =
    pageCount === 1
      ? [pageCard('First visit', typical)]
      : [pageCard('First visit to a typical page', typical), pageCard('First visit to the worst page', worst)]
  return html`<div id="visit" class="pair">${cards}</div>`
}

/** The top of the report: what a visitor pays, and then the bytes of each verdict. */
export function overview({ firstVisit, pages, sheets, guard }: ReportData, rules: ReportRule[]): Markup {
  const shares = sharesOf(rules)
  const tiles = shares.map(
    ({ verdict, meaning, count, bytes }) =>
      html`<button data-filter="verdict" value="${verdict}">
        <span class="verdict ${verdict}">${verdict}</span> <b>${formatBytes(bytes)}</b>
        <small>${formatCount(count, 'selector')}: ${meaning}</small>
      </button>`,
  )
  const before = sum(sheets.map((sheet) => sheet.bytesBefore))
  const after = sum(sheets.map((sheet) => sheet.bytesAfter)) + (guard?.bytes ?? 0)
  return html`<header>
    <h1>CSS report <small>${formatCount(sheets.length, 'stylesheet')}, ${formatCount(pages.length, 'page')}</small></h1>
    ${firstVisit ? firstVisitCards(firstVisit, pages.length) : ''}
    <p id="total">All stylesheets${guard ? ' and the guard' : ''}, uncompressed: ${change(before, after)}</p>
    ${bar(shares)}
    <div class="tiles">${tiles}</div>
  </header>`
}
