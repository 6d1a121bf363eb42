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

const writeAttributes = (attributes: Attributes): string =>
  Object.entries(attributes)
    .map(([name, value]) => (typeof value === 'string' ? ` ${name}=${quote(value)}` : value ? ` ${name}` : ''))
    .join('')

export const writeLink = (attributes: Attributes): string => `<link${writeAttributes(attributes)}>`

export const writeScript = (attributes: Attributes, code = ''): string =>
  `<script${writeAttributes(attributes)}>${code}</script>`

/** Sets or removes the given attributes, and leaves the others as they were written. Call it once for a tag. */
export function editTag(html: MagicString, tag: Tag, attributes: Attributes): void {
  const { original } = html
  const added: Attributes = {}
  for (const [name, value] of Object.entries(attributes)) {
    const span = tag.spans[name]
    if (!span) added[name] = value
    else {
      const start = tag.start + original.slice(tag.start, span.startOffset).trimEnd().length
      // Browsers accept `a="1"b="2"`, but what we write may be a bare name.
      const gap = /[\s>]/.test(original[span.endOffset]!) ? '' : ' '
      html.update(start, span.endOffset, writeAttributes({ [name]: value }) + gap)
    }
  }
  html.appendLeft(tag.start + `<${tag.name}`.length, writeAttributes(added))
}
