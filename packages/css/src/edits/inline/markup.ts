// Writes critical CSS into a page. Its links load as if for print, until in-page/activate restores them.
import { posix } from 'node:path'
import { attributeOf, type HtmlElement } from '../../site/html.ts'
import { hashOf } from '#shared/support/hash'
import { inPageScript } from '../../support/in-page-script.ts'
import { rebase } from '../css-text.ts'
import type { Edits } from '../edits.ts'
import { ADDED } from '../update-references.ts'
import { attribute, type PageFile, placeOf } from '../page-file.ts'
import type { Deferral } from './plan.ts'

export const DEFERRED = 'data-unladen-media'

interface Tools {
  edits: Edits
  /** The tags for links before this offset stand at it. */
  after: number
  serviceWorker: string | undefined
}

export function writeCriticalCss(file: PageFile, deferrals: Deferral[], tools: Tools): void {
  const { text, policies } = file
  for (const [index, { link, sheet, css }] of deferrals.entries()) {
    for (const policy of policies) policy.allow('style', css)
    // The same on every page, since a router may keep the link of one and add the style of another.
    const key = attribute('data-unladen-critical', hashOf(sheet.path).slice(0, 6))
    const media = attribute('media', attributeOf(link, 'media'))
    const nonce = attribute('nonce', attributeOf(link, 'nonce') ?? file.nonceFor('style'))
    const { startOffset, endOffset } = placeOf(link)
    const script = index === 0 ? activator(file, deferrals[0] as Deferral, tools) : ''
    const style = `${script}<style ${ADDED}${key}${media}${nonce}>${css}</style>`
    const fallback = `<noscript ${ADDED}${key}>${text.original.slice(startOffset, endOffset)}</noscript>`
    const deferred = deferredLink(text.original, link, key)
    const isMoved = startOffset < tools.after
    text.update(startOffset, endOffset, isMoved ? deferred : style + deferred + fallback)
    if (isMoved) text.appendLeft(tools.after, style + fallback)
  }
}

/** Our attributes come last and `media` keeps its place, so that restoring the link gives the markup that was written. */
function deferredLink(html: string, link: HtmlElement, key: string): string {
  const { startOffset, endOffset, attrs = {} } = placeOf(link)
  const end = Math.max(...Object.values(attrs).map((place) => place.endOffset))
  const media = attrs['media']
  const start = media
    ? `${html.slice(startOffset, media.startOffset)}media="print"${html.slice(media.endOffset, end)}`
    : `${html.slice(startOffset, end)} media="print"`
  return `${start}${attribute(DEFERRED, attributeOf(link, 'media') ?? '')}${key}${html.slice(end, endOffset)}`
}

/**
 * A file is allowed by the usual `script-src 'self'` of a header, which we cannot see. A `<meta>` we can amend. A service
 * worker's list lacks the file, so offline only an inline copy runs.
 */
function activator(file: PageFile, { link, sheet, href }: Deferral, { edits, serviceWorker }: Tools): string {
  const code = inPageScript('activate')
  const start = `<script ${ADDED}${attribute('nonce', file.nonceFor('script'))}`
  const inline = `${start}>${code}</script>`
  for (const policy of file.policies) policy.allow('script', code)
  if (file.policies.some((policy) => policy.restricts('script'))) return inline

  const name = `unladen-${hashOf(code).slice(0, 8)}.js`
  edits.setFile(posix.join(posix.dirname(sheet.path), name), Buffer.from(code))
  const source = attribute('src', rebase(name, href)) + attribute('crossorigin', attributeOf(link, 'crossorigin'))
  return `${serviceWorker ? inline : ''}${start} async${source}${file.charsetForScripts}></script>`
}
