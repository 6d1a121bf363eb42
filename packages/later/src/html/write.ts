import type MagicString from 'magic-string'
import type { Tag } from './parse.ts'

/** `true` writes the bare name; `false` and `undefined` write nothing. */
export type Attributes = Record<string, string | boolean | undefined>

// All but ASCII is escaped too, so that what we add is right in a page of any encoding.
function quote(value: string): string {
  const mark = value.includes('"') ? "'" : '"'
  const unsafe = mark === '"' ? /[&<>]|[^ -~]/gu : /[&<>']|[^ -~]/gu
  return mark + value.replace(unsafe, (character) => `&#${character.codePointAt(0)};`) + mark
}

export const writeAttributes = (attributes: Attributes): string =>
  Object.entries(attributes)
    .map(([name, value]) => (typeof value === 'string' ? ` ${name}=${quote(value)}` : value ? ` ${name}` : ''))
    .join('')

export const writeLink = (attributes: Attributes): string => `<link${writeAttributes(attributes)}>`

export const writeScript = (attributes: Attributes, code = ''): string =>
  `<script${writeAttributes(attributes)}>${code}</script>`

/** Where an attribute stands in a page, with the space before it. */
export function attributeRange(html: string, tag: Tag, name: string): [start: number, end: number] {
  const { startOffset, endOffset } = tag.spans[name]!
  return [tag.start + html.slice(tag.start, startOffset).trimEnd().length, endOffset]
}

/** @param text A whole attribute with the space before it, or nothing. */
export function replaceAttribute(html: MagicString, tag: Tag, name: string, text: string): void {
  const [start, end] = attributeRange(html.original, tag, name)
  // Browsers accept `a="1"b="2"`, but only after a quote.
  const needsSpace = !/[\s/>]/.test(html.original[end]!) && !/["']$/.test(text)
  html.update(start, end, needsSpace ? `${text} ` : text)
}

/** Sets or removes the given attributes, and leaves the others as they were written. Call it once for a tag. */
export function editTag(html: MagicString, tag: Tag, attributes: Attributes): void {
  const added: Attributes = {}
  for (const [name, value] of Object.entries(attributes)) {
    if (tag.spans[name]) replaceAttribute(html, tag, name, writeAttributes({ [name]: value }))
    else added[name] = value
  }
  html.appendLeft(tag.start + `<${tag.name}`.length, writeAttributes(added))
}
