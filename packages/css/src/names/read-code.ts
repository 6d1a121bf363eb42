import { causeOf } from '../support/error.ts'
import { hashOf } from '../support/hash.ts'
import type { Facts } from './facts.ts'
import { readData } from './read-data.ts'
import { readScript } from './read-script.ts'

export interface Reading {
  facts: Facts
  /** Why it could not be parsed as a script. Its text has then been read as data. */
  fault?: string
  /** Of its content. */
  hash: string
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
