import { type FolderArguments, folderArguments, loadConfig, parseFlags } from '#shared/command/arguments'
import { remedy } from '#shared/support/options'
import { UnladenError } from '../support/error.ts'
import type { Options } from '../support/options.ts'
import { FLAGS, optionsFrom } from './flags.ts'

const COMMANDS = { prune: ['DIR'], annotate: ['DIR'], report: ['DIR'], why: ['SELECTOR', 'DIR'] }

export interface Invocation extends FolderArguments {
  command: keyof typeof COMMANDS
  selector: string
  options: Options
}

/** Nothing, if help is asked for. */
export async function parseArguments(args: string[]): Promise<Invocation | undefined> {
  const { values, positionals } = parseFlags(args, FLAGS)
  if (values.help) return undefined
  const [command = '', ...operands] = positionals
  if (!Object.hasOwn(COMMANDS, command)) {
    throw new UnladenError(
      `${command ? `Unknown command \`${command}\`` : 'No command was given'}. ${remedy(command, Object.keys(COMMANDS))} See --help.`,
    )
  }
  const known = command as Invocation['command']
  const usage = `unladen-css ${command} ${COMMANDS[known].join(' ')}`
  if (operands.length !== COMMANDS[known].length) {
    throw new UnladenError(`\`${command}\` cannot take ${operands.length} arguments. Run: ${usage}`)
  }

  const ofCommand: Options = known === 'why' ? { mode: 'report', report: false } : { mode: known }
  return {
    ...folderArguments(operands.slice(-1), values, usage),
    command: known,
    selector: operands[0] ?? '',
    options: { ...(await loadConfig(values.config)), ...ofCommand, ...optionsFrom(values) },
  }
}
