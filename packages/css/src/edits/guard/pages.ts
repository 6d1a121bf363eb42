import { sriHashOf } from '#shared/support/hash'
import type { GuardedPage } from '../../plan/guard/pages.ts'
import type { SheetTag } from '../../plan/guard/reach.ts'
import type { Watched } from '../../plan/guard/watched.ts'
import type { PlanInputs } from '../../plan/inputs.ts'
import { outlineOf } from '../../scanner/scanner.ts'
import { rebase } from '../../sheets/css-text.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { hasIncludes } from '../../site/includes.ts'
import { ADDED, BUNDLED, withCopyMark } from '../../site/own-files.ts'
import { isSheetLink, type PageMarkup, type Range, type Tag } from '../../site/page-markup.ts'
import { type Addresses, OTHER_HOST, relativeUrl, resolveUrl } from '../../site/urls.ts'
import { attribute, type PageEdit } from '../page-edit.ts'
import type { PrunedSheet } from './pruned-sheets.ts'

interface Shipped {
  script: { path: string; code: string }
  /** Empty if there is to be no inline script. */
  initScript: string
  sheets: Map<Sheet, PrunedSheet & Watched>
}

interface PagePlan extends GuardedPage {
  /** Its critical CSS stands below the links, and with scripts off the full stylesheets must override that. */
  isMoved: boolean
}

/** In characters. Such a page arrives in one round trip, and a browser parses it within a frame. */
export const SHORT_PAGE = 24_000

/** Has a page link the pruned stylesheets, and adds the guard, and the full stylesheets for visitors with scripts off. */
export function guardPage(page: PageEdit, path: string, plan: PagePlan, guard: Shipped, inputs: PlanInputs): void {
  const { script, sheets } = guard
  const { text, markup } = page
  const { headEnd, charsetAt } = markup
  const { urlTo, anchor } = waysFrom(markup, markup.baseUrl(inputs.addresses.urlOf(path)), inputs.addresses)
  for (const { tag, sheet } of plan.changed) linkCopy(page, tag, sheets.get(sheet) as PrunedSheet)

  const originals = new Map<Tag, string>()
  for (const { tag, sheet } of plan.watched) {
    const { full, pattern } = sheets.get(sheet) as PrunedSheet & Watched
    const href = tag.attributes.get('href') ?? urlTo(full.path)
    if (sheet.span)
      page.addAttributes(tag, attribute('data-unladen-guard', href) + attribute('data-unladen-names', pattern))
    if (!tag.attributes.has('disabled') && !tag.isInTemplate) originals.set(tag, linkToOriginal({ tag, sheet }, href))
  }
  let last = linkForScriptsOff(page, originals, plan)

  const nonce = attribute('nonce', markup.nonceFor('script'))
  // At the end of the head, an inline script would hold the parser up until the stylesheets have arrived.
  const initScript = plan.isHydrated ? '' : guard.initScript
  if (initScript) {
    const first = markup.tags.find((tag) => isSheetLink(tag) && tag.parent === 'head')
    const tag = `<script ${ADDED}${nonce}>${initScript}</script>`
    if (first && first.startOffset > charsetAt) text.prependRight(first.startOffset, tag)
    else last += tag
  }
  for (const code of [initScript, script.code].filter(Boolean)) page.allow('script', code)

  const src = urlTo(script.path)
  const crossOrigin = anchor?.attributes.get('crossorigin')
  const canCheck = crossOrigin !== undefined || !OTHER_HOST.test(src)
  const integrity = canCheck && needsIntegrity(markup, path, inputs) ? sriHashOf(script.code) : undefined
  const isBundled = [...sheets.values()].some(({ swap }) => swap?.[1])
  const attributes = `${attribute('src', src)}${page.charsetForScripts}${attribute('crossorigin', crossOrigin)}${attribute('integrity', integrity)}`
  const short = initScript && shouldPaintAfterParsing(page) ? ' data-unladen-short' : ''
  text.appendRight(
    headEnd,
    `${last}<script ${isBundled ? BUNDLED : ADDED}${nonce} async${attributes}${short}></script>`,
  )
}

/** See in-page/guard-init/first-paint.ts. What a server includes may be long, or come late. */
function shouldPaintAfterParsing({ text }: PageEdit): boolean {
  if (text.length() > SHORT_PAGE || hasIncludes(text.original)) return false
  return outlineOf(text.original).scripts.some(({ timing }) => timing === 'blocking')
}

/** Adds each link to an original beside its pruned stylesheet. Returns the markup that has to end the head instead. */
function linkForScriptsOff({ text, markup }: PageEdit, originals: Map<Tag, string>, plan: PagePlan): string {
  const inNoscript = (tag: string): string => `<noscript ${ADDED}>${tag}</noscript>`
  let last = ''
  for (const tag of markup.tags) {
    const link = originals.get(tag)
    const staysBeside = !last && tag.startOffset > markup.charsetAt && !plan.isHydrated && !plan.isMoved
    if (!link) {
      // What came after a stylesheet must still override its original.
      if (last && tag.parent === 'head' && (isSheetLink(tag) || tag.name === 'style'))
        last += inNoscript(markup.slice(tag))
    } else if (tag.parent === 'noscript') text.appendLeft(tag.endOffset, link)
    else if (staysBeside) text.appendLeft(tag.endOffset, inNoscript(link))
    else last += inNoscript(link)
  }
  return last
}

function linkCopy(page: PageEdit, link: Tag, { swap = ['', ''], bytes }: PrunedSheet): void {
  const place = link.places['href'] as Range
  const [, written = '', quote] = /^(.*?)(["']?)$/s.exec(page.markup.slice(place)) ?? []
  page.text.update(place.startOffset, place.endOffset, withCopyMark(written, swap[0]) + quote)
  const algorithm = /sha(?:256|384|512)/.exec(link.attributes.get('integrity') ?? '')?.[0]
  if (algorithm) page.override(link, 'integrity', sriHashOf(bytes, algorithm))
}

function linkToOriginal({ tag, sheet }: SheetTag, href: string): string {
  const names = sheet.span ? ['media', 'nonce'] : ['media', 'nonce', 'crossorigin', 'integrity']
  const kept = names.map((name) => attribute(name, tag.attributes.get(name))).join('')
  return `<link ${ADDED} rel="stylesheet"${attribute('href', href)}${kept}>`
}

/**
 * A policy of hashes allows a file only if its tag has one. But a page that is opened from `file://` refuses a file that
 * has one, so the tag gets it only for a policy that is known, or where each of the page's own files has one.
 */
function needsIntegrity(markup: PageMarkup, path: string, { hostPolicies }: PlanInputs): boolean {
  const ofHost = hostPolicies.filter(({ appliesTo }) => appliesTo(path)).map(({ policy }) => policy)
  if ([...markup.policies, ...ofHost].some((policy) => !policy.allowsOwn('script'))) return true
  const files = markup.file.text.match(/<script\b[^>]*\ssrc\s*=[^>]*>/gi) ?? []
  return files.length > 0 && files.every((tag) => /\sintegrity\s*=/i.test(tag))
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
