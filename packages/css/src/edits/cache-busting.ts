// A pruned stylesheet depends on the whole site, so it can change between deploys while its source does not. Where it
// is pruned in place and has no hash in its name, the URLs that lead to it get a query with a hash of its content.
import { isUtf8 } from 'node:buffer'
import { decode } from '#shared/site/encoding'
import { isAlias, isPagePath, isSheetPath, type Site } from '../site/site.ts'
import { searchCode, spellingsOf } from '../site/code-search.ts'
import { Addresses, resolveUrl } from '../site/urls.ts'
import { hashOf } from '#shared/support/hash'
import { replaceIn } from './replace.ts'
import {
  HEADERS_FILE,
  OWN_QUERY,
  type Rewrite,
  rewriteHeaders,
  rewriteImports,
  rewriteLinks,
  withQuery,
} from './sheet-urls.ts'

type Files = Map<string, Buffer>
type Rewriter = (bytes: Buffer, url: string, rewrite: Rewrite) => Buffer

export interface Busted {
  contents: Files
  /** The hash in the query of each stylesheet that has got one. */
  queries: Map<string, string>
}

const NOT_ASCII = /[^\0-\x7f]/

export function bustCaches(site: Site, edited: Files): Busted {
  const queries = new Map<string, string>()
  const isEditable = (path: string): boolean => !isAlias(site, path) && !site.isReadOnly?.(path)
  const sheets = site.files.filter((path) => isSheetPath(path) && isEditable(path))
  const unhashed = sheets.filter((path) => !site.hashes?.has(path))
  if (unhashed.length === 0 || !sheets.some((path) => edited.has(path))) return { contents: edited, queries }

  const addresses = new Addresses(site)
  const read = (path: string): Buffer => edited.get(path) ?? site.read(path) ?? Buffer.alloc(0)
  const fileAt = (href: string, base: string): string | undefined => {
    const url = resolveUrl(href, base)
    return url && addresses.fileOf(url.href)
  }
  const texts = new Map(sheets.map((path) => [path, decode(read(path)).text]))
  const imports = new Map<string, string[]>()
  for (const [path, css] of texts) {
    const imported: string[] = []
    rewriteImports(css, addresses.urlOf(path), (href, base) => {
      imported.push(fileAt(href, base) ?? '')
      return href
    })
    imports.set(path, imported)
  }

  const hashes = new Map<string, { hash: string; hasChanged: boolean }>()
  for (const path of unnamedByScripts(site, unhashed)) {
    const reached = new Set([path])
    for (const one of reached) for (const next of imports.get(one) ?? []) reached.add(next)
    const parts = [...reached].map((one) => texts.get(one)?.replaceAll(OWN_QUERY, '') ?? '')
    hashes.set(path, { hash: hashOf(...parts).slice(0, 8), hasChanged: [...reached].some((one) => edited.has(one)) })
  }
  if (hashes.size === 0) return { contents: edited, queries }

  const rewrite: Rewrite = (href, base, separator) => {
    const path = fileAt(href, base) ?? ''
    const found = hashes.get(path)
    // A query from an earlier run must stay true as well.
    if (!found || !(found.hasChanged || href.match(OWN_QUERY))) return href
    queries.set(path, found.hash)
    return withQuery(href, found.hash, separator)
  }
  const contents = new Map(edited)
  for (const path of site.files.filter(isEditable)) {
    const rewriter = rewriterFor(path)
    if (!rewriter) continue
    const bytes = read(path)
    const rewritten = rewriter(bytes, addresses.urlOf(path), rewrite)
    if (rewritten !== bytes) contents.set(path, rewritten)
  }
  return { contents, queries }
}

/** Decoding every page of a large site takes seconds, so UTF-8 is edited byte for byte where all its URLs are ASCII. */
function rewritePage(bytes: Buffer, url: string, rewrite: Rewrite): Buffer {
  const decoding = (): Buffer => replaceIn(bytes, (text) => rewriteLinks(text, url, rewrite))
  if (!isUtf8(bytes)) return decoding()
  let areUrlsAscii = true
  const text = bytes.toString('latin1')
  const rewritten = rewriteLinks(text, url, (href, base, separator) => {
    // The URL of a `<base>` element arrives resolved, so what was not ASCII in it has become escapes.
    const hasEscapedBase = base !== url && base.includes('%')
    if (hasEscapedBase || NOT_ASCII.test(href)) areUrlsAscii = false
    return areUrlsAscii ? rewrite(href, base, separator) : href
  })
  if (!areUrlsAscii) return decoding()
  return rewritten === text ? bytes : Buffer.from(rewritten, 'latin1')
}

function rewriterFor(path: string): Rewriter | undefined {
  if (isPagePath(path)) return rewritePage
  if (!isSheetPath(path) && !HEADERS_FILE.test(path)) return undefined
  const rewriteText = isSheetPath(path) ? rewriteImports : rewriteHeaders
  return (bytes, url, rewrite) => replaceIn(bytes, (text) => rewriteText(text, url, rewrite))
}

/** A script that names a stylesheet may look for its link, load it again or cache it, all by the URL as it was. */
function unnamedByScripts(site: Site, sheets: string[]): string[] {
  const { found, endings } = searchCode(site, sheets.flatMap(spellingsOf))
  // Code that finds stylesheets by how their URL ends would miss one with a query.
  if (endings.size > 0) return []
  return sheets.filter((path) => !spellingsOf(path).some((name) => found.has(name)))
}
