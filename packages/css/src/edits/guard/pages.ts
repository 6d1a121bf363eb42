import type { Sheet } from '../../sheets/sheet.ts'
import { attributeOf, type HtmlElement, isFragment } from '../../site/html.ts'
import { type Addresses, resolveUrl } from '../../site/urls.ts'
import { rebase } from '../css-text.ts'
import { sriHashOf } from '#shared/support/hash'
import { ADDED } from '../update-references.ts'
import { attribute, isSheetLink, type PageFile, placeOf, relativeUrl } from '../page-file.ts'
import type { SheetGraph } from '../sheet-graph.ts'
import type { FullSheet } from './full-sheets.ts'

export interface PageTools {
  addresses: Addresses
  graph: SheetGraph
  fullSheets: Map<Sheet, FullSheet>
  /** The `<style>` elements of each page that are watched. */
  styles: Map<string, Sheet[]>
  script: { path: string; code: string }
  /** Empty if there is to be no inline script. */
  starter: string
  /** React 18 throws the server's DOM away if it meets a tag of ours anywhere but at the end of the head. */
  isHydrated: boolean
  /** Its critical CSS stands below the links, and with scripts off the full stylesheets must override that. */
  isMoved: boolean
}

/** Adds the guard to a page that may come to use a watched sheet, and the full sheets for visitors with scripts off. */
export function guardPage(page: PageFile, path: string, tools: PageTools): void {
  const { addresses, graph, fullSheets, script, isHydrated, isMoved } = tools
  // At the end of the head, an inline script would hold the parser up until the stylesheets have arrived.
  const starter = isHydrated ? '' : tools.starter
  const { elements, text, headEnd, charsetAt } = page
  const baseUrl = page.baseUrl(addresses.urlOf(path))
  const styles = new Map(tools.styles.get(path)?.map((sheet) => [sheet.span?.start, sheet]))
  const sheetOf = (element: HtmlElement): Sheet | undefined =>
    isSheetLink(element)
      ? graph.at(attributeOf(element, 'href') ?? '', baseUrl)
      : element.tagName === 'style'
        ? styles.get(placeOf(element).startTag?.endOffset)
        : undefined
  const watched = elements.flatMap((element) => {
    const full = fullSheets.get(sheetOf(element) as Sheet)
    return full ? [{ element, full }] : []
  })
  const source = page.file.text
  const mayLoadMore = /<script|@import|srcdoc/i.test(source) && !isFragment(source)
  if ((watched.length === 0 && !mayLoadMore) || page.forbidsScripts) return

  const { urlTo, anchor } = waysFrom(page, baseUrl, addresses)
  let last = ''
  for (const { element, full } of watched) {
    const href = urlTo(full.path)
    const { startOffset, endOffset } = placeOf(element)
    if (element.tagName === 'style')
      text.appendLeft(
        startOffset + '<style'.length,
        attribute('data-unladen-guard', href) + attribute('data-unladen-names', full.names),
      )

    const kept = ['media', 'nonce', 'crossorigin'].map((name) => attribute(name, attributeOf(element, name))).join('')
    const integrity = attribute('integrity', attributeOf(element, 'integrity') && sriHashOf(full.bytes))
    const link = `<link rel="stylesheet"${attribute('href', href)}${kept}${integrity}>`
    const parent = element.parentNode?.nodeName
    if (attributeOf(element, 'disabled') !== undefined || isInTemplate(element)) continue
    const fallback = `<noscript ${ADDED}>${link}</noscript>`
    if (parent === 'noscript') text.appendRight(endOffset, link)
    else if (parent === 'head' && startOffset > charsetAt && !isHydrated && !isMoved)
      text.appendRight(endOffset, fallback)
    // In the body, one more element would shift positions that selectors count.
    else last += fallback
  }

  const nonce = attribute('nonce', page.nonceFor('script'))
  if (starter) {
    // After a sheet, an inline script would hold the parser up until that has arrived.
    const first = elements.find((element) => isSheetLink(element) && element.parentNode?.nodeName === 'head')
    const tag = `<script ${ADDED}${nonce}>${starter}</script>`
    if (first && placeOf(first).startOffset > charsetAt) text.appendLeft(placeOf(first).startOffset, tag)
    else last += tag
  }
  for (const policy of page.policies)
    for (const code of [starter, script.code].filter(Boolean)) policy.allow('script', code)

  // A policy of hashes allows a file only if its tag has one. A page with an unchecked file has no such policy.
  const tags = source.match(/<script\b[^>]*>/gi) ?? []
  const isChecked =
    page.policies.length > 0 ||
    (tags.length > 0 && tags.every((tag) => !/\ssrc\s*=/i.test(tag) || /\sintegrity\s*=/i.test(tag)))
  const src = urlTo(script.path)
  const crossOrigin = anchor && attributeOf(anchor, 'crossorigin')
  const canCheck = crossOrigin !== undefined || !/^(?:https?:)?\/\//i.test(src)
  const integrity = attribute('integrity', isChecked && canCheck ? sriHashOf(script.code) : undefined)
  text.appendRight(
    headEnd,
    `${last}<script ${ADDED}${nonce} async${attribute('src', src)}${page.charsetForScripts}${attribute('crossorigin', crossOrigin)}${integrity}></script>`,
  )
}

/** Writes URLs as the page writes that of its first sheet or script, so they work wherever and under whatever base that does. */
function waysFrom({ elements, file }: PageFile, baseUrl: string, addresses: Addresses) {
  const written = elements.flatMap((element) => {
    const href = isSheetLink(element)
      ? attributeOf(element, 'href')
      : element.tagName === 'script'
        ? attributeOf(element, 'src')
        : undefined
    return href ? [{ anchor: element as HtmlElement | undefined, href: href.trim() }] : []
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

function isInTemplate(element: HtmlElement): boolean {
  let node = element.parentNode
  while (node && 'parentNode' in node) node = node.parentNode
  return node?.nodeName !== '#document'
}
