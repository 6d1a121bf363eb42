// Decides by estimated time whether critical CSS pays on a page.
import { gzipSync } from 'node:zlib'
import { blockedMs, transferMs } from '#shared/support/estimate'
import type { Outline } from '../../scanner/scanner.ts'
import { downloadsOf, eagerFilesIn, type SizeInputs } from './downloads.ts'

/** A file that blocks first paint as the page is written. */
export interface BlockingFile {
  href: string
  kind: 'script' | 'stylesheet'
  /** Whether it is to stop blocking. */
  isDeferred: boolean
}

/** Our scripts and tags, gzipped. */
const OVERHEAD = 1000

/** A later page view, which has the stylesheets cached, pays for critical CSS too. The first must gain more than that one loses. */
export const pays = (savedMs: number, gzippedSize: number): boolean => savedMs > 2 * transferMs(gzippedSize + OVERHEAD)

interface PageToEstimate {
  outline: Outline
  baseUrl: string
  files: BlockingFile[]
}

/** Why this critical CSS would not pay, if it would not. */
export function whyNoGain(
  { outline, baseUrl, files }: PageToEstimate,
  css: string,
  inputs: SizeInputs,
): string | undefined {
  const downloads = files.map((file) => ({ ...file, downloads: downloadsOf(file.href, baseUrl, inputs) }))
  // These block nothing, but share the bandwidth.
  const others = eagerFilesIn(outline)
    .filter((href) => !files.some((file) => file.href === href))
    .flatMap((href) => downloadsOf(href, baseUrl, inputs).map((one) => ({ ...one, isBlocking: false })))
  const timeWith = (blocks: (file: BlockingFile) => boolean): number =>
    blockedMs([
      ...others,
      ...downloads.flatMap((file) => file.downloads.map((one) => ({ ...one, isBlocking: blocks(file) }))),
    ])
  const remaining = timeWith(({ isDeferred }) => !isDeferred)
  const savedMs = timeWith(() => true) - remaining
  // Most would pay even uncompressed, and to compress it for every page takes long.
  if (pays(savedMs, css.length) || pays(savedMs, gzipSync(css).length)) return undefined

  if (remaining === 0) return 'there is so much of it that it would cost more time than it saves'
  return timeWith(({ kind }) => kind === 'script') === remaining
    ? 'a render-blocking script holds the first paint up anyway. Defer it, or use `later`'
    : 'another stylesheet holds the first paint up anyway'
}
