// The command edits pages in place, so a second run has to take the first one's work out. Each change is recorded in
// the element that it was made to, where it outlasts a minifier and the edits of other tools. Nothing here knows what
// the markup means.
import MagicString from 'magic-string'
import { declaresCharset } from '../html/encoding.ts'
import type { Page, Tag } from '../html/parse.ts'
import { attributesOf, parseQuickly } from '../html/quick-parse.ts'
import { type Attributes, attributeRange, editTag, replaceAttribute, writeAttributes } from '../html/write.ts'
import { LaterError } from '../support/messages.ts'

/** On an element that we added. */
const ADDED = 'data-later-added'
/** On a tag that we edited: JSON with the former text of each attribute that we set, which is empty for a new one. */
const WAS = 'data-later-was'
/** On a `<meta>` policy: the hashes that we added. */
const HASHES = 'data-later-hashes'
const OWN_COMMENT = '<!--unladen:later-->'
const CHARSET_WAS_HERE = '<!--unladen:later charset-->'

/** How changes are written into a page. */
export interface Editor {
  editTag(html: MagicString, tag: Tag, attributes: Attributes): void
  /** Takes one new element, an empty comment, or the one followed by the other. */
  added(markup: string): string
  /** What stays where the charset was, if it has to move. */
  charsetPlaceholder: string
}

/** For a bundler, which starts from the source anyway, and whose tags could not run as they were written. */
export const plainEditor: Editor = { editTag, added: (markup) => markup, charsetPlaceholder: '' }

const hashesIn = (policy = ''): string[] => policy.match(/'sha\d+-[^']+'/g) ?? []

function changesTo(tag: Tag, attributes: Attributes): Attributes {
  const isAsWritten = (name: string, value: Attributes[string]) =>
    typeof value === 'string' ? tag.attributes.get(name) === value : tag.attributes.has(name) === Boolean(value)
  return Object.fromEntries(Object.entries(attributes).filter(([name, value]) => !isAsWritten(name, value)))
}

function recordOf(html: string, tag: Tag, changes: Attributes): Attributes {
  const textOf = (name: string) => (tag.spans[name] ? html.slice(...attributeRange(html, tag, name)) : '')
  const was = Object.fromEntries(Object.keys(changes).map((name) => [name, textOf(name)]))
  const known = hashesIn(tag.attributes.get('content'))
  const hashes = hashesIn(String(changes['content'])).filter((hash) => !known.includes(hash))
  return { [HASHES]: hashes.join(' ') || undefined, [WAS]: JSON.stringify(was) }
}

/** Writes changes that `restorePage` can undo. */
export const recordingEditor: Editor = {
  editTag(html, tag, attributes) {
    const changes = changesTo(tag, attributes)
    if (Object.keys(changes).length === 0) return
    editTag(html, tag, { ...changes, ...recordOf(html.original, tag, changes) })
  },
  // Frameworks leave empty comments of their own, which hydration needs.
  added: (markup) => markup.replace(/^<\w+/, `$& ${ADDED}`).replace(/<!---->$/, OWN_COMMENT),
  charsetPlaceholder: CHARSET_WAS_HERE,
}

/** What others have added to a policy since stays, or their code would be refused. */
function formerPolicy({ attributes }: Tag, text: string): string {
  let content = attributes.get('content') ?? ''
  for (const hash of hashesIn(attributes.get(HASHES))) content = content.replaceAll(` ${hash}`, '')
  const wordsOf = (policy = '') => policy.match(/[^\s;]+/g)?.join(' ')
  return wordsOf(content) === wordsOf(attributesOf(text).get('content')) ? text : writeAttributes({ content })
}

function readRecord({ attributes, line }: Tag, file: string): Record<string, string> {
  try {
    return { ...JSON.parse(attributes.get(WAS)!) }
  } catch {
    const cause = `Another tool has changed \`${WAS}\`, which says how this tag was written.`
    throw new LaterError(`${file}:${line}`, `${cause} Build the site afresh.`)
  }
}

function restoreTag(html: MagicString, tag: Tag, file: string): void {
  const was = readRecord(tag, file)
  if (was['content']) was['content'] = formerPolicy(tag, was['content'])
  for (const [name, text] of Object.entries({ ...was, [WAS]: '', [HASHES]: '' })) {
    if (tag.spans[name]) replaceAttribute(html, tag, name, text)
    else html.appendLeft(tag.start + `<${tag.name}`.length, text)
  }
}

function restoreCharset(html: MagicString, page: Page): void {
  const place = page.html.indexOf(CHARSET_WAS_HERE)
  if (place === -1) return
  const charset = page.tags.find(declaresCharset)
  html.update(place, place + CHARSET_WAS_HERE.length, charset ? page.html.slice(charset.start, charset.end) : '')
  if (charset) html.remove(charset.start, charset.end)
}

/** The page without what `recordingEditor` has written into it. */
export function restorePage(text: string, file: string): string {
  if (!text.includes(ADDED) && !text.includes(WAS)) return text
  const page = parseQuickly(text)
  const added = page.tags.filter(({ attributes }) => attributes.has(ADDED))
  const edited = page.tags.filter(({ attributes }) => attributes.has(WAS))
  const html = new MagicString(text)
  for (const { start, end } of added) html.remove(start, end)
  for (const tag of edited) restoreTag(html, tag, file)
  restoreCharset(html, page)
  return html.toString().replaceAll(OWN_COMMENT, '')
}
