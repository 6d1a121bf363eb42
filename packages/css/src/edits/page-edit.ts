import MagicString from 'magic-string'
import type { PageMarkup, Range, Tag } from '../site/page-markup.ts'
import { Policy } from '#shared/csp/policy'
import { sriHashOf } from '#shared/support/hash'

const escapeAttribute = (value: string): string =>
  value.replaceAll(/["&<]|[^\0-\x7f]/gu, (character) => `&#${character.codePointAt(0)};`)

/** An attribute as it is written in a tag, after a space. Nothing, if it has no value. */
export const attribute = (name: string, value: string | undefined): string =>
  value === undefined ? '' : ` ${name}="${escapeAttribute(value)}"`

/** The edits to one page, by the positions that it had at first. */
export class PageEdit {
  readonly markup: PageMarkup
  readonly text: MagicString
  readonly #policies: [Tag, Policy][]

  constructor(markup: PageMarkup) {
    this.markup = markup
    this.text = new MagicString(markup.file.text)
    this.#policies = markup.policyTags.map((tag) => [tag, new Policy(tag.attributes.get('content') ?? '')])
  }

  /** An attribute for the tag of a script file of ours, which is ASCII and would be read in the page's encoding. */
  get charsetForScripts(): string {
    return this.markup.file.encoding.startsWith('utf-16') ? ' charset="utf-8"' : ''
  }

  /** Gives an attribute a new value. The old one stays beside it, as `data-unladen-` and its name, for the next run. */
  override({ places }: Tag, name: string, value: string): void {
    const place = places[name] as Range
    this.text.prependRight(place.startOffset, `${attribute(name, value).trimStart()} data-unladen-`)
  }

  /** Adds attributes after a tag's own. */
  addAttributes({ startOffset, name, places }: Tag, attributes: string): void {
    const ends = Object.values(places).map(({ endOffset }) => endOffset)
    this.text.appendLeft(Math.max(startOffset + `<${name}`.length, ...ends), attributes)
  }

  /** Adds the hash of some code to the policies in the page's `<meta>` elements. */
  allow(kind: 'style' | 'script', code: string): void {
    for (const [, policy] of this.#policies) policy.allowHash(kind, sriHashOf(code))
  }

  /** Nothing, if it has not changed. */
  toBytes(): Buffer | undefined {
    const text = this.#policies.length > 0 ? this.text.clone() : this.text
    for (const [{ places, attributes }, policy] of this.#policies) {
      const place = places['content']
      if (place && String(policy) !== attributes.get('content'))
        text.update(place.startOffset, place.endOffset, attribute('content', String(policy)).trim())
    }
    return text.hasChanged() ? this.markup.file.encode(text.toString()) : undefined
  }
}
