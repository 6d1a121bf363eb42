// Unblocks the scripts of a built site, in memory.
import { readCdnFiles, withCdnFiles } from '#shared/cdn/files'
import { hostFilesIn, hostPolicies, type HostPolicy } from '#shared/csp/host-files'
import { Policy } from '#shared/csp/policy'
import { isPagePath, type SiteFiles } from '#shared/site/site'
import { cacheFolderFor } from '#shared/support/cache-folder'
import { Progress } from '#shared/support/progress'
import type { Settings } from '../support/options.ts'
import { type Job, rewritePages } from './pages.ts'
import type { Result } from './result.ts'
import { Sources } from './sources.ts'

/** A run on fewer pages is over before anyone could read its progress. */
const FEWEST_PAGES_FOR_PROGRESS = 200

export const isPage = (file: string): boolean => isPagePath(file) && !/(?:^|\/)node_modules\//.test(file)

export interface SiteContext {
  /** The project's folder. */
  root: string
  /** Takes lines of progress. */
  log?: (line: string) => void
  /** Takes each page with scripts as it is going to be written. A page comes again if the work starts over. */
  takePage?: Job['takePage']
  /** Policies that no file shows, such as those of a framework's adapter. */
  otherPolicies?: { file: string; text: string }[]
}

/** Those of the site, and those that a host reads from the project around it. */
function policiesFor(site: SiteFiles, { root, otherPolicies = [] }: SiteContext): HostPolicy[] {
  const own = hostPolicies(site)
  const ofProject = hostPolicies(hostFilesIn(root, site.base))
  const everywhere = { isReportOnly: false, isEditable: false, appliesTo: () => true }
  const others = otherPolicies.map(({ file, text }) => ({ ...everywhere, file, policy: new Policy(text) }))
  return [...own, ...ofProject.filter(({ file }) => !own.some((policy) => policy.file === file)), ...others]
}

export async function unblockSite(site: SiteFiles, settings: Settings, context: SiteContext): Promise<Result> {
  const pages = site.files.filter(isPage)
  const policies = policiesFor(site, context)
  const progress = new Progress(pages.length < FEWEST_PAGES_FOR_PROGRESS ? undefined : context.log, 'later')
  try {
    const cdn = site.cdn ?? (await readCdnFiles(site, { ...settings, cacheFolder: cacheFolderFor(context.root) }))
    const sources = new Sources(withCdnFiles(site, cdn))
    const result = await rewritePages(pages, {
      site,
      sources,
      settings,
      policies,
      progress,
      takePage: context.takePage,
    })
    // Whoever has fetched them says so.
    if (cdn.note && !site.cdn) result.warn('CDN', cdn.note)
    return result
  } finally {
    progress.stop()
  }
}
