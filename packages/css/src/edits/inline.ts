import { posix } from 'node:path'
import type MagicString from 'magic-string'
import { inPageScript } from '../support/in-page-script.ts'
import { someOf } from '../support/gaps.ts'
import type { Page } from '../site/pages.ts'
import { attributeOf, type HtmlElement } from '../site/html.ts'
import type { Site } from '../site/site.ts'
import { type Addresses, resolveUrl } from '../site/urls.ts'
import { hashOf } from '../support/hash.ts'
import type { Sheet } from '../sheets/sheet.ts'
import { asStyleText, criticalCss, rebase } from './critical.ts'
import type { Edits } from './edits.ts'
import { ADDED } from './follow.ts'
import { attribute, placeOf } from './page-file.ts'
import type { Verdicts } from '../verdicts/verdicts.ts'

interface InlineTools {
  addresses: Addresses
  sheets: Map<string, Sheet>
  verdicts: Verdicts
  edits: Edits
  notInlinable: Map<number, string>
}

const DEFERRED = 'data-unladen-media'

/** Inlines into every page that is a file of the output, and gives warnings about the rest. */
export function inlinePages(pages: Page[], all: Sheet[], site: Site, shared: Omit<InlineTools, 'sheets'>): string[] {
  const tools = { ...shared, sheets: new Map(all.filter(({ span }) => !span).map((sheet) => [sheet.path, sheet])) }
  const blocking = new Set<string>()
  const rendered: string[] = []
  for (const [index, page] of pages.entries()) {
    const { path } = page
    if (tools.notInlinable.has(index)) continue
    if (path !== undefined && !site.isReadOnly?.(path)) {
      for (const name of inlinePage({ ...page, path }, index, tools)) blocking.add(name)
      tools.edits.page(path).release()
    } else if (page.isRendered || path !== undefined) rendered.push(page.name)
  }
  const causes = 'it stays whole or imports one that does, stands before <meta charset>, or the page forbids scripts'
  return [
    ...(blocking.size > 0
      ? [`${someOf([...blocking].sort())}: still blocks first paint, since ${causes}. Mend that to have it inlined.`]
      : []),
    ...(rendered.length > 0
      ? [`${someOf(rendered)}: not files of the output, so \`inline\` leaves them alone. Prerender them.`]
      : []),
  ]
}

/**
 * Puts a `<style>` with the rules for first paint before each sheet, which then loads as if for print and is switched
 * on by a script. Both stay in the sheet's place, so the cascade keeps its order. Gives the sheets that still block.
 */
function inlinePage({ path, url }: Page & { path: string }, page: number, tools: InlineTools): string[] {
  const { addresses, sheets, verdicts, edits } = tools
  const file = edits.page(path)
  const { text, elements, policies, charsetAt } = file
  if (elements.some((element) => attributeOf(element, DEFERRED) !== undefined)) return []

  const baseUrl = file.baseUrl(url)
  const sheetAt = (href: string): Sheet | undefined =>
    sheets.get(addresses.fileOf(resolveUrl(href, baseUrl)?.href ?? url) ?? '')
  const isForbidden = policies.some((policy) => policy.forbids('script'))
  const blocking: string[] = []
  let last: { link: HtmlElement; sheet: Sheet; href: string } | undefined

  for (const link of elements.filter(isBlockingLink)) {
    const href = attributeOf(link, 'href')?.trim() ?? ''
    const sheet = sheetAt(href)
    if (!sheet) continue
    const isTooEarly = charsetAt > placeOf(link).startOffset
    const css = isForbidden || isTooEarly ? undefined : criticalCss(href, { page, verdicts, sheetAt })
    if (css === undefined) {
      blocking.push(sheet.name)
      continue
    }
    const style = asStyleText(css)
    for (const policy of policies) policy.allow('style', style)
    const styleTag = `<style ${ADDED}${attribute('media', attributeOf(link, 'media'))}${attribute('nonce', attributeOf(link, 'nonce') ?? file.nonceFor('style'))}>${style}</style>`
    deferLink(text, link, styleTag)
    last = { link, sheet, href }
  }
  if (!last) return blocking

  // A file is allowed by the usual `script-src 'self'` of a header, which we cannot see. A `<meta>` we can amend.
  const code = inPageScript('activate')
  const name = `unladen-${hashOf(code).slice(0, 8)}.js`
  const isInline = policies.some((policy) => policy.restricts('script'))
  if (!isInline) edits.setFile(posix.join(posix.dirname(last.sheet.path), name), Buffer.from(code))
  const source = isInline ? `>${code}` : ` async${attribute('src', rebase(name, last.href))}>`
  text.appendLeft(
    placeOf(last.link).endOffset,
    `<script ${ADDED}${attribute('nonce', file.nonceFor('script'))}${source}</script>`,
  )

  for (const policy of policies) policy.allow('script', code)
  return blocking
}

function isBlockingLink(element: HtmlElement): boolean {
  const has = (name: string): boolean => attributeOf(element, name) !== undefined
  return (
    element.tagName === 'link' &&
    element.parentNode?.nodeName === 'head' &&
    /^\s*stylesheet\s*$/i.test(attributeOf(element, 'rel') ?? '') &&
    !/^\s*print\s*$/i.test(attributeOf(element, 'media') ?? '') &&
    // A sheet that can be switched off or swapped, as a theme is, would leave its inlined rules behind.
    !['disabled', 'title', 'id', 'blocking'].some(has)
  )
}

function deferLink(text: MagicString, link: HtmlElement, styleTag: string): void {
  const { startOffset, endOffset, attrs = {} } = placeOf(link)
  const original = text.original.slice(startOffset, endOffset)
  const media = attrs['media']
  const rest = media
    ? original.slice(0, media.startOffset - startOffset) + original.slice(media.endOffset - startOffset)
    : original
  const deferred = `<link media="print"${attribute(DEFERRED, attributeOf(link, 'media') ?? 'all')}${rest.slice('<link'.length)}`
  text.update(startOffset, endOffset, `${styleTag}${deferred}<noscript>${original}</noscript>`)
}
