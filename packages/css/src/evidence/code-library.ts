import { causeOf } from '../error.ts'
import { decode } from '../files/encoding.ts'
import type { Resource } from '../files/resources.ts'
import { hashOf } from '../hash.ts'
import type { Facts } from '../scripts/facts.ts'
import { readData } from '../scripts/read-data.ts'
import { readScript } from '../scripts/read-script.ts'

export interface Reading {
  facts: Facts
  /** Why it could not be parsed as a script. Its text has then been read as data. */
  fault?: string
  /** Of its content. */
  hash: string
}

/** Reads each script and data file once, however many pages load it. */
export class CodeLibrary {
  readonly #readings = new Map<string, Reading>()

  file(resource: Resource, name: string, as: 'script' | 'data', encoding?: string): Reading {
    const key = `${as} ${name}`
    const reading = this.#readings.get(key) ?? readCode(decode(resource.bytes, encoding).text, name, as)
    this.#readings.set(key, reading)
    return reading
  }
}

export function readCode(text: string, name: string, as: 'script' | 'data'): Reading {
  const hash = hashOf(text)
  if (as === 'data') return { facts: readData(text, name), hash }
  try {
    return { facts: readScript(text, name), hash }
  } catch (error) {
    return { facts: readData(text, name), fault: causeOf(error), hash }
  }
}
