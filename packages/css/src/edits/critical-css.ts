// Writes critical CSS into a page. Its links load as if for print, until in-page/activate restores them.
import { posix } from 'node:path'
import { hashOf } from '#shared/support/hash'
import type { Deferral } from '../plan/critical/links.ts'
import type { PlanInputs } from '../plan/inputs.ts'
import type { Plan } from '../plan/plan.ts'
import { rebase } from '../sheets/css-text.ts'
import { ADDED } from '../site/own-files.ts'
import type { Tag } from '../site/page-markup.ts'
import { inPageScript } from '../support/in-page-script.ts'
import type { Edits } from './edits.ts'
import { attribute, type PageEdit } from './page-edit.ts'

export function writeCriticalCss({ critical, guard }: Plan, inputs: PlanInputs, edits: Edits): void {
  const hasWorker = inputs.serviceWorker !== undefined
  for (const [path, { deferrals, after }] of critical) {
    const page = edits.page(path)
    const { text, markup } = page
    const guarded = new Set(guard?.pages.get(path)?.watched.map(({ tag }) => tag))
    for (const [index, deferral] of deferrals.entries()) {
      const { link, sheet, css } = deferral
      page.allow('style', css)
      // The same on every page, since a router may keep the link of one and add the style of another.
      const key = attribute('data-unladen-critical', hashOf(sheet.path).slice(0, 6))
      const media = attribute('media', link.attributes.get('media'))
      const nonce = attribute('nonce', link.attributes.get('nonce') ?? markup.nonceFor('style'))
      const script = index === 0 ? activator(page, deferral, edits, hasWorker) : ''
      const style = `${script}<style ${ADDED}${key}${media}${nonce}>${css}</style>`
      // The guard has a link of its own for visitors with scripts off.
      const fallback = guarded.has(link) ? '' : `<noscript ${ADDED}${key}>${markup.slice(link)}</noscript>`
      defer(page, link, key)
      if (link.startOffset < after) {
        text.appendLeft(after, style + fallback)
      } else {
        text.prependRight(link.startOffset, style)
        text.appendLeft(link.endOffset, fallback)
      }
    }
  }
}

/** Our attributes come last and `media` keeps its place, so that restoring the link gives the markup that was written. */
function defer(page: PageEdit, link: Tag, key: string): void {
  const hasMedia = link.attributes.has('media')
  if (hasMedia) page.override(link, 'media', 'print')
  page.addAttributes(link, hasMedia ? key : ` media="print" data-unladen-media=""${key}`)
}

/**
 * A file is allowed by the usual `script-src 'self'` of a header, which we cannot see. A `<meta>` we can amend. A service
 * worker's list lacks the file, so offline only an inline copy runs.
 */
function activator(page: PageEdit, { link, sheet, href }: Deferral, edits: Edits, hasWorker: boolean): string {
  const code = inPageScript('activate')
  const start = `<script ${ADDED}${attribute('nonce', page.markup.nonceFor('script'))}`
  const inline = `${start}>${code}</script>`
  page.allow('script', code)
  if (page.markup.policies.some((policy) => policy.restricts('script'))) return inline
  const name = `unladen-${hashOf(code).slice(0, 8)}.js`
  edits.setFile(posix.join(posix.dirname(sheet.path), name), Buffer.from(code))
  const source = attribute('src', rebase(name, href)) + attribute('crossorigin', link.attributes.get('crossorigin'))
  return `${hasWorker ? inline : ''}${start} async${source}${page.charsetForScripts}></script>`
}
