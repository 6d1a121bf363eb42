import { decode } from '#shared/site/encoding'
import { attributeOf, elementsOf, parseHtml, textOf } from '../site/html.ts'

export interface InlineCode {
  kind: 'script' | 'style'
  text: string
}

/** A policy does not apply to a script element that only holds data. */
const RUNS = /^(?:|module|importmap|speculationrules|.*(?:java|ecma)script.*)$/i

function inlineCodeIn(page: Buffer): InlineCode[] {
  return elementsOf(parseHtml(decode(page).text)).flatMap((element): InlineCode[] => {
    const text = textOf(element)
    if (text === '') return []
    if (element.tagName === 'style') return [{ kind: 'style', text }]
    return element.tagName === 'script' && RUNS.test(attributeOf(element, 'type') ?? '')
      ? [{ kind: 'script', text }]
      : []
  })
}

/** The inline scripts and styles that a page has gained or that have changed, for which a policy needs new hashes. */
export function newInlineCode(before: Buffer | undefined, after: Buffer): InlineCode[] {
  const old = new Set(before ? inlineCodeIn(before).map(({ text }) => text) : [])
  return inlineCodeIn(after).filter(({ text }) => !old.has(text))
}
