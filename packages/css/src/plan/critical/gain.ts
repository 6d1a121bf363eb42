// Decides by estimated time whether critical CSS pays on a page.
import { importsOf } from '../../sheets/imports.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { resolveUrl } from '../../site/urls.ts'
import type { PlanInputs } from '../inputs.ts'
import { blockedMs, type Download, guessedSize, requestMs, transferMs } from './estimate.ts'

export interface SizeInputs extends PlanInputs {
  /** The size of a stylesheet after pruning, as visitors get it. */
  gzippedSize(sheet: Sheet): number
  /** That of any other file. */
  gzippedFileSize(path: string): number
}

/** A file that blocks first paint as the page is written. */
export interface BlockingFile {
  href: string
  kind: 'script' | 'stylesheet'
  /** Whether it is to stop blocking. */
  isDeferred: boolean
}

/** Our scripts and tags, gzipped. */
const OVERHEAD = 1000

/** Why critical CSS of this gzipped size would not pay, if it would not. */
export function whyNoGain(
  files: BlockingFile[],
  size: number,
  baseUrl: string,
  inputs: SizeInputs,
): string | undefined {
  const downloads = files.map((file) => ({ ...file, downloads: downloadsOf(file.href, baseUrl, inputs) }))
  const timeWith = (blocks: (file: BlockingFile) => boolean): number =>
    blockedMs(downloads.flatMap((file) => file.downloads.map((one) => ({ ...one, isBlocking: blocks(file) }))))
  const cost = transferMs(size + OVERHEAD)
  const remaining = timeWith(({ isDeferred }) => !isDeferred)
  // A later page view, which has the stylesheets cached, pays the cost too. The first must gain more than that one loses.
  if (timeWith(() => true) - remaining > 2 * cost) return undefined

  if (remaining === 0) return 'there is so much of it that it would cost more time than it saves'
  return timeWith(({ kind }) => kind === 'script') === remaining
    ? 'a render-blocking script holds the first paint up anyway. Defer it, or use `later`'
    : 'another stylesheet holds the first paint up anyway'
}

/** A file and what it imports, which is requested only once the file is there. */
function downloadsOf(href: string, baseUrl: string, inputs: SizeInputs): Omit<Download, 'isBlocking'>[] {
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
