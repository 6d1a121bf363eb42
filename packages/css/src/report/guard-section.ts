import { formatBytes, formatCount } from '../in-page/report/format.ts'
import type { ReportData } from './data.ts'
import { html, type Markup } from './html.ts'
import { shortList } from './summary.ts'

/** What the guard costs, and what it watches. */
export function guardSection({ guard, sheets }: ReportData): Markup {
  const items = sheets.flatMap(({ file, whole, watched = 0 }) => {
    if (!whole) return []
    return html`<li>
      <p><b>${file}</b> <span>${formatCount(watched, 'name')} watched</span></p>
      <small>A miss loads ${whole}.</small>
    </li>`
  })
  if (items.length === 0) return html``
  const cost = guard ? html`<small>${guard.file}, ${formatBytes(guard.gzip)} gzipped</small>` : ''
  return html`<section id="guard">
    <h2>The guard ${cost}</h2>
    ${shortList(items, 8, 'stylesheet')}
  </section>`
}
