// The flags that stand for options.
import { FLAG, type FlagValues, TEXT, TEXTS } from '#shared/command/arguments'
import { causeOf, UnladenError } from '../support/error.ts'
import type { Options } from '../support/options.ts'

export const FLAGS = {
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
  'no-guard': FLAG,
  inline: FLAG,
  'no-inline': FLAG,
  verify: FLAG,
  report: TEXT,
  browser: TEXT,
  'no-browser': FLAG,
  timeout: TEXT,
  'no-cache': FLAG,
} as const

/** Holds only the options that a flag was given for. They are still to be checked. */
export function optionsFrom(values: FlagValues<typeof FLAGS>): Options {
  for (const name of ['guard', 'inline', 'browser'] as const) {
    if (values[name] && values[`no-${name}`])
      throw new UnladenError(`\`--${name}\` cannot go with \`--no-${name}\`. Take one of them out.`)
  }
  const given: Record<string, unknown> = {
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
    offline: values.offline,
    guard: values['no-guard'] ? false : values.guard,
    inline: values['no-inline'] ? false : values.inline,
    verify: values.verify,
    report: values.report,
    browser: values['no-browser'] ? false : values.browser,
    timeout: toNumber(values.timeout),
    cache: values['no-cache'] ? false : undefined,
  }
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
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
