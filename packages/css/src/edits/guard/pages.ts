import { sriHashOf } from '#shared/support/hash'
import type { GuardedPage } from '../../plan/guard/pages.ts'
import { rebase } from '../../sheets/css-text.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { isSheetLink, type PageMarkup, type Tag } from '../../site/page-markup.ts'
import { type Addresses, relativeUrl, resolveUrl } from '../../site/urls.ts'
import { attribute, type PageEdit } from '../page-edit.ts'
import { ADDED } from '../update-references.ts'
import type { FullSheet } from './full-sheets.ts'

interface PageInputs extends GuardedPage {
  addresses: Addresses
  fullSheets: Map<Sheet, FullSheet>
  script: { path: string; code: string }
  /** Empty if there is to be no inline script. */
  starter: string
  /** Its critical CSS stands below the links, and with scripts off the full stylesheets must override that. */
  isMoved: boolean
}

/** Adds the guard to a page, and the full sheets for visitors with scripts off. */
export function guardPage(page: PageEdit, path: string, inputs: PageInputs): void {
  const { addresses, watched, fullSheets, script, isHydrated, isMoved } = inputs
  // At the end of the head, an inline script would hold the parser up until the stylesheets have arrived.
  const starter = isHydrated ? '' : inputs.starter
  const { text, markup } = page
  const { headEnd, charsetAt } = markup
  const { urlTo, anchor } = waysFrom(markup, markup.baseUrl(addresses.urlOf(path)), addresses)

  let last = ''
  for (const { tag, sheet } of watched) {
    const full = fullSheets.get(sheet) as FullSheet
    const href = urlTo(full.path)
    const { startOffset, endOffset, attributes, parent } = tag
    if (tag.name === 'style')
      text.appendLeft(
        startOffset + '<style'.length,
        attribute('data-unladen-guard', href) + attribute('data-unladen-names', full.names),
      )
    const kept = ['media', 'nonce', 'crossorigin'].map((name) => attribute(name, attributes.get(name))).join('')
    const integrity = attribute('integrity', attributes.get('integrity') && sriHashOf(full.bytes))
    const link = `<link rel="stylesheet"${attribute('href', href)}${kept}${integrity}>`
    if (attributes.has('disabled') || tag.isInTemplate) continue
    const fallback = `<noscript ${ADDED}>${link}</noscript>`
    if (parent === 'noscript') text.appendRight(endOffset, link)
    else if (parent === 'head' && startOffset > charsetAt && !isHydrated && !isMoved)
      text.appendRight(endOffset, fallback)
    // In the body, one more element would shift positions that selectors count.
    else last += fallback
  }

  const nonce = attribute('nonce', markup.nonceFor('script'))
  if (starter) {
    // After a sheet, an inline script would hold the parser up until that has arrived.
    const first = markup.tags.find((tag) => isSheetLink(tag) && tag.parent === 'head')
    const tag = `<script ${ADDED}${nonce}>${starter}</script>`
    if (first && first.startOffset > charsetAt) text.appendLeft(first.startOffset, tag)
    else last += tag
  }
  for (const code of [starter, script.code].filter(Boolean)) page.allow('script', code)

  // A policy of hashes allows a file only if its tag has one. A page with an unchecked file has no such policy.
  const tags = markup.file.text.match(/<script\b[^>]*>/gi) ?? []
  const isChecked =
    markup.policyTags.length > 0 ||
    (tags.length > 0 && tags.every((tag) => !/\ssrc\s*=/i.test(tag) || /\sintegrity\s*=/i.test(tag)))
  const src = urlTo(script.path)
  const crossOrigin = anchor?.attributes.get('crossorigin')
  const canCheck = crossOrigin !== undefined || !/^(?:https?:)?\/\//i.test(src)
  const integrity = attribute('integrity', isChecked && canCheck ? sriHashOf(script.code) : undefined)
  text.appendRight(
    headEnd,
    `${last}<script ${ADDED}${nonce} async${attribute('src', src)}${page.charsetForScripts}${attribute('crossorigin', crossOrigin)}${integrity}></script>`,
  )
}

/** Writes URLs as the page writes that of its first sheet or script, so they work wherever and under whatever base that does. */
function waysFrom({ tags, file }: PageMarkup, baseUrl: string, addresses: Addresses) {
  const written = tags.flatMap((tag) => {
    const href = isSheetLink(tag) ? tag.attributes.get('href') : tag.name === 'script' && tag.attributes.get('src')
    return href ? [{ anchor: tag as Tag | undefined, href: href.trim() }] : []
  })
  const later = [...file.text.matchAll(/<script\s[^>]*?\bsrc=["']([^"'&]+)/gi)].map(([, href = '']) => ({
    anchor: undefined,
    href,
  }))
  for (const { anchor, href } of [...written, ...later]) {
    const url = resolveUrl(href, baseUrl)?.href
    const from = url && addresses.fileOf(url) && addresses.pathOf(url)
    if (from) return { anchor, urlTo: (path: string) => rebase(relativeUrl(from, path), href) }
  }
  const from = addresses.pathOf(baseUrl)
  const urlTo = (path: string): string =>
    from === undefined ? new URL(addresses.urlOf(path)).pathname : relativeUrl(`${from}-`, path)
  return { anchor: undefined, urlTo }
}
