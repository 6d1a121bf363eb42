import { formatBytes, formatCount } from '../in-page/report/format.ts'
import type { ReportData } from './data.ts'
import { html, type Markup } from './html.ts'
import { shortList } from './summary.ts'

/** What the guard costs, what it watches, and what it cannot. */
export function guardSection({ guard, sheets }: ReportData): Markup {
  const items = sheets.flatMap(({ file, whole, watched = 0, unwatched }) => {
    if (!whole && !unwatched) return []
    const detail = whole ? `A miss loads ${whole}.` : `It is pruned as without the guard, since ${unwatched}.`
    return html`<li>
      <p><b>${file}</b> <span>${whole ? `${formatCount(watched, 'name')} watched` : 'not watched'}</span></p>
      <small>${detail}</small>
    </li>`
  })
  if (items.length === 0) return html``
  const cost = guard ? html`<small>${guard.file}, ${formatBytes(guard.gzip)} gzipped</small>` : ''
  return html`<section id="guard">
    <h2>The guard ${cost}</h2>
    ${shortList(items, 8, 'stylesheet')}
  </section>`
}
