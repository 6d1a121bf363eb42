// Finds the files on CDNs that a page or a stylesheet names. Parsing each page of a large site would take seconds.
import { ATTRIBUTES, attributesIn } from '../site/attributes.ts'
import { CDN_HOSTS, cdnUrlOf, hasVersion } from './urls.ts'

export interface Reference {
  url: string
  kind: 'script' | 'stylesheet'
  integrity?: string
}

const ANY_HOST = new RegExp(`//(?:${CDN_HOSTS.join('|').replaceAll('.', '\\.')})`, 'i')
const TAG = new RegExp(String.raw`<!--[^]*?-->|<(link|script)(\s${ATTRIBUTES})>`, 'gi')
const IMPORT = /\/\*[^]*?\*\/|@import\s*(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s"');]+))/gi

/** Without a version or an SRI hash, visitors may get another file than the build did. */
function referenceTo(href: string, kind: Reference['kind'], integrity?: string, base?: string): Reference[] {
  const url = cdnUrlOf(href, base)
  return url && (integrity || hasVersion(url)) ? [{ url, kind, integrity }] : []
}

export function referencesInPage(html: string): Reference[] {
  if (!ANY_HOST.test(html)) return []
  return [...html.matchAll(TAG)].flatMap(([, name = '', written = '']) => {
    const attributes = attributesIn(written)
    const isScript = name.toLowerCase() === 'script'
    if (!isScript && !/\bstylesheet\b/i.test(attributes.get('rel') ?? '')) return []
    const href = attributes.get(isScript ? 'src' : 'href')?.replaceAll('&amp;', '&') ?? ''
    return referenceTo(href, isScript ? 'script' : 'stylesheet', attributes.get('integrity'))
  })
}

/** @param url The stylesheet's own, if it is on a CDN itself. */
export function referencesInSheet(css: string, url?: string): Reference[] {
  if (!url && !ANY_HOST.test(css)) return []
  const targets = [...css.matchAll(IMPORT)].flatMap(([, ...target]) => target.find(Boolean) ?? [])
  return targets.flatMap((href) => referenceTo(href, 'stylesheet', undefined, url))
}
