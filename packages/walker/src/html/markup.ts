import { ignore, isPromise } from '../support/awaitable.ts'
import { WalkerError } from '../support/errors.ts'
import { refuseJsx } from './jsx.ts'
import { type Part, Writer } from './writer.ts'

const brand = Symbol.for('unladen.walker.html')

/** Markup that is safe to send. It is made by `html`, `raw` and `scriptJson`. */
export class Html {
  /** @internal */
  readonly kind = 'nested'
  /** @internal Values are not escaped yet, since how depends on where this markup is put. */
  readonly parts: Part[] = []
  /** @internal Whether a part of it, at any depth, is asynchronous. */
  isPending = false

  /** @internal */
  get [brand]() {
    return true
  }

  /** The markup as a string. Throws if a part of it is asynchronous. */
  toString(): string {
    if (this.isPending) {
      throw new WalkerError(
        'This html has asynchronous parts, so it is not a string yet. Nest it or return it as it is.',
      )
    }
    const writer = new Writer(this.parts)
    writer.write()
    return writer.take()
  }

  /** Inside data, it is its markup. */
  toJSON(): string {
    return this.toString()
  }
}

export const isHtml = (value: unknown): value is Html => typeof value === 'object' && value !== null && brand in value

/** True of what `items.map((item) => html`…`)` gives: markup, perhaps with text and gaps, but no other object. */
export function isHtmlList(value: unknown): value is unknown[] {
  if (!Array.isArray(value)) return false
  let hasMarkup = false
  for (const item of value) {
    if (typeof item !== 'object' || item === null || isPromise(item)) continue
    if (Array.isArray(item) && item.length === 0) continue
    if (!isHtml(item) && !isHtmlList(item)) return false
    hasMarkup = true
  }
  return hasMarkup
}

/** Adds any value to markup under construction. Trusted text is markup itself. */
export function append(target: Html, value: unknown, isTrusted: boolean): void {
  if (typeof value === 'string') {
    target.parts.push(isTrusted ? { kind: 'raw', text: value, steps: [] } : value)
  } else if (value == null || value === false) {
    target.parts.push(value ?? null)
  } else if (value === 0 || value === 0n) {
    target.parts.push(0)
  } else if (!isTrusted && (typeof value === 'number' || typeof value === 'bigint' || value === true)) {
    target.parts.push(value)
  } else if (typeof value === 'function') {
    throw new WalkerError(`html: the value \`${value.name || '() => …'}\` is a function. Call it, and pass its result.`)
  } else if (typeof value !== 'object') {
    append(target, String(value), isTrusted)
  } else if (isHtml(value)) {
    target.parts.push(value)
    target.isPending ||= value.isPending
  } else if (isPromise(value) || Symbol.asyncIterator in value || 'getReader' in value) {
    const source = isPromise(value) ? Promise.resolve(value) : (value as AsyncIterable<unknown>)
    // The promise may fail while an earlier part is awaited, or never be read. Neither may end the process.
    if (source instanceof Promise) source.catch(ignore)
    target.parts.push({ kind: 'pending', source, isTrusted })
    target.isPending = true
  } else if (Symbol.iterator in value) {
    for (const item of value as Iterable<unknown>) append(target, item, isTrusted)
  } else {
    refuseJsx(value)
    append(target, String(value), isTrusted)
  }
}

export function toMarkup(value: unknown, isTrusted: boolean): Html {
  const markup = new Html()
  append(markup, value, isTrusted)
  return markup
}
