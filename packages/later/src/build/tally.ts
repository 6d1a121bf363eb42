// Which script files of a site have stopped blocking, and on how many pages.
import type { PagePlan } from '../plan/page.ts'
import { type PageScript, urlOfScript } from '../read/page-script.ts'
import { kilobytes } from './report.ts'

export interface ScriptCount {
  /** Its path in the folder, or the URL of one that is not there. */
  file: string
  bytes: number | null
  /** On how many pages it has stopped blocking, and on how many it still blocks. */
  unblocked: number
  blocking: number
}

const ROWS_SHOWN = 20

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

export class Tally {
  readonly #scripts = new Map<string, ScriptCount>()
  readonly #unblockedIn = new Map<string, ScriptCount[]>()
  /** How many tags load as their author's attributes say. */
  #marked = 0
  /** How many are left as they are, since nothing would be gained. */
  #left = 0
  #hasPages = false
  readonly #bundles: string[]

  /** @param bundles The names of those that were built for a server's pages. */
  constructor(bundles: string[] = []) {
    this.#bundles = bundles
  }

  /** @param fileOf Gives the path of a script that is a file of the site. */
  addPage(
    path: string,
    scripts: PageScript[],
    { tasks, notWorthDeferring }: Pick<PagePlan, 'tasks' | 'notWorthDeferring'>,
    fileOf: (script: PageScript) => string | undefined,
  ): void {
    this.#hasPages = true
    const counts: ScriptCount[] = []
    this.#unblockedIn.set(path, counts)
    const unblocked = new Set(tasks.map(({ script }) => script))
    for (const script of scripts) {
      const url = urlOfScript(script)
      if (unblocked.has(script) && (script.marks.needs || script.marks.when)) this.#marked++
      if (script.role !== 'ordered' || script.tag.inTemplate || url === undefined) continue
      if (notWorthDeferring.includes(script)) {
        this.#left++
        continue
      }
      const count = this.#countOf(fileOf(script) ?? url, script)
      count[unblocked.has(script) ? 'unblocked' : 'blocking']++
      if (unblocked.has(script)) counts.push(count)
    }
  }

  /** For pages that are written with their scripts blocking after all. */
  takeBack(paths: Iterable<string> = []): void {
    for (const count of [...paths].flatMap((path) => this.#unblockedIn.get(path) ?? [])) {
      count.unblocked--
      count.blocking++
    }
  }

  #countOf(file: string, { source: { code } }: PageScript): ScriptCount {
    if (!this.#scripts.has(file)) {
      this.#scripts.set(file, { file, bytes: code ? Buffer.byteLength(code[0]!) : null, unblocked: 0, blocking: 0 })
    }
    return this.#scripts.get(file)!
  }

  get scripts(): ScriptCount[] {
    return [...this.#scripts.values()]
  }

  /** Empty if there has been neither a page nor a bundle. */
  get sentences(): string[] {
    const total = (key: 'unblocked' | 'blocking') => this.scripts.reduce((sum, script) => sum + script[key], 0)
    const all = total('unblocked') + total('blocking')
    const sentences = []
    if (all > 0) sentences.push(`Unblocked ${total('unblocked')} of ${counted(all, 'blocking script tag')}.`)
    else if (this.#hasPages && this.#left === 0) sentences.push('No script file blocks the parser.')
    if (this.#left > 0)
      sentences.push(`Left ${counted(this.#left, 'script tag')} as written, since deferring would show nothing sooner.`)
    if (this.#marked > 0) sentences.push(`Scheduled ${counted(this.#marked, 'tag')} by data-needs or data-when.`)
    if (this.#bundles.length > 0) sentences.push(`Built for scripts(): ${this.#bundles.join(', ')}.`)
    return sentences
  }

  /** A line for each of the largest files. */
  rows(most = ROWS_SHOWN): string[] {
    const scripts = this.scripts.sort((a, b) => (b.bytes ?? 0) - (a.bytes ?? 0))
    const shown = scripts.slice(0, most)
    const width = Math.max(...shown.map(({ file }) => file.length))
    const rows = shown.map(({ file, bytes, unblocked, blocking }) => {
      const states = [
        unblocked > 0 && `unblocked on ${counted(unblocked, 'page')}`,
        blocking > 0 && `still blocks on ${counted(blocking, 'page')}`,
      ]
      const size = bytes === null ? '' : kilobytes(bytes)
      return `${file.padEnd(width)}  ${size.padStart(10)}  ${states.filter(Boolean).join(', ')}`
    })
    return scripts.length > most ? [...rows, `and ${scripts.length - most} more`] : rows
  }
}
