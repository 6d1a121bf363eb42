/** Gives a message the form that all of the suite's messages share. */
export const prefixed = (message: string): string => `[unladen:css] ${message}`

/** A fault that the user can fix. Its message says where, why, and what to do. */
export class UnladenError extends Error {
  override name = 'UnladenError'

  constructor(message: string, options?: ErrorOptions) {
    super(prefixed(message), options)
  }
}

/** The first line of whatever was thrown: Playwright appends a call log that would bury the cause. */
export const causeOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).split('\n')[0] ?? ''

/** For a `catch` whose failure does not matter, such as that of a message to a page that has closed. */
export const ignore = (): void => undefined
