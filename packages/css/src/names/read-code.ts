import { causeOf } from '../support/error.ts'
import { Collector, type Holdings } from './tokens.ts'
import { readScript } from './read-script.ts'

export interface Reading {
  held: Holdings
  /** Why it could not be parsed as a script. Its text has then been read as data. */
  fault?: string
  /** It was not read at all. */
  isTooLarge?: boolean
}

export function readCode(text: string, name: string, as: 'script' | 'data'): Reading {
  if (as === 'data') return { held: readData(text, name) }
  try {
    return { held: readScript(text, name) }
  } catch (error) {
    return { held: readData(text, name), fault: causeOf(error) }
  }
}

/** Reads JSON, markup, a template or any other text that code could put into a page. */
function readData(text: string, source: string): Holdings {
  const held = new Collector()
  try {
    JSON.parse(text, (key, value: unknown) => {
      held.string(key)
      if (typeof value === 'string') held.string(value)
      return value
    })
  } catch {
    const shown = text.replaceAll(/<!--[^]*?-->/g, ' ')
    held.string(shown)
    // Each field or value of it may be a part of a name, as a script's string may.
    for (const field of shown.replaceAll(/<style[\s>][^]*?<\/style/gi, '').split(/["'`<>\n\t,;:=|]+/))
      if (field.length < 40) held.words(field)
  }
  return held.finish(source)
}
