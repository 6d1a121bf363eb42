// A `url()` in a custom property is resolved against the stylesheet that uses the property, not the one that sets it.
// https://drafts.csswg.org/css-variables-1/#syntax
import { posix } from 'node:path'
import type { Sheet } from '../../sheets/sheet.ts'

const DECLARATION = /(?<![\w-])(--[\w-]+)\s*:([^;{}(<]*(?:\([^()]*(?:\([^()]*\)[^()]*)*\)[^;{}(<]*)*)/g
const RELATIVE_URL = /url\(\s*(?:["']|&quot;|&#39;)?(?![a-z][\w+.-]*:|[/#"'&\s)])/i
const REFERENCE = /var\(\s*(--[\w-]+)/g

interface Properties {
  /** Those that are set to a relative URL. */
  withUrl: string[]
  /** Pairs of a property and another that it is set from. */
  aliases: [string, string][]
  used: Set<string>
}

function propertiesIn(text: string): Properties {
  const properties: Properties = { withUrl: [], aliases: [], used: new Set() }
  if (!text.includes('--')) return properties
  for (const [, name = '', value = ''] of text.matchAll(DECLARATION)) {
    if (RELATIVE_URL.test(value)) properties.withUrl.push(name)
    for (const [, other = ''] of value.matchAll(REFERENCE)) properties.aliases.push([name, other])
  }
  for (const [, name = ''] of text.matchAll(REFERENCE)) properties.used.add(name)
  return properties
}

const known = new WeakMap<Sheet, Properties>()

/** A custom property whose URL would lead elsewhere once the page's stylesheets are inlined. */
export function propertyAcrossFolders(html: string, path: string, sheets: Sheet[]): string | undefined {
  const sources = [{ folder: posix.dirname(path), properties: propertiesIn(html) }]
  for (const sheet of sheets.filter(({ span }) => !span)) {
    const properties = known.get(sheet) ?? propertiesIn(sheet.text)
    known.set(sheet, properties)
    sources.push({ folder: posix.dirname(sheet.path), properties })
  }
  const aliases = sources.flatMap(({ properties }) => properties.aliases)
  for (const { folder, properties } of sources) {
    const names = new Set(properties.withUrl)
    for (const name of names) for (const [alias, other] of aliases) if (other === name) names.add(alias)
    const isUsedElsewhere = (name: string): boolean =>
      sources.some((source) => source.folder !== folder && source.properties.used.has(name))
    const found = [...names].find(isUsedElsewhere)
    if (found) return found
  }
  return undefined
}
