// Rewrites the URLs of stylesheets where they are written. It works on the text, as it runs on every page of a site.
import { tagsIn } from '#shared/site/markup'
import { resolveUrl, SITE_ORIGIN } from '../site/urls.ts'

/** Gives the URL to write instead. `separator` is how this place spells `&`. */
export type Rewrite = (href: string, base: string, separator: string) => string

export const OWN_QUERY = /(?:\?|&amp;|&)unladen=[\da-f]{8}/g

export function withQuery(href: string, hash: string, separator: string): string {
  const [, before = '', rest = ''] = /^([^#]*?)(\s*(?:#[^]*)?)$/.exec(href.replaceAll(OWN_QUERY, '')) ?? []
  return `${before}${before.includes('?') ? separator : '?'}unladen=${hash}${rest}`
}

const IMPORT = /(@import\s*(?:url\(\s*)?)(?:(["'])(.*?)\2|(?<=\(\s*)([^\s"')]+))/gi

export const rewriteImports = (css: string, base: string, rewrite: Rewrite): string =>
  css.replaceAll(
    IMPORT,
    (_all, start: string, quote = '', quoted?: string, bare?: string) =>
      start + quote + rewrite(quoted ?? bare ?? '', base, '&') + quote,
  )

/** The hosts' files that may have `Link` headers. */
export const HEADERS_FILE = /(?:^|\/)(?:_headers|\.htaccess)$/

/** A preload in a `Link` header is wasted unless it has the page's own URL. */
export const rewriteHeaders = (text: string, base: string, rewrite: Rewrite): string =>
  text.replaceAll(/(?<=<)[^\s<>]+\.css[^\s<>]*(?=>\s*;)/gi, (href) => rewrite(href, base, '&'))

/** In a server's code: a path from the root that is given as `href`, in markup or in an object. */
export const rewriteHrefs = (code: string, rewrite: Rewrite): string =>
  code.replaceAll(
    /(\bhref\\*["']?\s?[=:]\s?\\*["'`])(\/[\w./%@~-]+\.css(?:\?[\w.=-]*)?)(?=\\*["'`])/g,
    (_all, start: string, href: string) => start + rewrite(href, SITE_ORIGIN, '&'),
  )

const ATTRIBUTE = /([^\s"'=/>]+)(\s*=\s*)(?:(["'])([^]*?)\3|([^\s>]+))/g
/** A policy may hold the hash of a `<style>` that we have added. */
const OWN_STYLE = /^<style[^>]*\sdata-unladen[\s=>]/

/** In `<link>` elements, and in the `@import` rules of `<style>` elements. */
export function rewriteLinks(html: string, url: string, rewrite: Rewrite): string {
  const last = [...html.matchAll(/<link\s|@import/gi)].at(-1)?.index ?? -1
  let base = url
  let hasBase = false
  let result = ''
  let copied = 0
  for (const { name, markup, index } of tagsIn(html)) {
    if (index > last) break
    let rewritten = markup
    if (name === 'link') rewritten = rewriteHref(markup, (href) => rewrite(href, base, '&amp;'))
    else if (name === 'style' && !OWN_STYLE.test(markup)) rewritten = rewriteImports(markup, base, rewrite)
    else if (name === 'base' && !hasBase) {
      rewriteHref(markup, (href) => {
        base = resolveUrl(href, url)?.href ?? url
        hasBase = true
        return href
      })
    }
    if (rewritten === markup) continue
    result += html.slice(copied, index) + rewritten
    copied = index + markup.length
  }
  return result + html.slice(copied)
}

const rewriteHref = (tag: string, rewrite: (href: string) => string): string =>
  tag.replaceAll(ATTRIBUTE, (all, name: string, equals: string, quote = '', quoted?: string, bare?: string) =>
    name.toLowerCase() === 'href' ? name + equals + quote + rewrite(quoted ?? bare ?? '') + quote : all,
  )
