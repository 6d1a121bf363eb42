import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { causeOf, UnladenError } from '../support/error.ts'
import type { Options } from '../support/options.ts'
import { remedy } from '#shared/support/options'

const TEXT = { type: 'string' } as const
const TEXTS = { type: 'string', multiple: true } as const
const FLAG = { type: 'boolean' } as const
const FLAGS = {
  out: TEXT,
  base: TEXT,
  pages: TEXTS,
  content: TEXTS,
  keep: TEXTS,
  exclude: TEXTS,
  label: TEXTS,
  remove: TEXTS,
  evidence: TEXT,
  'explore-budget': TEXT,
  usage: TEXTS,
  'allow-hosts': TEXTS,
  'ignore-hosts': TEXTS,
  guard: FLAG,
  inline: FLAG,
  verify: FLAG,
  report: TEXT,
  browser: TEXT,
  'no-browser': FLAG,
  timeout: TEXT,
  'no-cache': FLAG,
  config: TEXT,
  json: FLAG,
  help: { ...FLAG, short: 'h' },
} as const
const COMMANDS = { prune: ['DIR'], annotate: ['DIR'], report: ['DIR'], why: ['SELECTOR', 'DIR'] }

export interface Invocation {
  command: keyof typeof COMMANDS
  folder: string
  selector: string
  out: string | undefined
  base: string | undefined
  json: boolean
  options: Options
}

/** Nothing, if help is asked for. */
export async function parseArguments(args: string[]): Promise<Invocation | undefined> {
  const { values, positionals } = parseFlags(args)
  if (values.help) return undefined
  const [command = '', ...operands] = positionals
  if (!Object.hasOwn(COMMANDS, command)) {
    throw new UnladenError(
      `${command ? `Unknown command \`${command}\`` : 'No command was given'}. ${remedy(command, Object.keys(COMMANDS))} See --help.`,
    )
  }
  const known = command as Invocation['command']
  if (operands.length !== COMMANDS[known].length) {
    throw new UnladenError(
      `\`${command}\` cannot take ${operands.length} arguments. Run: unladen-css ${command} ${COMMANDS[known].join(' ')}`,
    )
  }

  if (values['no-browser'] && values.browser)
    throw new UnladenError('`--browser` cannot go with `--no-browser`. Take one of them out.')

  const given: Record<string, unknown> = {
    mode: known === 'why' ? 'report' : known,
    pages: values.pages,
    content: values.content,
    keep: values.keep?.map(toPattern),
    exclude: values.exclude?.map(toPattern),
    labels: values.label && toLabels(values.label),
    remove: values.remove,
    evidence: values.evidence,
    exploreBudget: toNumber(values['explore-budget']),
    usage: values.usage,
    allowHosts: values['allow-hosts']?.flatMap((list) => list.split(',')),
    ignoreHosts: values['ignore-hosts']?.flatMap((list) => list.split(',')),
    guard: values.guard,
    inline: values.inline,
    verify: values.verify,
    report: values.report ?? (known === 'why' ? false : undefined),
    browser: values['no-browser'] ? false : values.browser,
    timeout: toNumber(values.timeout),
    cache: values['no-cache'] ? false : undefined,
  }
  const options = {
    ...(await loadConfig(values.config)),
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  }
  return {
    command: known,
    folder: operands.at(-1) ?? '',
    selector: operands[0] ?? '',
    out: values.out,
    base: values.base,
    json: values.json ?? false,
    options,
  }
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (error) {
    const [, unknown] = /^Unknown option '(.*?)'/.exec(causeOf(error)) ?? []
    if (!unknown) throw new UnladenError(`${causeOf(error).replace(/\.$/, '')}. See --help.`)
    throw new UnladenError(
      `Unknown option \`${unknown}\`. ${remedy(
        unknown,
        Object.keys(FLAGS).map((name) => `--${name}`),
      )}`,
    )
  }
}

/** What is no number stays text, for the check of the options to refuse. */
const toNumber = (text: string | undefined): unknown => text && (Number(text) || text)

function toPattern(text: string): string | RegExp {
  const [, source, flags] = /^\/(.+)\/([imsu]*)$/.exec(text) ?? []
  try {
    return source ? new RegExp(source, flags) : text
  } catch (error) {
    throw new UnladenError(`${causeOf(error)}. Fix it, or leave out the slashes for a plain name.`)
  }
}

function toLabels(entries: string[]): Record<string, string[]> {
  const labels = new Map<string, string[]>()
  for (const entry of entries) {
    const [, label, glob] = /^(.+?)=(.+)$/.exec(entry) ?? []
    if (!label || !glob)
      throw new UnladenError(`Option \`--label\` cannot be \`${entry}\`. Write it as admin='admin/**'.`)
    labels.set(label, [...(labels.get(label) ?? []), glob])
  }
  return Object.fromEntries(labels)
}

async function loadConfig(file: string | undefined): Promise<Options | undefined> {
  if (file === undefined) return undefined
  const advice = 'Give a JavaScript module whose default export is an object of options.'
  const module = await import(pathToFileURL(resolve(file)).href).catch((error: unknown) => {
    throw new UnladenError(`${file}: could not be loaded (${causeOf(error)}). ${advice}`, { cause: error })
  })
  if (typeof module.default !== 'object') throw new UnladenError(`${file}: it exports no options. ${advice}`)
  return module.default
}
