import { posix } from 'node:path'
import { asOriginal, type ComparisonData, COMPARISON_DATA_PATH, isOriginal } from '../dom/protocol.ts'
import { replaceIn, replacer } from '../edits/replace.ts'
import { rewriteImports } from '../edits/sheet-urls.ts'
import { decode } from '#shared/site/encoding'
import { attributeOf, elementsOf, parseHtml, textOf } from '../site/html.ts'
import { ADDED, COPY_MARK } from '../site/own-files.ts'
import { type Resource, Resources } from '../site/resources.ts'
import { type Changes, isSheetPath, type Site, type SiteServer } from '../site/site.ts'
import { resolveUrl, SITE_ORIGIN } from '../site/urls.ts'
import type { Settings } from '../support/options.ts'

/** A page is told of so many shapes that need no comparing, the latest first. */
const MOST_KNOWN = 20_000

/** The site as it will be once its changes are written. For a comparison it also serves each sheet's original. */
export class WrittenSite extends Resources {
  /** The shapes of the elements that have been compared. */
  readonly known: number[] = []
  readonly #original: Resources
  /** Puts the old names back into a text. */
  readonly unrename: (text: string) => string
  readonly #changedNames: string[]

  constructor(original: Resources, changes: Changes, settings: Settings) {
    super(applied(original.site, changes), settings)
    for (const [route, shell] of original.routes) this.routes.set(route, shell)
    const renames = new Map([...changes.renames].map(([old, now]) => [now, old]))
    const rename = replacer(changes)
    this.#original = original
    const toOldNames = replacer({ renames, sriHashes: new Map() })
    this.unrename = (text) => toOldNames(text).replaceAll(COPY_MARK, '')
    this.#changedNames = [...changes.contents.keys()].filter(isSheetPath).map((path) => posix.basename(rename(path)))
  }

  override file(url: string): Resource | undefined {
    const [address, query = ''] = url.split('?')
    if (address === SITE_ORIGIN + COMPARISON_DATA_PATH) {
      const bytes = Buffer.from(JSON.stringify(this.#comparisonDataFor(decodeURIComponent(query))))
      return { bytes, type: 'application/json', path: COMPARISON_DATA_PATH }
    }
    const original = isOriginal(url) && this.#original.file(this.unrename(url))
    if (!original) return super.file(url)
    return { ...original, bytes: replaceIn(original.bytes, (css) => this.#importingOriginals(css, url)) }
  }

  #comparisonDataFor(location: string): ComparisonData {
    const url = location.replace(/^http:\/\/[^/]+/, SITE_ORIGIN).replace(/#.*/, '')
    const [before = [], after = []] = [this.#original.file(url), super.file(url)].map(stylesIn)
    const styles = after
      .map((written, index): [string, string] => [written, this.#importingOriginals(before[index] ?? written, url)])
      .filter(([written, original]) => written !== original || after.indexOf(written) !== after.lastIndexOf(written))
    return { styles, changedNames: this.#changedNames, known: this.known.slice(-MOST_KNOWN) }
  }

  #importingOriginals(css: string, from: string): string {
    return rewriteImports(css, from, (target) => {
      const url = resolveUrl(target, from)
      const isOfSite = url && this.addresses.pathOf(url.href) !== undefined && this.#original.file(url.href)
      return isOfSite ? asOriginal(target) : target
    })
  }
}

function stylesIn(page: Resource | undefined): string[] {
  const html = page ? decode(page.bytes).text : ''
  if (!/<style/i.test(html)) return []
  return elementsOf(parseHtml(html))
    .filter((element) => element.tagName === 'style' && attributeOf(element, ADDED) === undefined)
    .map(textOf)
}

/** The files of a site once its changes are written. */
export function applied(site: Site, changes: Changes): Site {
  const rename = replacer(changes)
  const oldPaths = new Map([...site.files, ...changes.contents.keys()].map((path) => [rename(path), path]))
  return {
    ...site,
    files: [...oldPaths.keys(), ...(changes.kept ?? [])].sort(),
    hashes: site.hashes && new Map([...site.hashes].map(([path, hash]) => [rename(path), hash])),
    server: site.server && renaming(site.server, rename),
    read(path) {
      if (changes.kept?.has(path)) return site.read(path)
      const old = oldPaths.get(path) ?? (rename(path) === path ? path : undefined)
      return old === undefined ? undefined : (changes.contents.get(old) ?? site.read(old))
    },
  }
}

/** The server's code is rewritten only after the check, so its answers are rewritten here in the same way. */
const renaming = (server: SiteServer, rename: (text: string) => string): SiteServer => ({
  ...server,
  async fetch(request) {
    const response = await server.fetch(request)
    if (!response.body || !/html|json|javascript/.test(response.headers.get('content-type') ?? '')) return response
    const bytes = replaceIn(Buffer.from(await response.arrayBuffer()), rename)
    const headers = [...response.headers].filter(([name]) => name !== 'content-length')
    return new Response(new Uint8Array(bytes), {
      status: response.status,
      headers: headers.map(([name, value]): [string, string] => [name, rename(value)]),
    })
  },
})
