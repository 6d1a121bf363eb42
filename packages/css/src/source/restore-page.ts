import MagicString from 'magic-string'
import { attributesIn } from '#shared/site/attributes'
import { tagsIn } from '#shared/site/markup'
import { sriHashOf } from '#shared/support/hash'
import { ADDED, COPY_MARK } from '../site/own-files.ts'
import { PageMarkup, type Tag } from '../site/page-markup.ts'
import type { Site } from '../site/site.ts'
import { Addresses, resolveUrl } from '../site/urls.ts'
import { UnladenError } from '../support/error.ts'

const HASH_SOURCE = / (?:'|&#39;|\\'|'')(sha256-[\w+/]+=*)(?:''|'|&#39;|\\')/g

/** Takes these hashes out of the Content Security Policies in a text. */
export const withoutHashes = (text: string, hashes: Set<string>): string =>
  text.replaceAll(HASH_SOURCE, (source, hash: string) => (hashes.has(hash) ? '' : source))

/** A page as it was before a run. The hashes of the inline code that is taken out are added to `hashes`. */
export function restorePage(site: Site, path: string, hashes: Set<string>): Buffer {
  const markup = new PageMarkup(site.read(path) as Buffer)
  const text = new MagicString(markup.file.text)
  // Some of these stand at the end of the body, which is not parsed.
  for (const { name, index, markup: element, attributes, text: code } of tagsIn(markup.file.text)) {
    if ((name !== 'script' && name !== 'style') || !attributesIn(attributes).has(ADDED)) continue
    text.remove(index, index + element.length)
    hashes.add(sriHashOf(code))
  }
  for (const tag of markup.tags) {
    if (tag.attributes.has(ADDED)) {
      text.remove(tag.startOffset, tag.endOffset)
    } else if (tag.name === 'link' && tag.parent !== 'noscript') {
      restoreLink(tag, markup, text)
    } else if (tag.attributes.has('data-unladen-guard')) {
      const end = tag.contentOffset + contentOf(tag, markup).length
      text.remove(tag.contentOffset, end)
      text.prependRight(end, fullStyleOf(tag, markup, site, path))
      removeAttributes(tag, text, 'data-unladen-guard', 'data-unladen-names')
    }
  }
  for (const place of markup.policyTags.flatMap(({ places }) => places['content'] ?? []))
    text.update(place.startOffset, place.endOffset, withoutHashes(markup.slice(place), hashes))
  return markup.file.encode(text.toString())
}

const contentOf = ({ contentOffset, endOffset }: Tag, markup: PageMarkup): string =>
  markup.file.text.slice(contentOffset, endOffset).replace(/<\/\w+\s*>$/, '')

function restoreLink(link: Tag, markup: PageMarkup, text: MagicString): void {
  const { places } = link
  const href = places['href']
  if (href) text.update(href.startOffset, href.endOffset, markup.slice(href).replaceAll(COPY_MARK, ''))
  const prefix = `${ADDED}-`
  const crossOrigin = places[`${prefix}crossorigin`]
  if (crossOrigin) text.remove(crossOrigin.startOffset, crossOrigin.startOffset + prefix.length)
  const [ours, written] = [places['integrity'], places[`${prefix}integrity`]]
  if (!ours || !written) return
  text.update(ours.startOffset, ours.endOffset, markup.slice(written).slice(prefix.length))
  removeAttributes(link, text, `${prefix}integrity`)
}

/** With the space before each, unless a minifier has taken that out. */
function removeAttributes({ places }: Tag, text: MagicString, ...names: string[]): void {
  for (const { startOffset, endOffset } of names.flatMap((name) => places[name] ?? [])) {
    const isSpaced = /\s/.test(text.original.charAt(startOffset - 1)) && /[\s/>]/.test(text.original.charAt(endOffset))
    text.remove(isSpaced ? startOffset - 1 : startOffset, endOffset)
  }
}

function fullStyleOf({ attributes }: Tag, markup: PageMarkup, site: Site, path: string): string {
  const addresses = new Addresses(site)
  const href = attributes.get('data-unladen-guard') ?? ''
  const url = resolveUrl(href, markup.baseUrl(addresses.urlOf(path)))
  const bytes = url && site.read(addresses.pathOf(url.href) ?? '')
  if (bytes) return bytes.toString().replace(/^\ufeff/, '')
  throw new UnladenError(
    `${path}: an earlier run pruned a <style> in it, and the full copy, ${href}, is gone. Build the site again.`,
  )
}
