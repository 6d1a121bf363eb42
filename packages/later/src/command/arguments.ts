import { type FolderArguments, folderArguments, loadConfig, parseFlags } from '#shared/command/arguments'
import { readFolderOptions, type Settings } from '../support/options.ts'

export const HELP = `Stops the scripts of a built site from blocking its first paint. It moves and renames no file.

Usage
  unladen-later DIR      edits the pages in place

Options
  --out DIR              write a copy of the site there instead
  --base URL             the path or URL that the site is served under (default: told from its links)
  --offline              fetch no script from a public CDN
  --config FILE          a module whose default export holds options: released, router, base, offline
  --json                 print the result as JSON
  --help                 print this`

export interface Invocation extends FolderArguments {
  settings: Settings
}

/** Returns nothing if help is asked for. */
export async function parseArguments(args: string[]): Promise<Invocation | undefined> {
  const { values, positionals } = parseFlags(args, {})
  if (values.help) return undefined
  const given = folderArguments(positionals, values, 'unladen-later DIR')
  const { settings, base } = readFolderOptions({
    ...(await loadConfig(values.config)),
    ...(values.offline && { offline: true }),
  })
  return { ...given, base: given.base ?? base, settings }
}
