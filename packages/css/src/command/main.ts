import { editFolder } from '#shared/output/edit-folder'
import { deployMessages, withMessages } from '../checks/messages.ts'
import { inPlace } from '../output/links.ts'
import { run } from '../pipeline/run.ts'
import { printSummary } from '../report/terminal.ts'
import { isPagePath, isSheetPath } from '../site/site.ts'
import { prefixed, UnladenError } from '../support/error.ts'
import { someOf } from '../support/missing-evidence.ts'
import { resolveOptions } from '../support/options.ts'
import { parseArguments } from './arguments.ts'
import { HELP } from './help.ts'

export async function main(args: string[]): Promise<void> {
  const invocation = await parseArguments(args)
  if (!invocation) return console.log(HELP)
  const { command, folder, selector, out, base, json, options } = invocation
  const settings = resolveOptions(options)
  const context = { root: process.cwd(), log: json ? undefined : console.error, explains: command === 'why' }
  const job = { folder, out, base, log: (text: string) => console.error(prefixed(text)) }
  const onlyReads = command === 'why' || command === 'report'

  const { site, outcome, messages } = await editFolder(job, async (found, isInPlace) => {
    const site = isInPlace && !onlyReads && settings.mode !== 'report' ? inPlace(found, folder) : found
    if (!site.files.some(isPagePath) && settings.pages.length === 0) {
      throw new UnladenError(
        `${folder}: there is no HTML file in it. Give the folder of the built site, or URLs with --pages.`,
      )
    }
    const outcome = await run(site, settings, context)
    const messages = !onlyReads && settings.mode === 'prune' ? await deployMessages(context.root, site, outcome) : []
    return { site, outcome, messages, changes: onlyReads ? undefined : outcome.changes }
  })

  const { summary, details } = outcome
  if (details && command === 'why') {
    const { formatAnswer, why } = await import('../report/why.ts')
    for (const warning of summary.warnings) console.error(prefixed(warning))
    const answers = why(selector, details)
    return console.log(json ? JSON.stringify(answers, null, 2) : answers.map(formatAnswer).join('\n'))
  }
  const linked = site.files.filter((path) => isSheetPath(path) && site.isReadOnly?.(path))
  if (linked.length > 0) {
    summary.warnings.push(
      `${someOf(linked)}: a link leads out of ${folder} to it, or to a page that holds its SRI hash, so it is not pruned. Give --out to have a copy pruned.`,
    )
  }
  const result = withMessages(summary, ...messages)
  if (json) console.log(JSON.stringify(result, null, 2))
  else printSummary(result, settings, { info: console.log, warn: console.error })
}
