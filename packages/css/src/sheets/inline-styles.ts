import { isUtf8 } from 'node:buffer'
import { decode } from '#shared/site/encoding'
import { attributeOf, elementsOf, isFragment, parseHtml } from '../site/html.ts'
import type { Sheet } from './sheet.ts'

export interface InlineStyle {
  text: string
  span: NonNullable<Sheet['span']>
}

/** The `<style>` elements of a page that are ours to prune. */
export function inlineStylesOf(bytes: Buffer): InlineStyle[] {
  const whole = isUtf8(bytes) ? undefined : decode(bytes).text
  const source = whole ?? bytes.toString('latin1')
  // What follows the last of them, often most of the page, cannot change them.
  const end = [...source.matchAll(/<\/style[^>]*>/gi)].map((match) => match.index + match[0].length).at(-1)
  // A fragment's styles apply in whichever page takes it in.
  if (end === undefined || isFragment(source)) return []
  const html = whole?.slice(0, end) ?? decode(bytes.subarray(0, end)).text

  return elementsOf(parseHtml(html)).flatMap((element) => {
    const { startTag, endTag } = element.sourceCodeLocation ?? {}
    const isCss = element.tagName === 'style' && /^(?:text\/css)?$/i.test(attributeOf(element, 'type') ?? '')
    // In SVG the text is markup, with entities. AMP allows no change to its boilerplate.
    const isPlain = element.namespaceURI.endsWith('xhtml') && attributeOf(element, 'amp-boilerplate') === undefined
    if (!isCss || !isPlain || !startTag || !endTag) return []
    const span = { start: startTag.endOffset, end: endTag.startOffset, line: startTag.endLine }
    return [{ span, text: html.slice(span.start, span.end) }]
  })
}
