import { posix } from 'node:path'
import type { AtRule, Container } from 'postcss'
import valueParser from 'postcss-value-parser'
import { parseImport } from '../sheets/imports.ts'
import { prune } from '../sheets/prune.ts'
import type { Selector, Sheet } from '../sheets/sheet.ts'
import type { Verdicts } from '../verdicts/verdicts.ts'

const ABSOLUTE = /^(?:[a-z][\w+.-]*:|\/\/)/i

export interface CriticalTools {
  page: number
  verdicts: Verdicts
  /** The sheet at a URL as the page would write it, if it is one that has been judged. */
  sheetAt(href: string): Sheet | undefined
}

/** A URL from within a sheet, as the page that links the sheet by `href` must write it. */
export function rebase(url: string, href: string): string {
  if (url === '' || url.startsWith('#') || ABSOLUTE.test(url)) return url
  if (href.startsWith('//')) return new URL(url, `https:${href}`).href.slice('https:'.length)
  if (ABSOLUTE.test(href)) return new URL(url, href).href
  const [, path = '', rest] = /^([^?#]*)(.*)$/s.exec(url) ?? []
  return url.startsWith('/') ? url : posix.join(posix.dirname(href.replace(/[?#].*/s, '')), path) + rest
}

/** The rules of a sheet, and of those it imports, that a page needs for its first paint. Nothing, if they cannot be told. */
export function criticalCss(href: string, tools: CriticalTools, above: Sheet[] = []): string | undefined {
  const { page, verdicts } = tools
  const sheet = tools.sheetAt(href)
  if (!sheet || sheet.whole) return undefined
  if (above.includes(sheet)) return ''

  const isNeeded = ({ kept, usedOn, earlyOn, chain = [] }: Selector): boolean =>
    !chain.some(({ tests }) => tests.some((test) => test.kind === 'state' && /^(?:hover|active)$/.test(test.name))) &&
    (kept !== undefined || usedOn.has(page) || earlyOn?.has(page) === true)
  const root = prune(
    verdicts.pruned(sheet, (selector) => !isNeeded(selector)),
    {
      selectorsOf: () => undefined,
      dropsSelector: () => false,
      dropsNode: (node) =>
        node.type === 'comment' ||
        (node.type === 'atrule' && /^(?:charset .*|media print)$/i.test(`${node.name} ${node.params}`)),
    },
  ).clone()
  rebaseUrls(root, href)

  const parts: string[] = []
  for (const node of root.nodes) {
    const isImport = node.type === 'atrule' && node.name.toLowerCase() === 'import'
    const part = isImport
      ? importedCss(node, href, tools, [...above, sheet])
      : node.toString() + ('nodes' in node && node.nodes ? '' : ';')
    // A namespace is only valid at the start of a sheet of its own.
    if (part === undefined || (above.length > 0 && /^@namespace/i.test(part))) return undefined
    parts.push(part)
  }
  return parts.join('')
}

function importedCss(node: AtRule, href: string, tools: CriticalTools, above: Sheet[]): string | undefined {
  const { url, conditions = [] } = parseImport(node.params) ?? {}
  let css = url === undefined ? undefined : criticalCss(rebase(url, href), tools, above)
  if (css === undefined) return undefined
  const media: valueParser.Node[] = []
  for (const part of conditions) {
    const inner = part.type === 'function' ? valueParser.stringify(part.nodes) : ''
    if (/^layer$/i.test(part.value)) css = `@layer ${inner}{${css}}`
    else if (part.type === 'function' && /^supports$/i.test(part.value)) css = `@supports (${inner}){${css}}`
    else media.push(part)
  }
  const query = valueParser.stringify(media).trim()
  return query ? `@media ${query}{${css}}` : css
}

function rebaseUrls(root: Container, href: string): void {
  root.walkDecls((declaration) => {
    if (!/url\(|image-set\(/i.test(declaration.value)) return
    const value = valueParser(declaration.value).walk((node) => {
      if (node.type !== 'function' || !/^(?:url|(?:-webkit-)?image-set)$/i.test(node.value)) return
      for (const target of node.nodes) {
        if (target.type !== 'string' && !(target.type === 'word' && /^url$/i.test(node.value))) continue
        // The folder may hold what an unquoted URL cannot.
        const safeHref = href.replaceAll(
          /[\s"'()\\]/g,
          (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
        )
        target.value = rebase(target.value, safeHref)
      }
    })
    declaration.value = value.toString()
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
