// What a first visit downloads before its first paint, with sizes and start times for the estimate.
import { attributesIn } from '#shared/site/attributes'
import { type Download, requestMs, transferMs, USUAL_FILE_BYTES } from '#shared/support/estimate'
import type { Outline } from '../../scanner/scanner.ts'
import { importsOf } from '../../sheets/imports.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { resolveUrl } from '../../site/urls.ts'
import type { PlanInputs } from '../inputs.ts'
import { isKnownFontService } from './font-services.ts'

export interface SizeInputs extends PlanInputs {
  /** The size of a stylesheet after pruning, as visitors get it. */
  gzippedSize(sheet: Sheet): number
  /** That of any other file. */
  gzippedFileSize(path: string): number
}

const IMAGE_OR_HIDDEN = /<img\s([^>]*)>|<!--[^]*?-->|<(noscript|template|script)[\s>][^]*?<\/\2/gi
/** Browsers put further requests off. */
const MOST_OTHER_FILES = 20

/** Gzipped, for a file that the build cannot read. */
export const guessedSize = (url: string): number => (isKnownFontService(url) ? 1000 : USUAL_FILE_BYTES)

/** The URLs of the scripts and images that a browser requests as soon as it has seen their tags. */
export function eagerFilesIn({ html, scripts: all }: Outline): string[] {
  const scripts = all.filter(({ timing }) => timing !== 'inert' && timing !== 'data')
  const images = [...html.matchAll(IMAGE_OR_HIDDEN)].flatMap(([, written]) => (written ? attributesIn(written) : []))
  const eager = images.filter((attributes) => attributes.get('loading')?.toLowerCase() !== 'lazy')
  const sources = [...scripts.map(({ attributes }) => attributes), ...eager].map((attributes) => attributes.get('src'))
  const urls = new Set(sources.flatMap((src) => src?.replaceAll('&amp;', '&') || []))
  return [...urls].slice(0, MOST_OTHER_FILES)
}

/** A file and what it imports, which is requested only once the file is there. */
export function downloadsOf(href: string, baseUrl: string, inputs: SizeInputs): Omit<Download, 'isBlocking'>[] {
  const { graph, addresses, gzippedSize, gzippedFileSize } = inputs
  const hosts = new Set([resolveUrl(baseUrl, baseUrl)?.host])
  const pending = new Map([[resolveUrl(href, baseUrl)?.href ?? '', 0]])
  const downloads = []
  for (const [url, askedMs] of pending) {
    if (!url.startsWith('http')) continue
    const { host } = new URL(url)
    const startMs = askedMs + requestMs(!hosts.has(host) && addresses.pathOf(url) === undefined)
    hosts.add(host)
    const sheet = graph.at(url, url)
    const path = addresses.fileOf(url)
    const bytes = sheet ? gzippedSize(sheet) : path === undefined ? guessedSize(url) : gzippedFileSize(path)
    downloads.push({ bytes, startMs })
    for (const target of sheet ? importsOf(sheet) : []) {
      const imported = resolveUrl(target, url)?.href ?? url
      if (!pending.has(imported)) pending.set(imported, startMs + transferMs(bytes))
    }
  }
  return downloads
}
