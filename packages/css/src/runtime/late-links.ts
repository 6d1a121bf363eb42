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

/** The stylesheet links and `<style>` elements in a page's `<noscript>` elements. */
export function sheetsInNoscripts({ html, noscripts }: Outline): Element[] {
  return noscripts.flatMap(({ startOffset, endOffset }) => {
    const start = html.indexOf('>', startOffset) + 1
    const { head, lateSheets } = outlineOf(html.slice(start, endOffset))
    return [...head, ...lateSheets]
      .filter((element) => element.name === 'style' || isSheetLink(element))
      .map((sheet) => ({ ...sheet, startOffset: start + sheet.startOffset, endOffset: start + sheet.endOffset }))
  })
}

/**
 * What is to end the body: the originals, and a copy of each stylesheet after the first, which must still override it.
 * @param hasGuard If not, visitors with scripts on need them too.
 */
export function fallbackFor(page: Outline, files: PrunedFile[], hasGuard: boolean): Insertion[] {
  const { html, headEnd, lateSheets, noscripts } = page
  const isInBody = ({ startOffset }: Element): boolean => startOffset >= headEnd
  if (noscripts.some((noscript) => isInBody(noscript) && noscript.attributes.has(ADDED))) return []
  const inNoscripts = sheetsInNoscripts(page).filter(isInBody)
  const sheets = [...lateSheets, ...inNoscripts].toSorted((a, b) => a.startOffset - b.startOffset)
  const first = sheets.findIndex((sheet) => prunedFileOf(sheet, files))
  if (first < 0) return []

  return sheets.slice(first).flatMap((sheet) => {
    const { startOffset, endOffset } = sheet
    // It would end our `<noscript>`, and turn the rest of its text into markup.
    if (/<\/noscript/i.test(html.slice(startOffset, endOffset))) return []
    const copy = applyEdits(swapLink(html, sheet, files), (start, end = endOffset) => ({ start, end }), startOffset)
    return hasGuard || inNoscripts.includes(sheet) ? [`<noscript ${ADDED}>`, ...copy, '</noscript>'] : copy
  })
}
