// Critical CSS stands right before its link, unless something in the head must not have it there.
import { attributeOf, type HtmlElement, textOf } from '../../site/html.ts'
import { CLOSING_MARKER, isSheetLink, type PageFile, placeOf } from '../page-file.ts'
import type { Deferral } from './plan.ts'

/** Link previews read only the start of a page, some of them no more than this many bytes. */
const PREVIEW_BYTES = 32_768
const PREVIEW_NAME = /^(?:og:|twitter:|article:|description$)/i
const READS_STYLES = /getComputedStyle|getBoundingClientRect|\.(?:offset|client|scroll)(?:Width|Height)\b/

/** Our tags for the links before the offset `after` are moved to it. Or else a reason to inline nothing. */
export type Placement = { after: number } | { reason: string }

export function placeCriticalCss(file: PageFile, deferrals: Deferral[], isHydrated: boolean): Placement {
  const links = deferrals.map(({ link }) => link)
  const head = file.elements.filter(({ parentNode }) => parentNode?.nodeName === 'head')
  const following = head.slice(head.indexOf(links[0] as HtmlElement))
  const lastForPreviews = following.findLast(isForPreviews)
  if (!isHydrated && !lastForPreviews) return { after: 0 }
  const canMoveAfter = (last: HtmlElement): boolean =>
    following.slice(0, following.indexOf(last) + 1).every((one) => links.includes(one) || !dependsOnOrder(one))

  // The very end is best, as a framework may hydrate the tags for previews and count their siblings.
  if (canMoveAfter(following.at(-1) as HtmlElement)) return { after: file.headEnd }
  if (isHydrated || !lastForPreviews)
    return { reason: 'the page hydrates its head, and another stylesheet follows the link there' }
  const after = placeOf(lastForPreviews).endOffset
  const added = deferrals.reduce((sum, { link, css }) => sum + (placeOf(link).startOffset < after ? css.length : 0), 0)
  if (after + added <= PREVIEW_BYTES) return { after: 0 }
  if (canMoveAfter(lastForPreviews) && !CLOSING_MARKER.test(file.file.text.slice(after, file.headEnd))) return { after }
  return { reason: 'it would push the tags for link previews out of their reach. Put those before the stylesheets' }
}

const isForPreviews = (element: HtmlElement): boolean =>
  element.tagName === 'title' ||
  (element.tagName === 'meta' &&
    PREVIEW_NAME.test(attributeOf(element, 'property') ?? attributeOf(element, 'name') ?? ''))

/** Critical CSS that stood after another stylesheet would override it, and after a script it would come too late. */
const dependsOnOrder = (element: HtmlElement): boolean =>
  isSheetLink(element) ||
  element.tagName === 'style' ||
  (element.tagName === 'script' && READS_STYLES.test(textOf(element)))
