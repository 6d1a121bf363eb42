// The guard for the pages of a back end's templates, which are no files of the site.
import { posix } from 'node:path'
import type { Sheet } from '../../sheets/sheet.ts'
import { ADDED, TAGS_FILE } from '../../site/own-files.ts'
import type { Site } from '../../site/site.ts'
import { relativeUrl } from '../../site/urls.ts'
import { attribute } from '../page-edit.ts'
import type { PrunedSheet } from './pruned-sheets.ts'

interface Parts {
  script: { path: string }
  initScript: string
  sheets: Map<Sheet, PrunedSheet>
}

const urlOf = ({ base }: Site, path: string): string => base.replace(/\/?$/, '/') + relativeUrl('-', path)

/** Those of the tag for the guard's file, in a page whose URL is not known. */
export const guardAttributes = (site: Site, path: string): string =>
  ` async${attribute('src', urlOf(site, path))}${/^https?:/.test(site.base) ? ' crossorigin' : ''}`

/** Such pages link a pruned stylesheet only if it is a bundler's, whose new name they get from the build. */
export function tagsForTemplates({ script, initScript, sheets }: Parts, site: Site): string {
  const renamed = [...sheets.values()].filter(({ swap }) => swap?.[1])
  // With several sheets, only the template knows which ones its page has.
  const [only] = renamed.length === 1 ? renamed : []
  const link = only && `<link ${ADDED} rel="stylesheet"${attribute('href', urlOf(site, only.full.path))}>`
  const noscript = link ? `<noscript ${ADDED}>${link}</noscript>` : ''
  const inline = initScript && `<script ${ADDED}>${initScript}</script>`
  return `${noscript}${inline}<script ${ADDED}${guardAttributes(site, script.path)}></script>`
}

/** At the top of the output that a stylesheet is in, which under Rollup may be a folder of the site. */
export const tagsPath = ({ roots = [] }: Site, sheetPath: string): string =>
  posix.join(roots.findLast((root) => sheetPath.startsWith(`${root}/`)) ?? '', TAGS_FILE)
