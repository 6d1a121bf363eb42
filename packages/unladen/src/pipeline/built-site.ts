// Both tools on a site whose pages have been built: later's result goes to css in memory.
import { readOnce } from '../../../css/dist/pipeline/read-once.js'
import { run } from '../../../css/dist/pipeline/run.js'
import type { Runner } from '../../../css/dist/pipeline/runner.js'
import type { Result } from '../../../later/dist/command/result.js'
import { type SiteContext, unblockSite } from '../../../later/dist/command/site.js'
import type { Settings } from '../../../later/dist/support/options.js'
import { printerFor } from './summary.ts'
import { withPages } from './with-pages.ts'

export interface BuiltSiteRunner extends Runner {
  /** What `later` has done, once the run is over. */
  scripts(): Result | undefined
}

export function builtSiteRunner(later: Settings, otherPolicies?: SiteContext['otherPolicies']): BuiltSiteRunner {
  let result: Result | undefined
  return {
    async run(onDisk, settings, context) {
      const { site } = readOnce(onDisk)
      result = await unblockSite(site, later, { root: context.root, log: context.log, otherPolicies })
      const { contents } = result
      const unblocked = withPages(site, (path) => contents.get(path))
      const outcome = await run(unblocked, settings, context)
      const changes = { ...outcome.changes, contents: new Map([...contents, ...outcome.changes.contents]) }
      return { ...outcome, changes }
    },
    printSummary: printerFor(() => result),
    scripts: () => result,
  }
}
