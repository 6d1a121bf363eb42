// Both tools on a site whose pages have been built: later's result goes to css in memory.
import { readAhead } from '../../../css/dist/pipeline/read-ahead.js'
import { cdnFilesOf, run } from '../../../css/dist/pipeline/run.js'
import type { Runner } from '../../../css/dist/pipeline/runner.js'
import { mergeChanges, withChanges } from '../../../css/dist/site/changes.js'
import { noChanges } from '../../../css/dist/site/site.js'
import { restoreSource } from '../../../css/dist/source/restore.js'
import type { Result } from '../../../later/dist/command/result.js'
import { type SiteContext, unblockSite } from '../../../later/dist/command/site.js'
import type { Settings } from '../../../later/dist/support/options.js'
import { printerFor } from './summary.ts'

export interface BuiltSiteRunner extends Runner {
  /** What `later` has done, once the run is over. */
  scripts(): Result | undefined
}

export function builtSiteRunner(later: Settings, otherPolicies?: SiteContext['otherPolicies']): BuiltSiteRunner {
  let result: Result | undefined
  return {
    async run(site, settings, context) {
      // css ran last, so its work comes out first. `later` takes out its own.
      const source = await restoreSource(site)
      const restored = { ...source.site, cdn: await cdnFilesOf(source.site, settings, context.root) }
      const { root, log } = context
      const { pageThreads, takePage } = readAhead(restored, settings, root)
      try {
        result = await unblockSite(restored, { ...later, onlyIfSooner: true }, { root, log, otherPolicies, takePage })
        const ofLater = { ...noChanges(), contents: result.contents }
        const before = withChanges(source.site, { ...noChanges(), contents: result.restored })
        const outcome = await run(withChanges(restored, ofLater), settings, {
          ...context,
          before,
          mayRestore: true,
          pageThreads,
        })
        result.tally.takeBack(outcome.blockingPages?.keys())
        const beforeCss = mergeChanges(site, source.changes, ofLater)
        return { ...outcome, changes: mergeChanges(site, beforeCss, outcome.changes) }
      } finally {
        await pageThreads.close()
      }
    },
    printSummary: printerFor(() => result),
    scripts: () => result,
  }
}
