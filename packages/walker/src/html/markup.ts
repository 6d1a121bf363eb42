import { ignore, isPromise } from '../support/awaitable.ts'
import { WalkerError } from '../support/errors.ts'
import { escape, type Place } from './escape.ts'

/** A part of a page that is not there yet. Its place decides how it is escaped; with none it is trusted. */
export interface Pending {
  readonly source: PromiseLike<unknown> | AsyncIterable<unknown>
  readonly place: Place | undefined
}

export type Part = string | Pending

const brand = Symbol.for('unladen.walker.html')

/** Markup that is safe to send. It is made by `html`, `raw` and `scriptJson`. */
export class Html {
  /** @internal Everything up to and including the last pending part. */
  readonly earlier: Part[] = []
  /** @internal The text after that, which is all of it in a page without pending parts. */
  text = ''
  /** @internal True of JSON, which is safe between tags but whose quotes would end an attribute. */
  isData = false

  /** @internal */
  get [brand]() {
    return true
  }

  /** The markup as a string. Throws if a part of it is asynchronous. */
  toString(): string {
    if (this.earlier.length === 0) return this.text
    throw new WalkerError('This html has asynchronous parts, so it is not a string yet. Nest it or return it as it is.')
  }
}

export const isHtml = (value: unknown): value is Html => typeof value === 'object' && value !== null && brand in value

/** Adds any value to markup under construction. */
export function append(target: Html, value: unknown, place: Place | undefined): void {
  if (typeof value === 'string') {
    target.text += place ? escape(value, place) : value
  } else if (value == null || (value === false && place !== 'quoted')) {
    // `condition && html` leaves nothing, while aria-expanded="${false}" keeps its word.
  } else if (typeof value === 'function') {
    throw new WalkerError(`html: the value \`${value.name || '() => …'}\` is a function. Call it, and pass its result.`)
  } else if (typeof value !== 'object') {
    append(target, String(value), place)
  } else if (isHtml(value)) {
    for (const part of value.earlier) appendPart(target, part)
    append(target, value.text, value.isData && place !== 'text' ? place : undefined)
  } else if (isPromise(value)) {
    // The promise may fail while an earlier part is awaited, or never be read. Neither may end the process.
    const source = Promise.resolve(value)
    source.catch(ignore)
    appendPart(target, { source, place })
  } else if (Symbol.asyncIterator in value || 'getReader' in value) {
    appendPart(target, { source: value as AsyncIterable<unknown>, place })
  } else if (Symbol.iterator in value) {
    for (const item of value as Iterable<unknown>) append(target, item, place)
  } else {
    append(target, String(value), place)
  }
}

function appendPart(target: Html, part: Part): void {
  if (typeof part === 'string') {
    target.text += part
  } else {
    target.earlier.push(target.text, part)
    target.text = ''
  }
}
