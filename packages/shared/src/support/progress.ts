import { prefixed } from './messages.ts'

const BAR_WIDTH = 24
const LINES_PER_STAGE = 4
/** CI services take a long silence for a hang, and so do people. */
const LONGEST_SILENCE = 10_000

/** Shows how far a stage has come: a bar on a terminal, and a few plain lines anywhere else. */
export class Progress {
  readonly #log: ((line: string) => void) | undefined
  readonly #tool: string | undefined
  readonly #hasBar: boolean
  #stage = ''
  #done = 0
  #total = 0
  #reminder: NodeJS.Timeout | undefined

  /** Without `log` it is silent. */
  constructor(log?: (line: string) => void, tool?: string) {
    this.#log = log
    this.#tool = tool
    this.#hasBar = log !== undefined && process.stderr.isTTY && !process.env['CI']
  }

  /** Begins a stage that works through the items, and hands them back. */
  track<T>(stage: string, items: T[]): T[] {
    if (items.length === 0) return items
    this.#stage = stage
    this.#done = 0
    this.#total = items.length
    if (this.#hasBar) this.#draw()
    if (this.#log && !this.#hasBar) this.#reminder ??= setInterval(() => this.#print(), LONGEST_SILENCE).unref()
    return items
  }

  tick(): void {
    this.#done++
    if (this.#hasBar) return this.#done === this.#total ? this.clear() : this.#draw()
    const stride = Math.max(25, Math.ceil(this.#total / LINES_PER_STAGE))
    if (this.#done % stride === 0 || this.#done === this.#total) this.#print()
  }

  /** Ends all output. */
  stop(): void {
    clearInterval(this.#reminder)
    this.#reminder = undefined
    this.clear()
  }

  #print(): void {
    this.#log?.(prefixed(`${this.#stage}: ${this.#done}/${this.#total}`, this.#tool))
    this.#reminder?.refresh()
  }

  clear(): void {
    if (this.#hasBar) process.stderr.write('\r\x1b[K')
  }

  #draw(): void {
    const bar = '█'.repeat(Math.round((BAR_WIDTH * this.#done) / this.#total)).padEnd(BAR_WIDTH, '░')
    process.stderr.write(`\r\x1b[K${prefixed(`${this.#stage} ${bar} ${this.#done}/${this.#total}`, this.#tool)}`)
  }
}
