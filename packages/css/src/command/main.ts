import { cssRunner } from '../pipeline/runner.ts'
import { printSummary } from '../report/terminal.ts'
import { prefixed } from '../support/error.ts'
import { resolveOptions } from '../support/options.ts'
import { parseArguments } from './arguments.ts'
import { HELP } from './help.ts'
import { pruneFolder } from './prune-folder.ts'

export async function main(args: string[]): Promise<void> {
  const invocation = await parseArguments(args)
  if (!invocation) return console.log(HELP)
  const { command, selector, json, options } = invocation
  const settings = resolveOptions(options)
  const { summary, details } = await pruneFolder({ ...invocation, explains: command === 'why' }, settings, cssRunner)

  if (details && command === 'why') {
    const { formatAnswer, why } = await import('../report/why.ts')
    for (const warning of summary.warnings) console.error(prefixed(warning))
    const answers = why(selector, details)
    return console.log(json ? JSON.stringify(answers, null, 2) : answers.map(formatAnswer).join('\n'))
  }
  if (json) console.log(JSON.stringify(summary, null, 2))
  else printSummary(summary, settings, { info: console.log, warn: console.error })
}
