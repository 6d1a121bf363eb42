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

export interface HttpError extends Error {
  readonly status: number
}

/** An error to throw from a view or lookup. It is answered by the error view for `status`, and not logged. */
export function httpError(status: number, detail?: string): HttpError {
  if (!isErrorStatus(status)) {
    throw new WalkerError(`httpError(): ${status} is not an error status. Pass a number from 400 to 599.`)
  }
  return Object.assign(new Error(detail ?? statusText(status)), { status, [expected]: true })
}

export const isHttpError = (value: unknown): value is HttpError => expected in Object(value)

export const isErrorStatus = (value: unknown) => Number.isInteger(value) && Number(value) >= 400 && Number(value) < 600

const statusTexts: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  414: 'URI Too Long',
  500: 'Internal Server Error',
}

export const statusText = (status: number) => statusTexts[status] ?? `Error ${status}`
