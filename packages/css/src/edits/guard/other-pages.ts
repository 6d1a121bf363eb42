// The guard for pages that are no files of the site: those of a server, and those of a back end's templates.
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { sriHashOf } from '#shared/support/hash'
import type { Sheet } from '../../sheets/sheet.ts'
import { ADDED, TAGS_FILE } from '../../site/own-files.ts'
import type { Site } from '../../site/site.ts'
import { relativeUrl } from '../../site/urls.ts'
import { attribute } from '../page-edit.ts'
import type { PrunedSheet } from './pruned-sheets.ts'
import type { ServedGuard } from './served.ts'

interface Parts {
  script: { path: string; code: string }
  initScript: string
  sheets: Map<Sheet, PrunedSheet>
  sriHashes: string[]
}

/** Such pages link a pruned stylesheet only if it is a bundler's, whose new name they get from the build. */
export function forOtherPages(
  { script, initScript, sheets, sriHashes }: Parts,
  site: Site,
  isHydrated: boolean,
): { tags: string; serverModule: string } {
  const urlOf = (path: string): string => site.base.replace(/\/?$/, '/') + relativeUrl('-', path)
  const attributes = ` async${attribute('src', urlOf(script.path))}${/^https?:/.test(site.base) ? ' crossorigin' : ''}`
  const renamed = [...sheets.values()].filter(({ swap }) => swap?.[1])

  const swaps = renamed.map(({ swap }) => swap as [string, string])
  const served: ServedGuard = {
    initScript,
    attributes,
    integrity: sriHashOf(script.code),
    sriHashes,
    swaps,
    isHydrated,
  }
  const factory = readFileSync(new URL('../../../dist/edits/guard/served.js', import.meta.url), 'utf8')
  const serverModule = `${factory}\nexport const { guardHtml, guardResponse, guardHead, guardPolicy } = createGuard(${JSON.stringify(served)})\n`

  // With several sheets, only the template knows which ones its page has.
  const [only] = renamed.length === 1 ? renamed : []
  const link = only && `<link ${ADDED} rel="stylesheet"${attribute('href', urlOf(only.full.path))}>`
  const noscript = link ? `<noscript ${ADDED}>${link}</noscript>` : ''
  const tags = `${noscript}${initScript && `<script ${ADDED}>${initScript}</script>`}<script ${ADDED}${attributes}></script>`
  return { tags, serverModule }
}

/** At the top of the output that a stylesheet is in, which under Rollup may be a folder of the site. */
export const tagsPath = ({ roots = [] }: Site, sheetPath: string): string =>
  posix.join(roots.findLast((root) => sheetPath.startsWith(`${root}/`)) ?? '', TAGS_FILE)
