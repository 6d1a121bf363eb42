// With scripts off there is no guard, and a stylesheet that is linked in the body or in a `<noscript>` cannot have its
// original in the head: that would come too early in the cascade.
import { outlineOf, type Outline } from '../scanner/scanner.ts'
import { ADDED } from '../site/own-files.ts'
import { type Element, hrefOf, isSheetLink } from '../site/page-markup.ts'
import type { PrunedFile } from '../support/server-data.ts'
import { applyEdits, type Edit, type Insertion, replaceIn } from './edits.ts'

export const prunedFileOf = (link: Element, files: PrunedFile[]): PrunedFile | undefined =>
  files.find(({ swap: [pruned] }) => hrefOf(link).includes(pruned))

/** Has a link lead to the original, if it leads to a pruned stylesheet. */
export function swapLink(html: string, link: Element, files: PrunedFile[]): Edit[] {
  const file = prunedFileOf(link, files)
  if (!file) return []
  const replace = (old: string, text: string) => replaceIn(html, link.startOffset, link.endOffset, old, text)
  return [...replace(...file.swap), ...replace(link.attributes.get('integrity') ?? '', file.integrity)]
}

/** The stylesheet links in a page's `<noscript>` elements. */
export function linksInNoscripts({ html, noscripts }: Outline): Element[] {
  return noscripts.flatMap(({ startOffset, endOffset }) => {
    const start = html.indexOf('>', startOffset) + 1
    const { head, lateSheets } = outlineOf(html.slice(start, endOffset))
    return [...head, ...lateSheets]
      .filter(isSheetLink)
      .map((link) => ({ ...link, startOffset: start + link.startOffset, endOffset: start + link.endOffset }))
  })
}

/**
 * What is to end the body: the originals, and a copy of each stylesheet after the first, which must still override it.
 * @param sheets The links and `<style>` elements of the body, in order.
 */
export function fallbackAfter(html: string, sheets: Element[], files: PrunedFile[], hasGuard: boolean): Insertion[] {
  const first = sheets.findIndex((sheet) => prunedFileOf(sheet, files))
  if (first < 0) return []
  const copies = sheets
    .slice(first)
    // It would end ours, and turn the rest of its text into markup.
    .filter(({ startOffset, endOffset }) => !/<\/noscript/i.test(html.slice(startOffset, endOffset)))
    .flatMap((sheet) =>
      applyEdits(swapLink(html, sheet, files), (start, end = sheet.endOffset) => ({ start, end }), sheet.startOffset),
    )
  return hasGuard ? [`<noscript ${ADDED}>`, ...copies, '</noscript>'] : copies
}
