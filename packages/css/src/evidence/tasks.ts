import { merge } from '../names/holdings.ts'
import { textsOf } from '../names/read-bytes.ts'
import { readCode, type Reading } from '../names/read-code.ts'
import { decode } from '../site/encoding.ts'
import { surveyPage } from './survey.ts'

const toBuffer = ({ buffer, byteOffset, byteLength }: Uint8Array): Buffer => Buffer.from(buffer, byteOffset, byteLength)

/** The work that needs nothing but a file's bytes, and so can be done on any thread. */
export const TASKS = {
  survey: (bytes: Uint8Array, url: string, name: string) => surveyPage(toBuffer(bytes), url, name),

  /** `encoding` is that of the page which loads the file. */
  read(bytes: Uint8Array, name: string, as: 'script' | 'data', encoding?: string): Reading {
    const readings = textsOf(toBuffer(bytes), decode(toBuffer(bytes), encoding)).map((text) => readCode(text, name, as))
    const sound = readings.filter(({ fault }) => !fault)
    return sound.length > 1
      ? {
          held: merge(
            name,
            sound.map(({ held }) => held),
          ),
        }
      : ((sound[0] ?? readings[0]) as Reading)
  },
}

export type Tasks = typeof TASKS

export const runTask = (name: keyof Tasks, args: unknown[]): unknown => Reflect.apply(TASKS[name], undefined, args)
