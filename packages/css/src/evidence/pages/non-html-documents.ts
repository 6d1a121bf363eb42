import { lookup } from 'mrmime'
import { parsePage } from '../../dom/parse.ts'
import { readMarkup } from '../../names/markup.ts'
import { textsOf } from '../../names/read-bytes.ts'
import { readCode } from '../../names/read-code.ts'
import type { Resources } from '../../site/resources.ts'
import { isAlias, isPagePath, isScriptPath, isSheetPath } from '../../site/site.ts'
import { resolveUrl } from '../../site/urls.ts'
import type { PageSnapshot } from '../analysis/page-analyzer.ts'

const MARKUP = /html|xml|php/
const INSTRUCTION = /<\?xml-stylesheet\s[^>]*?href\s*=\s*["']([^"']+)/g

/**
 * The files that use a sheet although they are no HTML pages: XHTML, SVG, XML, or a server's own pages. Our parser
 * may get their structure wrong, so whatever they name counts anywhere in them.
 */
export function* nonHtmlDocuments(resources: Resources): Generator<PageSnapshot> {
  const { site, addresses } = resources
  for (const path of site.files) {
    if (isPagePath(path) || isScriptPath(path) || isSheetPath(path) || !MARKUP.test(lookup(path) ?? 'html')) continue
    const source = site.isReadOnly?.(path) || isAlias(site, path) ? undefined : site.read(path)
    if (!source || source.subarray(0, 1024).includes(0)) continue
    const bytes = resources.assembled(path)?.bytes ?? source
    if (!bytes.includes('.css')) continue
    const [text = ''] = textsOf(bytes)
    const url = addresses.urlOf(path)
    const { document } = parsePage(text, 'utf-8', url)
    const markup = readMarkup(document, path)
    for (const [, href = ''] of text.matchAll(INSTRUCTION)) markup.sheets.push(resolveUrl(href, url)?.href ?? url)
    if (!markup.sheets.some((sheet) => addresses.fileOf(sheet))) continue
    const { tokens } = readCode(text, path, 'data')
    tokens.abilities.push('create', 'move', 'remove')
    yield {
      name: path,
      isRendered: false,
      documents: [document],
      markups: [markup],
      requests: [],
      isExact: false,
      isNonHtml: true,
      template: tokens,
    }
  }
}
