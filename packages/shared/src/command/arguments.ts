// The arguments that all commands take alike.
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs, type ParseArgsConfig } from 'node:util'
import { causeOf, UnladenError } from '../support/messages.ts'
import { didYouMean, isRecord } from '../support/options.ts'

export const TEXT = { type: 'string' } as const
export const TEXTS = { type: 'string', multiple: true } as const
export const FLAG = { type: 'boolean' } as const

const COMMON_FLAGS = {
  out: TEXT,
  base: TEXT,
  config: TEXT,
  offline: FLAG,
  json: FLAG,
  help: { ...FLAG, short: 'h' },
} as const

type Flags = NonNullable<ParseArgsConfig['options']>
type Parsed<All extends Flags> = ReturnType<typeof parseArgs<{ options: All; allowPositionals: true }>>

/** The values of a command's own flags and of the common ones. */
export type FlagValues<Own extends Flags> = Parsed<Own & typeof COMMON_FLAGS>['values']

/** Where a command reads and writes, and how it reports. */
export interface FolderArguments {
  folder: string
  out: string | undefined
  /** The URL at which the folder is served. */
  base: string | undefined
  json: boolean
}

export function parseFlags<Own extends Flags>(args: string[], own: Own): Parsed<Own & typeof COMMON_FLAGS> {
  const options = { ...own, ...COMMON_FLAGS }
  try {
    return parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    const [, unknown] = /^Unknown option '(.*?)'/.exec(causeOf(error)) ?? []
    if (!unknown) throw new UnladenError(`${causeOf(error).replace(/\.$/, '')}. See --help.`)
    const names = Object.keys(options).map((name) => `--${name}`)
    throw new UnladenError(`Unknown option \`${unknown}\`. ${didYouMean(unknown, names) ?? 'See --help.'}`)
  }
}

/** @param usage How the command is called, for the error. */
export function folderArguments(
  operands: string[],
  { out, base, json = false }: FlagValues<Record<never, never>>,
  usage: string,
): FolderArguments {
  const [folder] = operands
  if (!folder) throw new UnladenError(`No folder was given. Run: ${usage}`)
  if (operands.length > 1)
    throw new UnladenError(`It takes one folder, not ${operands.length} arguments. Run: ${usage}`)
  if (out === '') throw new UnladenError('`--out` is empty. Give it a folder, or leave it out.')
  return { folder, out, base, json }
}

/** The options in the file that `--config` names, still unchecked. */
export async function loadConfig(file: string | undefined): Promise<Record<string, unknown>> {
  if (file === undefined) return {}
  const advice = 'Give a JavaScript module whose default export is an object of options.'
  const module = await import(pathToFileURL(resolve(file)).href).catch((error: unknown) => {
    throw new UnladenError(`${file}: could not be loaded (${causeOf(error)}). ${advice}`, { cause: error })
  })
  if (!isRecord(module.default)) throw new UnladenError(`${file}: it exports no options. ${advice}`)
  return module.default
}
