import { createHash } from 'node:crypto'
import { inPageScript } from '../support/in-page-script.ts'
import { advise } from './advice.ts'
import type { ReportData } from './data.ts'
import { guardSection } from './guard-section.ts'
import { html } from './html.ts'
import { overview } from './overview.ts'
import { pack } from './pack.ts'
import { rulesSection } from './rules-section.ts'
import { STYLES } from './styles.ts'
import { adviceSection, keepersOf, notesSection, scriptsSection, sheetsSection, warningsSection } from './summary.ts'

/** Makes the report: one HTML page that loads nothing else. */
export function renderReport(data: ReportData): string {
  const rules = data.sheets.flatMap((sheet) => sheet.rules)
  const advised = advise(rules)
  const keepers = keepersOf(rules)
  const scripts = keepers.map(({ script }) => script)

  // With no `<` left, no selector can end the element that holds the data.
  const payload = JSON.stringify(pack(data, advised)).replaceAll('<', '\\u003c')
  const code = inPageScript('report')
  const hash = createHash('sha256').update(code).digest('base64')
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`
  const styles = { markup: `<style>${STYLES}</style>` }
  const program = { markup: `<script type="application/json" id="payload">${payload}</script><script>${code}</script>` }

  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>CSS report · Unladen</title>
        <link rel="icon" href="data:," />
        ${styles}
      </head>
      <body>
        ${overview(data, rules)}
        <main>
          ${warningsSection(data.warnings)} ${notesSection(data.notes)} ${sheetsSection(data.sheets)}
          ${guardSection(data)}
          <div class="pair">${scriptsSection(keepers)} ${adviceSection(advised)}</div>
          ${rulesSection(data.sheets, scripts)}
        </main>
        ${program}
      </body>
    </html>`.markup
}
