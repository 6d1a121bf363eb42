import { decode } from '#shared/site/encoding'
import { merge } from './tokens.ts'
import { textsOf } from './read-bytes.ts'
import { readCode, type Reading } from './read-code.ts'

/** `encoding` is that of the page which loads the file. */
export function readFile(bytes: Buffer, name: string, as: 'script' | 'data', encoding?: string): Reading {
  const readings = textsOf(bytes, decode(bytes, encoding)).map((text) => readCode(text, name, as))
  const sound = readings.filter(({ fault }) => !fault)
  const tokens = sound.map((reading) => reading.tokens)
  return sound.length > 1 ? { tokens: merge(name, tokens) } : ((sound[0] ?? readings[0]) as Reading)
}
