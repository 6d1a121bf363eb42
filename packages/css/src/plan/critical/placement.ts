// Critical CSS stands right before its link, unless that would push the tags for link previews too far back.
import { CLOSING_MARKER, type Element, isSheetLink } from '../../site/page-markup.ts'

/** Link previews read only the start of a page, some of them no more than this many bytes. */
const PREVIEW_BYTES = 32_768
const PREVIEW_NAME = /^(?:og:|twitter:|article:|description$)/i

/** Our tags for the links before the offset `after` are moved to it. Or else a reason to inline nothing. */
export type Placement = { after: number } | { reason: string }

export function placeCriticalCss(
  html: string,
  { head, headEnd }: { head: Element[]; headEnd: number },
  deferrals: { link: Element; css: string }[],
): Placement {
  const links = deferrals.map(({ link }) => link)
  const following = head.slice(head.indexOf(links[0] as Element))
  const lastForPreviews = following.findLast(isForPreviews)
  if (!lastForPreviews) return { after: 0 }
  const canMoveAfter = (last: Element): boolean =>
    following.slice(0, following.indexOf(last) + 1).every((one) => links.includes(one) || !dependsOnOrder(one))

  // The very end is best, as a framework may hydrate the tags for previews and count their siblings.
  if (canMoveAfter(following.at(-1) as Element)) return { after: headEnd }
  const after = lastForPreviews.endOffset
  const added = deferrals.reduce((sum, { link, css }) => sum + (link.startOffset < after ? css.length : 0), 0)
  if (after + added <= PREVIEW_BYTES) return { after: 0 }
  if (canMoveAfter(lastForPreviews) && !CLOSING_MARKER.test(html.slice(after, headEnd))) return { after }
  return { reason: 'it would push the tags for link previews out of their reach. Put those before the stylesheets' }
}

const isForPreviews = ({ name, attributes }: Element): boolean =>
  name === 'title' || (name === 'meta' && PREVIEW_NAME.test(attributes.get('property') ?? attributes.get('name') ?? ''))

/** Critical CSS that stood after another stylesheet would override it, and an inline script would wait for the link. */
const dependsOnOrder = (tag: Element): boolean =>
  isSheetLink(tag) ||
  tag.name === 'style' ||
  (tag.name === 'script' && !tag.attributes.has('src') && !tag.attributes.has('type'))
