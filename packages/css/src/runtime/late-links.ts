// A stylesheet that is linked in the body, or in a `<noscript>`, gets its original. With scripts off, no link of ours
// could take its place in the cascade.
import { StartTags } from '../scanner/start-tags.ts'
import { type Element, hrefOf, isSheetLink } from '../site/page-markup.ts'
import type { PrunedFile } from '../support/server-data.ts'
import { type Edit, replaceIn } from './edits.ts'

/** Also as much of one as a chunk may end with. */
const LINK_START = /<link[\t\n\f\r /]|<(?:l|li|lin|link)?$/gi
/** What is longer and still has no end is text in a script, and is not waited for. */
const LONGEST_TAG = 2000

export const prunedFileOf = (link: Element, files: PrunedFile[]): PrunedFile | undefined =>
  files.find(({ swap: [pruned] }) => hrefOf(link).includes(pruned))

/** Has a link lead to the original, if it leads to a pruned stylesheet. */
export function swapLink(html: string, link: Element, files: PrunedFile[]): Edit[] {
  const file = prunedFileOf(link, files)
  if (!file) return []
  const replace = (old: string, text: string) => replaceIn(html, link.startOffset, link.endOffset, old, text)
  return [...replace(...file.swap), ...replace(link.attributes.get('integrity') ?? '', file.integrity)]
}

/**
 * The same for all links in markup that the scanner does not read, from an offset on.
 * `end` is where a tag starts that may be a link and is not complete, or else the end of the markup.
 */
export function swapLinks(html: string, from: number, files: PrunedFile[]): { edits: Edit[]; end: number } {
  const tags = new StartTags(html, undefined)
  const edits: Edit[] = []
  LINK_START.lastIndex = from
  for (let match = LINK_START.exec(html); match; match = LINK_START.exec(html)) {
    const startOffset = match.index
    const name = tags.nameAt(startOffset)
    const attributes = new Map<string, string>()
    const endOffset = tags.readAttributes(attributes)
    if (endOffset === undefined)
      return { edits, end: html.length - startOffset > LONGEST_TAG ? html.length : startOffset }
    const link = { name, attributes, startOffset, endOffset }
    if (isSheetLink(link)) edits.push(...swapLink(html, link, files))
    LINK_START.lastIndex = endOffset
  }
  return { edits, end: html.length }
}
