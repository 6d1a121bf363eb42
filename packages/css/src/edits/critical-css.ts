// Writes critical CSS into a page. Its links load as if for print, until in-page/activate restores them.
import { posix } from 'node:path'
import { hashOf } from '#shared/support/hash'
import type { Deferral } from '../plan/critical/links.ts'
import type { CriticalPlan } from '../plan/critical/pages.ts'
import { rebase } from '../sheets/css-text.ts'
import type { Tag } from '../site/page-markup.ts'
import { inPageScript } from '../support/in-page-script.ts'
import type { Edits } from './edits.ts'
import { attribute, type PageEdit } from './page-edit.ts'
import { ADDED } from './update-references.ts'

export function writeCriticalCss(
  page: PageEdit,
  { deferrals, after }: CriticalPlan,
  edits: Edits,
  hasWorker: boolean,
): void {
  const { text, markup } = page
  for (const [index, deferral] of deferrals.entries()) {
    const { link, sheet, css } = deferral
    page.allow('style', css)
    // The same on every page, since a router may keep the link of one and add the style of another.
    const key = attribute('data-unladen-critical', hashOf(sheet.path).slice(0, 6))
    const media = attribute('media', link.attributes.get('media'))
    const nonce = attribute('nonce', link.attributes.get('nonce') ?? markup.nonceFor('style'))
    const script = index === 0 ? activator(page, deferral, edits, hasWorker) : ''
    const style = `${script}<style ${ADDED}${key}${media}${nonce}>${css}</style>`
    const fallback = `<noscript ${ADDED}${key}>${markup.slice(link)}</noscript>`
    const deferred = deferredLink(text.original, link, key)
    const isMoved = link.startOffset < after
    text.update(link.startOffset, link.endOffset, isMoved ? deferred : style + deferred + fallback)
    if (isMoved) text.appendLeft(after, style + fallback)
  }
}

/** Our attributes come last and `media` keeps its place, so that restoring the link gives the markup that was written. */
function deferredLink(html: string, { startOffset, endOffset, places, attributes }: Tag, key: string): string {
  const end = Math.max(...Object.values(places).map((place) => place.endOffset))
  const media = places['media']
  const start = media
    ? `${html.slice(startOffset, media.startOffset)}media="print"${html.slice(media.endOffset, end)}`
    : `${html.slice(startOffset, end)} media="print"`
  return `${start}${attribute('data-unladen-media', attributes.get('media') ?? '')}${key}${html.slice(end, endOffset)}`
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
