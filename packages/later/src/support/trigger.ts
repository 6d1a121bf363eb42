import { didYouMean } from '#shared/support/options'
import { LaterError } from './messages.ts'

/** When an on-demand script is downloaded. */
export type Trigger =
  | 'idle'
  | 'load'
  | 'interaction'
  | 'manual'
  | `click:${string}`
  | `visible:${string}`
  | `media:${string}`

const ARGUMENTS = new Map([
  ['idle', ''],
  ['load', ''],
  ['interaction', ''],
  ['click', 'SELECTOR'],
  ['manual', ''],
  ['visible', 'SELECTOR'],
  ['media', 'QUERY'],
])

/** Checks a trigger, and spells it as the loader reads it. */
export function parseTrigger(text: string, where: string): Trigger {
  const [first = '', ...rest] = text.split(':')
  const kind = first.trim()
  const argument = rest.join(':').trim()
  const wanted = ARGUMENTS.get(kind)
  if (wanted === undefined) {
    const all = 'Use `idle`, `load`, `visible:SELECTOR`, `interaction`, `click:SELECTOR`, `media:QUERY` or `manual`.'
    throw new LaterError(where, `Unknown trigger \`${text}\`. ${didYouMean(kind, ARGUMENTS.keys()) ?? all}`)
  }
  if (Boolean(wanted) !== Boolean(argument)) {
    const fault = wanted ? 'lacks its argument' : 'takes no argument'
    throw new LaterError(where, `The trigger \`${text}\` ${fault}. Write \`${wanted ? `${kind}:${wanted}` : kind}\`.`)
  }
  return (argument ? `${kind}:${argument}` : kind) as Trigger
}
