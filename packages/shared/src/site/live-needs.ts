// Browsers ignore `data-needs`. Where `later` has not made such a tag inert, a tracker would run without its consent.
import { readText } from './encoding.ts'
import { ATTRIBUTES, attributesIn } from './attributes.ts'
import type { SiteFiles } from './site.ts'

/** Pages, and what a server puts into them. */
const MARKUP = /\.(?:[sxp]?html?|php\d?|inc|ssi|aspx?|as[ch]x|cshtml|jspf?|cfm|erb|ejs|hbs|njk|twig|liquid|t(?:m)?pl)$/i
const INERT = String.raw`<!--[^]*?(?:-->|$)|<(textarea|xmp)\b[^]*?(?:</\1|$)`
/** Server code may stand among its attributes. */
const SCRIPT = String.raw`<script(?=[\s/>])((?:<[?%][^]*?[?%]>|"[^"]*"|'[^']*'|[^>])*)>?[^]*?(?:</script|$)`
/** Its values may quote markup. With server code in it, there is no telling where they end. */
const OTHER_TAG = String.raw`<[a-z](?![^>]*<[?%])${ATTRIBUTES}>`
const TOKEN = new RegExp(`${INERT}|${SCRIPT}|${OTHER_TAG}`, 'gi')
const RUNNING_TYPE = /^(?:|module|.*(?:java|ecma|j|live)script.*)$/i

export const isMarkupPath = (path: string): boolean => MARKUP.test(path) && !/(?:^|\/)node_modules\//.test(path)

function isLive(written: string): boolean {
  const attributes = attributesIn(written)
  const valueOf = (name: string): string => attributes.get(name)?.trim() ?? ''
  return valueOf('data-needs') !== '' && RUNNING_TYPE.test(valueOf('type')) && !attributes.has('nomodule')
}

/** The line of the first script that needs something, and that a browser would run at once. */
export function lineOfLiveNeeds(text: string): number | undefined {
  if (!/data-needs/i.test(text)) return undefined
  for (const { index, 2: attributes } of text.matchAll(TOKEN)) {
    if (attributes && isLive(attributes)) return text.slice(0, index).split('\n').length
  }
  return undefined
}

/** To decode a whole site takes long. Only in UTF-16, which has zero bytes, is the word spelt in another way. */
const mayHaveNeeds = (bytes: Buffer) => bytes.includes(0) || /data-needs/i.test(bytes.toString('latin1'))

/** The file and line of the first such script in these files. */
export function findLiveNeeds(site: Pick<SiteFiles, 'files' | 'read'>): string | undefined {
  for (const path of site.files.filter(isMarkupPath)) {
    const bytes = site.read(path)
    const line = bytes && mayHaveNeeds(bytes) ? lineOfLiveNeeds(readText(bytes)) : undefined
    if (line) return `${path}:${line}`
  }
  return undefined
}

/** @param reason Why `later` does not see to the tag. */
export const describeLiveNeeds = (reason: string): string =>
  `This script has \`data-needs\`, but would run at once, since ${reason}. Give it \`type="later"\`, which no browser runs by itself, or remove \`data-needs\`.`
