import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { didYouMean } from '#shared/support/options'
import { causeOf, LaterError } from '../support/messages.ts'
import { type Options, readOptions, type Settings, TEXT } from '../support/options.ts'

export const HELP = `Stops the scripts of a built site from blocking its first paint. Only HTML files change.

Usage
  unladen-later DIR      edits the pages in place

Options
  --out DIR              write a copy of the site there instead
  --config FILE          a module whose default export holds options: released, router, base
  --json                 print the result as JSON
  --help                 print this`

const FLAGS = {
  out: { type: 'string' },
  config: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const

/** These build or rename files, which only a bundler can. */
const PLUGIN_OPTIONS = ['bundles', 'files', 'integrity', 'manifest'] as const

export interface Invocation {
  folder: string
  out: string | undefined
  json: boolean
  settings: Settings
  /** The URL at which the folder is served. */
  base: string | undefined
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (error) {
    const [, unknown] = /^Unknown option '(.*?)'/.exec(causeOf(error)) ?? []
    if (!unknown) throw new LaterError(undefined, `${causeOf(error).replace(/\.$/, '')}. See --help.`)
    const names = Object.keys(FLAGS).map((name) => `--${name}`)
    throw new LaterError(undefined, `Unknown option \`${unknown}\`. ${didYouMean(unknown, names) ?? 'See --help.'}`)
  }
}

async function loadConfig(file: string): Promise<Options & { base?: string }> {
  const remedy = 'Give a JavaScript module whose default export is an object of options.'
  const module = await import(pathToFileURL(resolve(file)).href).catch((error: unknown) => {
    throw new LaterError(file, `It could not be loaded (${causeOf(error)}). ${remedy}`)
  })
  if (typeof module.default !== 'object' || !module.default)
    throw new LaterError(file, `It exports no options. ${remedy}`)
  const misplaced = PLUGIN_OPTIONS.find((name) => module.default[name] !== undefined)
  if (misplaced) {
    const cause = `The option \`${misplaced}\` belongs to the plugin, since the command only edits HTML.`
    throw new LaterError(file, `${cause} Remove it.`)
  }
  return module.default
}

/** Returns nothing if help is asked for. */
export async function parseArguments(args: string[]): Promise<Invocation | undefined> {
  const { values, positionals } = parseFlags(args)
  if (values.help) return undefined
  const [folder] = positionals
  if (!folder || positionals.length > 1) {
    const cause = folder ? `It takes one folder, not ${positionals.length} arguments.` : 'No folder was given.'
    throw new LaterError(undefined, `${cause} Run: unladen-later DIR`)
  }
  if (values.out === '') throw new LaterError(undefined, '`--out` is empty. Give it a folder, or leave it out.')
  const options = values.config === undefined ? {} : await loadConfig(values.config)
  const settings = readOptions(options, { base: TEXT })
  return { folder, out: values.out, json: values.json ?? false, settings, base: options.base }
}
