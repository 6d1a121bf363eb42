import { Facts } from './facts.ts'
import { readText } from './text.ts'

/** Reads JSON, markup or a template that code could put into a page. */
export function readData(text: string, source: string): Facts {
  const facts = new Facts(source)
  try {
    JSON.parse(text, (key, value: unknown) => {
      facts.words.add(key)
      if (typeof value === 'string') readText(facts, value)
      return value
    })
  } catch {
    readText(facts, text.replaceAll(/<!--[^]*?-->/g, ' '))
  }
  return facts
}
