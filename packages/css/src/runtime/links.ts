// Tells which stylesheet of the index a link leads to.
import { escapeUrl } from '../sheets/css-text.ts'
import { resolveUrl, SITE_ORIGIN } from '../site/urls.ts'
import type { IndexedSheet } from '../support/server-data.ts'
import type { LinkedSheet } from './rules.ts'

const fileOf = (url: string): string => url.slice(url.lastIndexOf('/') + 1)

/** Gives a function of a link's `href` and the URL of its page. */
export function sheetFinder(sheets: IndexedSheet[]): (href: string, pageUrl: string) => LinkedSheet | undefined {
  const byFile = new Map(sheets.flatMap(({ url, isHashed }, number) => (isHashed ? [[fileOf(url), number]] : [])))
  const byUrl = new Map(sheets.map(({ url }, number) => [url, number]))

  function resolve(path: string, pageUrl: string): string {
    if (path.startsWith('//')) return `https:${path}`
    if (/^(?:https?:)?\//i.test(path)) return path
    const base = resolveUrl(pageUrl, SITE_ORIGIN)
    return (base && resolveUrl(path, base.href)?.pathname) ?? ''
  }

  return (href, pageUrl) => {
    const path = href.replace(/[?#].*/s, '')
    const file = fileOf(path)
    const sheet = byFile.get(file) ?? byUrl.get(href) ?? byUrl.get(resolve(path, pageUrl))
    const folder = path.slice(0, -file.length)
    // The folder goes into a `<style>`.
    return sheet === undefined || /[^ -~]|[<\\]/.test(href) ? undefined : [sheet, escapeUrl(folder)]
  }
}
