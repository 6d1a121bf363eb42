import { EventEmitter } from 'node:events'
import type { Readable, Writable } from 'node:stream'
import type { Protocol } from './browser.ts'

interface Message {
  id?: number
  sessionId?: string
  method?: string
  params?: unknown
  result?: unknown
  error?: { message: string }
}

interface Call {
  sessionId: string | undefined
  resolve(result: unknown): void
  reject(error: Error): void
}

/** The DevTools protocol as Chromium speaks it over a pipe: JSON, with a zero byte after each message. */
export class Pipe {
  isOpen = true
  readonly #output: Writable
  readonly #calls = new Map<number, Call>()
  readonly #sessions = new Map<string | undefined, EventEmitter>()
  #pieces: Buffer[] = []
  #lastId = 0

  constructor(output: Writable, input: Readable) {
    this.#output = output
    const close = (): void => {
      this.isOpen = false
      for (const sessionId of this.#sessions.keys()) this.end(sessionId)
    }
    output.on('error', close)
    input.on('error', close).on('close', close)
    input.on('data', (chunk: Buffer) => this.#read(chunk))
  }

  /** Speaks to a target, or without an id to the browser. It raises `close` when that has gone. */
  session(sessionId?: string): Protocol {
    const events = new EventEmitter()
    this.#sessions.set(sessionId, events)
    const send = (method: string, params?: unknown): Promise<unknown> =>
      new Promise((resolve, reject) => {
        if (!this.isOpen || !this.#sessions.has(sessionId)) return reject(new Error('the browser has closed'))
        this.#calls.set(++this.#lastId, { sessionId, resolve, reject })
        this.#output.write(`${JSON.stringify({ id: this.#lastId, sessionId, method, params })}\0`)
      })
    return Object.assign(events, { send }) as unknown as Protocol
  }

  /** Fails all that a target has not answered. */
  end(sessionId: string | undefined): void {
    const events = this.#sessions.get(sessionId)
    this.#sessions.delete(sessionId)
    events?.emit('close')
    for (const [id, call] of this.#calls) {
      if (call.sessionId === sessionId && this.#calls.delete(id)) call.reject(new Error('the browser has closed'))
    }
  }

  #read(chunk: Buffer): void {
    let start = 0
    for (let end; (end = chunk.indexOf(0, start)) !== -1; start = end + 1) {
      const last = chunk.subarray(start, end)
      const bytes = this.#pieces.length > 0 ? Buffer.concat([...this.#pieces.splice(0), last]) : last
      this.#take(JSON.parse(bytes.toString()))
    }
    if (start < chunk.length) this.#pieces.push(chunk.subarray(start))
  }

  #take({ id, sessionId, method = '', params, result, error }: Message): void {
    if (id === undefined) return void this.#sessions.get(sessionId)?.emit(method, params)
    const call = this.#calls.get(id)
    this.#calls.delete(id)
    if (error) call?.reject(new Error(error.message))
    else call?.resolve(result)
  }
}
