import { causeOf } from '../support/error.ts'
import { Collector, type Tokens } from './tokens.ts'
import { readScript } from './read-script.ts'

export interface Reading {
  tokens: Tokens
  /** Why it could not be parsed as a script. Its text has then been read as data. */
  fault?: string
  /** It was not read at all. */
  isTooLarge?: boolean
}

export function readCode(text: string, name: string, as: 'script' | 'data'): Reading {
  if (as === 'data') return { tokens: readData(text, name) }
  try {
    return { tokens: readScript(text, name) }
  } catch (error) {
    return { tokens: readData(text, name), fault: causeOf(error) }
  }
}

/** Reads JSON, markup, a template or any other text that code could put into a page. */
function readData(text: string, source: string): Tokens {
  const tokens = new Collector()
  try {
    JSON.parse(text, (key, value: unknown) => {
      tokens.string(key)
      if (typeof value === 'string') tokens.string(value)
      return value
    })
  } catch {
    const shown = text.replaceAll(/<!--[^]*?-->/g, ' ')
    tokens.string(shown)
    // Each field or value of it may be a part of a name, as a script's string may.
    for (const field of shown.replaceAll(/<style[\s>][^]*?<\/style/gi, '').split(/["'`<>\n\t,;:=|]+/))
      if (field.length < 40) tokens.words(field)
  }
  return tokens.finish(source)
}
