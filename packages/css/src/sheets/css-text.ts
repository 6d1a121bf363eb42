// For CSS that is moved from a file into a page, or the other way round.
import { posix } from 'node:path'
import type { Container } from 'postcss'
import valueParser from 'postcss-value-parser'

const ABSOLUTE = /^(?:[a-z][\w+.-]*:|\/\/)/i

/** A URL from within a sheet, as the page that links the sheet by `written` must write it. */
export function rebase(url: string, written: string): string {
  if (url === '' || url.startsWith('#') || ABSOLUTE.test(url)) return url
  // Browsers take a backslash for a slash.
  const href = written.replaceAll('\\', '/')
  if (href.startsWith('//')) return new URL(url, `https:${href}`).href.slice('https:'.length)
  if (ABSOLUTE.test(href)) return new URL(url, href).href
  const [, path = '', rest] = /^([^?#]*)(.*)$/s.exec(url) ?? []
  return isRelative(url) ? posix.join(posix.dirname(href.replace(/[?#].*/s, '')), path) + rest : url
}

/** Whether a URL depends on the folder of the file that holds it. */
export const isRelative = (url: string): boolean => !/^(?:$|[#/])/.test(url) && !ABSOLUTE.test(url)

/** A folder may hold what an unquoted URL cannot. */
export const escapeUrl = (url: string): string =>
  url.replaceAll(/[\s"'()]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`)

/** A declaration's value, with each URL in it changed. */
export function mapUrls(value: string, change: (url: string) => string): string {
  if (!/url\(|image-set\(/i.test(value)) return value
  const parsed = valueParser(value).walk((node) => {
    if (node.type !== 'function' || !/^(?:url|(?:-webkit-)?image-set)$/i.test(node.value)) return
    for (const target of node.nodes) {
      const isUrl = target.type === 'string' || (target.type === 'word' && /^url$/i.test(node.value))
      if (isUrl) target.value = change(target.value)
    }
  })
  return parsed.toString()
}

export function rebaseUrls(root: Container, href: string): void {
  root.walkDecls((declaration) => {
    declaration.value = mapUrls(declaration.value, (url) => rebase(url, escapeUrl(href)))
  })
}

/** ASCII, so that it means the same in any page's encoding, and with nothing that could end the element. */
export const asStyleText = (css: string): string =>
  css
    .replaceAll(/\r\n?/g, '\n')
    .replaceAll(/\\[\0-\x7f]|\\?([^\0-\x7f])/gu, (whole, character?: string) =>
      character ? `\\${character.codePointAt(0)?.toString(16)} ` : whole,
    )
    .replaceAll(/<(?=\/style)/gi, '\\3c ')
