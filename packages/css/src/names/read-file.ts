import { decode } from '../site/encoding.ts'
import { merge } from './tokens.ts'
import { textsOf } from './read-bytes.ts'
import { readCode, type Reading } from './read-code.ts'

/** `encoding` is that of the page which loads the file. */
export function readFile(bytes: Buffer, name: string, as: 'script' | 'data', encoding?: string): Reading {
  const readings = textsOf(bytes, decode(bytes, encoding)).map((text) => readCode(text, name, as))
  const sound = readings.filter(({ fault }) => !fault)
  const held = sound.map((reading) => reading.held)
  return sound.length > 1 ? { held: merge(name, held) } : ((sound[0] ?? readings[0]) as Reading)
}
