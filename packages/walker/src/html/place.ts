import { isEventHandler } from './attributes.ts'
import { type Escape, escapeFor, hazards, inScript } from './escape.ts'
import { urlAttributes } from './script-url.ts'
import { isInScript, read, type Reading, start } from './tokenizer.ts'

/** A place in a page, by all the ways in which a browser could have read up to it. A value must be safe in each. */
export interface Place {
  /** Equal for places that mean the same. */
  readonly key: string
  readonly readings: readonly Reading[]
  readonly escape: Escape
  /** Whether an escaped value leaves the place as it is, and need not be read. */
  readonly isSteady: boolean
  readonly isInTag: boolean
  /** True just after `<pre>` or `<textarea>`, where a parser drops a line break. */
  readonly dropsBreak: boolean
  /** The attribute in whose value this is. */
  readonly attribute: Reading['attribute']
  /** The `on…` attribute, and the attribute with a URL, in whose value this may be. */
  readonly handler: Reading['attribute']
  readonly url: Reading['attribute']
}

const maxReadings = 32

const keyOf = ({ at, rawText, foreign, held }: Reading) => `${at}>${rawText}>${foreign}>${held}`

function hazardOf({ at, attribute, held }: Reading): string[] {
  if (at === 'rawEdge') return held === '<' ? [hazards.rawStart, hazards.comment] : [hazards.rawEnd, hazards.comment]
  if (at === 'tag' || attribute?.quote === '') return [hazards.bare]
  return at === 'tagStart' || at === 'comment' ? [hazards[at]] : []
}

function toPlace(found: Reading[]): Place {
  const byKey = new Map(found.map((reading) => [keyOf(reading), reading]))
  const readings = [...byKey.values()]
  const inTags = readings.filter(({ at }) => at === 'tag' || at === 'value')
  const agree = inTags.every(({ held }) => held === inTags[0]!.held)
  const escape = escapeFor(...readings.flatMap(hazardOf))
  const attributes = inTags.flatMap(({ attribute }) => attribute ?? [])
  return {
    key: [...byKey.keys()].join('\0'),
    readings,
    escape: readings.some(isInScript) ? inScript(escape) : escape,
    isSteady: readings.every(({ at, attribute }) => at === 'text' || attribute?.quote),
    isInTag: inTags.length > 0,
    dropsBreak: readings.some(({ at }) => at === 'firstLine'),
    attribute: agree ? inTags[0]?.attribute : undefined,
    handler: attributes.find(({ name }) => isEventHandler(name)),
    url: attributes.find(({ name }) => urlAttributes.test(name)),
  }
}

export const pageStart = toPlace([start])

/** After markup that can be read in too many ways, a value is escaped for every place at once. */
const lost: Place = { ...toPlace([]), escape: escapeFor(...Object.values(hazards)), isInTag: true }

export function placeAfter(place: Place, text: string): Place {
  if (text === '' || place.readings.length === 0) return place
  const found: Reading[] = []
  for (const reading of place.readings) {
    const results = read(reading, text, maxReadings)
    if (!results) return lost
    found.push(...results)
  }
  if (found.length === 1 && keyOf(found[0]!) === pageStart.key) return pageStart
  const next = toPlace(found)
  return next.readings.length > maxReadings ? lost : next
}
