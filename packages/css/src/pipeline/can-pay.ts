// Tells from the files alone that no step can pay, so that no browser is started.
import { gzipSync } from 'node:zlib'
import { decode } from '#shared/site/encoding'
import { contentStartOf } from '#shared/site/markup'
import { isPagePath, isSheetPath, type Site } from '../site/site.ts'
import { inPageScript } from '../support/in-page-script.ts'
import { needForBrowser, type Settings } from '../support/options.ts'

/** True if all CSS together is smaller than the guard, and no page has content that critical CSS could show sooner. */
export function nothingCanPay(site: Site, settings: Settings): boolean {
  const isOnlyPruning = settings.mode === 'prune' && settings.guard && !needForBrowser(settings)
  if (!isOnlyPruning || site.server || settings.pages.length > 0) return false
  const isEmptyShell = (path: string): boolean => {
    const { text } = decode(site.read(path) as Buffer)
    return contentStartOf(text) === undefined && !/<style/i.test(text)
  }
  if (!site.files.filter(isPagePath).every(isEmptyShell)) return false
  const css = Buffer.concat(site.files.filter(isSheetPath).map((path) => site.read(path) as Buffer))
  return gzipSync(css).length < gzipSync(inPageScript('guard')).length
}
