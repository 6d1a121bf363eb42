import * as messages from '#shared/support/messages'

export { causeOf } from '#shared/support/messages'

export const prefixed = (message: string): string => messages.prefixed(message, 'css')

export class UnladenError extends messages.UnladenError {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options, 'css')
  }
}

/** For a `catch` whose failure does not matter, such as that of a message to a page that has closed. */
export const ignore = (): void => undefined
