import { gzipSync } from 'node:zlib'
import { importsIn } from '../sheets/imports.ts'
import { decode } from '#shared/site/encoding'
import type { Site } from '../site/site.ts'
import { Addresses, resolveUrl } from '../site/urls.ts'
import { memoize } from '#shared/support/memoize'
import { type PageRequests, requestsIn } from './requests.ts'

export interface Load {
  /** The HTML, the stylesheets, and the scripts that count. */
  gzip: number
  /** Render-blocking requests, those to other hosts included. */
  blocking: { url: string; kind: 'style' | 'script' }[]
  hasCss: boolean
}

/** The share of a page that gzip usually leaves. */
const USUAL_COMPRESSION = 0.2
/** A `>` in the value of an attribute does not end its tag, so this much more is parsed. */
const LONGEST_TAG = 2000
/** The tags that can load a stylesheet or a script, or keep one from loading, and comments to pass over. */
const LOADING_TAGS =
  /<!--[^]*?-->|<\/?noscript(?:\s[^>]*)?>|<style\s[^>]*data-unladen-critical[^>]*>|<style(?![^>]*\sdata-unladen[\s>])[^>]*>(?:\s*@import\s*(?:url\([^)]*\)|"[^"]*"|'[^']*')[^;<]*;)+|<\/style\s*>|<base\s[^>]*>|<link\s(?=[^>]*(?:stylesheet|preload))[^>]*>|<script\s(?=[^>]*src)[^>]*>/gi

const loadingTagsIn = (html: string): RegExpExecArray[] =>
  [...html.matchAll(LOADING_TAGS)].filter(([tag]) => !tag.startsWith('<!--'))

/** Adds up what a browser with an empty cache loads for a page of one version of the site. */
export class PageLoader {
  readonly #site: Site
  readonly #addresses: Addresses
  readonly #countedScripts: Set<string>
  readonly #gzipOf = memoize((path) => gzipSync(this.#read(path)).length)
  readonly #importsOf = memoize((path) => importsIn(decode(this.#read(path)).text))
  /** The key is the URL of a folder, a space, and the tags of a page in it. */
  readonly #loadOfTags = memoize((key) => {
    const space = key.indexOf(' ')
    const markup = key
      .slice(space + 1)
      .replaceAll(/<\/style/gi, '<style>$&')
      .replaceAll(/<script[^>]*>/gi, '$&</script>')
    return this.#follow(requestsIn(markup), key.slice(0, space))
  }, 1000)

  /** The site's own scripts weigh the same before and after, so only the bytes of `countedScripts` are added. */
  constructor(site: Site, countedScripts: Set<string>) {
    this.#site = site
    this.#addresses = new Addresses(site)
    this.#countedScripts = countedScripts
  }

  measure(html: Buffer, url: string): Load {
    const { text } = decode(html)
    // Most of a page comes after the last tag that loads anything we count.
    // A script in the body does not block, so it matters only if its bytes may count. An earlier `<body` may be text.
    const bodyStart = [...text.matchAll(/<body[\s>]/gi)].at(-1)?.index ?? Infinity
    const mayCount = ({ 0: tag, index }: RegExpExecArray): boolean => {
      if (index < bodyStart) return true
      // The imports that hold scripts back share the requests of the head.
      return /^<script/i.test(tag) ? this.#countedScripts.size > 0 : !text.endsWith('" not all;', index)
    }
    const last = loadingTagsIn(text).findLast(mayCount)
    const end = last ? last.index + last[0].length + LONGEST_TAG : 0
    const load = this.#follow(requestsIn(text.slice(0, end)), url)
    return { ...load, gzip: load.gzip + gzipSync(html).length }
  }

  /** Many times quicker: it compresses nothing, and looks only at a few tags, which many pages have in common. */
  estimate(html: Buffer, url: string): Load {
    const tagsIn = (bytes: Buffer): string => loadingTagsIn(decode(bytes).text).join('')
    const folder = url.slice(0, url.lastIndexOf('/') + 1)
    const inHead = this.#loadOfTags(`${folder} ${tagsIn(html.subarray(0, html.indexOf('</head>') + 1))}`)
    const load = inHead.hasCss ? inHead : this.#loadOfTags(`${folder} ${tagsIn(html)}`)
    return { ...load, gzip: load.gzip + html.length * USUAL_COMPRESSION }
  }

  #follow({ base, requests, hasCss }: PageRequests, pageUrl: string): Load {
    const baseUrl = resolveUrl(base, pageUrl)?.href ?? pageUrl
    // The blocking ones come first, so that a URL which is also preloaded counts as blocking.
    const ordered = requests.toSorted((a, b) => Number(b.isBlocking) - Number(a.isBlocking))
    const pending = ordered.map((request) => ({ ...request, from: baseUrl })).toReversed()
    const seen = new Set<string>()
    const load: Load = { gzip: 0, blocking: [], hasCss }

    for (let request = pending.pop(); request; request = pending.pop()) {
      const url = resolveUrl(request.href, request.from)?.href
      if (!url?.startsWith('http') || seen.has(url)) continue
      seen.add(url)
      if (request.isBlocking) load.blocking.push({ url, kind: request.kind })
      const path = this.#addresses.fileOf(url)
      if (path === undefined) continue
      if (request.kind === 'style' || this.#countedScripts.has(path)) load.gzip += this.#gzipOf(path)
      if (request.kind === 'style')
        for (const href of this.#importsOf(path)) pending.push({ ...request, href, from: url })
    }
    return load
  }

  #read(path: string): Buffer {
    return this.#site.read(path) ?? Buffer.alloc(0)
  }
}
