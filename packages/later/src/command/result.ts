// What a run has found, as JSON and for the terminal.
import { isPagePath } from '#shared/site/site'
import { kilobytes } from '../build/report.ts'
import type { Source } from '../code/source.ts'
import { message } from '../support/messages.ts'

interface ScriptCount {
  /** Its path in the folder, or the URL of one that is not there. */
  file: string
  bytes: number | null
  /** On how many pages it has stopped blocking, and on how many it still blocks. */
  unblocked: number
  blocking: number
}

const ROWS_SHOWN = 20

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`

export class Result {
  readonly pages: number
  /** The new content of each file that has changed. */
  readonly contents = new Map<string, Buffer>()
  /** How many pages had the loader already. */
  alreadyDone = 0
  readonly #scripts = new Map<string, ScriptCount>()
  readonly #warnings = new Map<string, { where: string; text: string; pages: Set<string> }>()

  constructor(pages: number) {
    this.pages = pages
  }

  /** One warning covers all the pages that share a cause. */
  warn(where: string, text: string, cause = text, page = where): void {
    if (!this.#warnings.has(cause)) this.#warnings.set(cause, { where, text, pages: new Set() })
    this.#warnings.get(cause)!.pages.add(page)
  }

  /** Notes a tag that blocked as it was written. */
  count(file: string, { code }: Source, isUnblocked: boolean): void {
    if (!this.#scripts.has(file)) {
      this.#scripts.set(file, { file, bytes: code ? Buffer.byteLength(code[0]!) : null, unblocked: 0, blocking: 0 })
    }
    this.#scripts.get(file)![isUnblocked ? 'unblocked' : 'blocking']++
  }

  get #changedPages(): number {
    return [...this.contents.keys()].filter(isPagePath).length
  }

  get warnings(): string[] {
    return [...this.#warnings.values()].map(({ where, text, pages }) => {
      const others = pages.size > 1 ? ` and ${counted(pages.size - 1, 'more page')}` : ''
      return `${where}${others}: ${text}`
    })
  }

  toJSON() {
    const { pages, alreadyDone, warnings } = this
    return { pages, changed: this.#changedPages, alreadyDone, scripts: [...this.#scripts.values()], warnings }
  }

  format(): string {
    const scripts = [...this.#scripts.values()].sort((a, b) => (b.bytes ?? 0) - (a.bytes ?? 0))
    const total = (key: 'unblocked' | 'blocking') => scripts.reduce((sum, script) => sum + script[key], 0)
    const all = total('unblocked') + total('blocking')
    const sentences = [
      `Changed ${this.#changedPages} of ${counted(this.pages, 'page')}.`,
      this.alreadyDone > 0 && `${this.alreadyDone} had the loader already.`,
      all > 0 && `Unblocked ${total('unblocked')} of ${counted(all, 'blocking script tag')}.`,
      all + this.alreadyDone === 0 && 'No script file blocks the parser.',
    ]
    const shown = scripts.slice(0, ROWS_SHOWN)
    const width = Math.max(...shown.map(({ file }) => file.length))
    const rows = shown.map(({ file, bytes, unblocked, blocking }) => {
      const states = [
        unblocked > 0 && `unblocked on ${counted(unblocked, 'page')}`,
        blocking > 0 && `still blocks on ${counted(blocking, 'page')}`,
      ]
      const size = bytes === null ? '' : kilobytes(bytes)
      return `  ${file.padEnd(width)}  ${size.padStart(10)}  ${states.filter(Boolean).join(', ')}`
    })
    if (scripts.length > ROWS_SHOWN) rows.push(`  and ${scripts.length - ROWS_SHOWN} more, which --json lists`)
    return [message(undefined, sentences.filter(Boolean).join(' ')), ...rows].join('\n')
  }
}
