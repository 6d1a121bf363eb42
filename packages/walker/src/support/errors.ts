import { statusText } from './status.ts'

/** A mistake in how walker is used. The message reads `where: cause. Remedy.` */
export class WalkerError extends Error {
  override name = 'WalkerError'

  constructor(text: string, options?: ErrorOptions) {
    super(message(text), options)
  }
}

export const message = (text: string) => `[unladen:walker] ${text}`

export const reasonOf = (error: unknown) => (error instanceof Error ? error.message : String(error))

// The site may be bundled with its own copy of this package, so values are known by a shared symbol, not by class.
const expected = Symbol.for('unladen.walker.httpError')

/** What `httpError()` makes. In an error view, `error instanceof HttpError` tells it from a fault. */
export class HttpError extends Error {
  readonly status: number

  constructor(status: number, detail?: string) {
    if (!isErrorStatus(status)) {
      throw new WalkerError(`httpError(): ${status} is not an error status. Pass a number from 400 to 599.`)
    }
    super(detail ?? statusText(status))
    this.status = status
    Object.assign(this, { [expected]: true })
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === HttpError ? isHttpError(value) : Function.prototype[Symbol.hasInstance].call(this, value)
  }
}

/** An error to throw from a view or lookup. It is answered by the error view for `status`, and not logged. */
export const httpError = (status: number, detail?: string): HttpError => new HttpError(status, detail)

export const isHttpError = (value: unknown): value is HttpError => expected in Object(value)

export const isErrorStatus = (value: unknown) => Number.isInteger(value) && Number(value) >= 400 && Number(value) < 600
