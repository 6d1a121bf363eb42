import { FLAG, type FolderArguments, folderArguments, loadConfig, parseFlags } from '#shared/command/arguments'
import { UnladenError } from '#shared/support/messages'
import { FLAGS as CSS_FLAGS, optionsFrom } from '../../../css/dist/command/flags.js'
import { resolveOptions, type Settings as CssSettings } from '../../../css/dist/support/options.js'
import { type Options, readFolderOptions, type Settings } from '../../../later/dist/support/options.js'
import { splitOptions } from '../support/options.ts'

const FLAGS = { ...CSS_FLAGS, 'no-later': FLAG, 'no-css': FLAG }

/** A tool that is left out has no settings. */
export interface Invocation extends FolderArguments {
  later: Settings | undefined
  css: CssSettings | undefined
}

/** Returns nothing if help is asked for. */
export async function parseArguments(args: string[]): Promise<Invocation | undefined> {
  const { values, positionals } = parseFlags(args, FLAGS)
  if (values.help) return undefined
  const given = folderArguments(positionals, values, 'unladen DIR')
  const config = splitOptions<Options>({
    ...(await loadConfig(values.config)),
    ...(values.offline && { offline: true }),
  })
  const later = config.later && !values['no-later'] ? readFolderOptions(config.later) : undefined
  const css = config.css && !values['no-css'] ? resolveOptions({ ...config.css, ...optionsFrom(values) }) : undefined
  if (css && css.mode !== 'prune') {
    throw new UnladenError(
      `Option \`mode\` cannot be \`${css.mode}\` here. Run: unladen-css ${css.mode} ${given.folder}`,
    )
  }
  return { ...given, base: given.base ?? later?.base, later: later?.settings, css }
}
