import type { Root } from 'postcss'
import type { Changes } from '../site/site.ts'
import type { ReportData, Summary } from '../report/data.ts'

/** What a run found and would change. The adapter applies it. */
export interface Outcome {
  changes: Changes
  summary: Summary
  /** The guard's tags, for pages that are no files of the site. */
  guard?: { tags: string }
  /** An ES module that adds the guard and critical CSS to a server's responses. */
  serverModule?: string
  /** The pages that were worse once `later` had edited them, each with the reason. */
  blockingPages?: Map<string, string>
  /** Every verdict, if that was asked for. */
  details?: ReportData
}

/** An outcome, with what the cache does not keep of a run. */
export interface Result extends Outcome {
  /** The new tree of each sheet that was judged, by name. */
  trees: Map<string, Root>
  /** Whether the same files would give the same outcome another time. */
  isRepeatable: boolean
}
