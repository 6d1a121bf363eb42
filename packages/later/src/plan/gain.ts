// Decides by estimated time whether deferring some scripts would show anything sooner.
import { contentStartOf } from '#shared/site/markup'
import { blockedMs, requestMs, transferMs, USUAL_FILE_BYTES } from '#shared/support/estimate'
import type { Page } from '../html/parse.ts'
import { type PageScript, urlOfScript } from '../read/page-script.ts'
import { isExternal } from '../support/urls.ts'

/** The usual parts of the loader and their fallback, gzipped. */
const OVERHEAD = 4000
/** The share of a script that gzip usually leaves. */
const USUAL_COMPRESSION = 0.3

function downloadOf(script: PageScript) {
  const code = script.source.code?.[0]
  const bytes = code === undefined ? USUAL_FILE_BYTES : code.length * USUAL_COMPRESSION
  return { bytes, startMs: requestMs(isExternal(urlOfScript(script) as string)) }
}

/**
 * Whether the page's first content or its last would be shown sooner.
 * @param ordered All of its blocking scripts.
 */
export function showsContentSooner(page: Page, ordered: PageScript[], deferred: PageScript[]): boolean {
  const files = ordered.filter((script) => urlOfScript(script) !== undefined)
  const waitAt = (offset: number, without: PageScript[]): number =>
    blockedMs(
      files.map((script) => {
        // A template's body may be filled in later.
        const isAbove = script.tag.inHead || script.tag.start < offset
        return { ...downloadOf(script), isBlocking: isAbove && !without.includes(script) }
      }),
    )
  const gainAt = (offset: number): number => waitAt(offset, []) - waitAt(offset, deferred)
  const offsets = [page.lastContent, contentStartOf(page.html) ?? page.lastContent]
  return offsets.some((offset) => gainAt(offset) > transferMs(OVERHEAD))
}
