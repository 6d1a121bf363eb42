import { runPipeline } from '../pipeline/pipeline.ts'
import { resolveOptions } from '../support/options.ts'
import { PLAIN } from './site.ts'
import { Progress } from '#shared/support/progress'

/** The selectors that the default keeps, if it opens all pages or only those that can teach something. */
export async function keptBy(site, opensAll) {
  const inputs = { content: [], usage: [], sources: [] }
  const job = { site, inputs, opensAll, settings: resolveOptions(PLAIN), progress: new Progress(), explains: true }
  const { details, summary } = await runPipeline(job)
  const rules = details.sheets.flatMap(({ file, rules }) =>
    rules.map((rule, n) => ({ ...rule, name: `${file} ${n} ${rule.selector}` })),
  )
  const kept = rules.filter(({ removed }) => !removed).map(({ name }) => name)
  return { kept, removed: rules.length - kept.length, opened: summary.opened, warnings: summary.warnings }
}
