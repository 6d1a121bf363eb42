// What a run has found, as JSON and for the terminal.
import { isPagePath } from '#shared/site/site'
import { counted, Tally } from '../build/tally.ts'
import { message } from '../support/messages.ts'

export class Result {
  readonly pages: number
  /** The new content of each file that has changed. */
  readonly contents = new Map<string, Buffer>()
  /** The pages that an earlier run had edited, as they were written. */
  readonly restored = new Map<string, Buffer>()
  /** How many pages had the loader already, and stay as they are. */
  alreadyDone = 0
  readonly tally = new Tally()
  readonly #warnings = new Map<string, { where: string; text: string; pages: Set<string> }>()

  constructor(pages: number) {
    this.pages = pages
  }

  /** One warning covers all the pages that share a cause. */
  warn(where: string, text: string, cause = text, page = where): void {
    if (!this.#warnings.has(cause)) this.#warnings.set(cause, { where, text, pages: new Set() })
    this.#warnings.get(cause)!.pages.add(page)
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
    return { pages, changed: this.#changedPages, alreadyDone, scripts: this.tally.scripts, warnings }
  }

  print(printer: { info(text: string): void; warn(text: string): void }): void {
    const { tally, alreadyDone } = this
    const sentences = [
      `Changed ${this.#changedPages} of ${counted(this.pages, 'page')}.`,
      alreadyDone > 0 && `${alreadyDone} had the loader already.`,
      ...tally.sentences,
    ]
    const rows = tally.rows().map((row) => `  ${row}`)
    printer.info([message(undefined, sentences.filter(Boolean).join(' ')), ...rows].join('\n'))
    for (const warning of this.warnings) printer.warn(message(undefined, warning))
  }
}
