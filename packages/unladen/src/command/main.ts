// Each tool is loaded only if it is going to run.
import { UnladenError } from '#shared/support/messages'
import type { Settings as CssSettings } from '../../../css/dist/support/options.js'
import type { Settings as LaterSettings } from '../../../later/dist/support/options.js'
import { type Invocation, parseArguments } from './arguments.ts'
import { HELP } from './help.ts'

const printer = { info: console.log, warn: console.error }

const printJson = (result: object): void => console.log(JSON.stringify(result, null, 2))

async function runLater(invocation: Invocation, settings: LaterSettings): Promise<void> {
  const { runCommand } = await import('../../../later/dist/command/main.js')
  const result = await runCommand({ ...invocation, settings })
  if (invocation.json) printJson({ later: result })
  else result.print(printer)
}

async function runCss(invocation: Invocation, settings: CssSettings): Promise<void> {
  const { pruneFolder } = await import('../../../css/dist/command/prune-folder.js')
  const { cssRunner } = await import('../../../css/dist/pipeline/runner.js')
  const both = invocation.later && (await import('../pipeline/built-site.ts')).builtSiteRunner(invocation.later)
  const runner = both ?? cssRunner
  const { summary } = await pruneFolder(invocation, settings, runner)
  if (invocation.json) printJson({ later: both?.scripts(), css: summary })
  else runner.printSummary(summary, settings, printer)
}

export async function main(args: string[]): Promise<void> {
  const invocation = await parseArguments(args)
  if (!invocation) return console.log(HELP)
  if (invocation.css) return runCss(invocation, invocation.css)
  if (invocation.later) return runLater(invocation, invocation.later)
  throw new UnladenError('Both `later` and `css` are left out, so there is nothing to do. Let one of them run.')
}
