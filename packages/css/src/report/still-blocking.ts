// The files that first paint still waits for, once the site is written.
import { gzipSync } from 'node:zlib'
import { requestMs, transferMs } from '#shared/support/estimate'
import { guessedSize } from '../plan/critical/downloads.ts'
import { isKnownFontService } from '../plan/critical/font-services.ts'
import type { Page } from '../site/pages.ts'
import type { Site } from '../site/site.ts'
import { Addresses, isOwn } from '../site/urls.ts'
import type { BlockingFile } from './data.ts'
import { PageLoader } from './page-loader.ts'

export function findStillBlocking(pages: readonly Page[], written: Site): BlockingFile[] {
  const loader = new PageLoader(written, new Set())
  const addresses = new Addresses(written)
  const found = new Map<string, BlockingFile>()

  for (const page of pages) {
    const html = page.path === undefined ? undefined : written.read(page.path)
    for (const { url, kind } of html ? loader.estimate(html, page.url).blocking : []) {
      const path = addresses.fileOf(url)
      if (path === undefined && isOwn(url)) continue
      const file = path ?? url
      const known = found.get(file)
      if (known) {
        known.pages++
        continue
      }
      const bytes = path === undefined ? guessedSize(url) : gzipSync(written.read(path) ?? '').length
      const ms = Math.round(requestMs(addresses.pathOf(url) === undefined) + transferMs(bytes))
      found.set(file, { file, kind, isUnread: path === undefined && !isKnownFontService(url), ms, pages: 1 })
    }
  }
  return [...found.values()].sort((a, b) => b.ms - a.ms)
}
