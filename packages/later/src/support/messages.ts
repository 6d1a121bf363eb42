import { prefixed, UnladenError } from '#shared/support/messages'

const placed = (where: string | undefined, text: string): string => (where ? `${where}: ${text}` : text)

export const message = (where: string | undefined, text: string): string => prefixed(placed(where, text), 'later')

export class LaterError extends UnladenError {
  constructor(where: string | undefined, text: string) {
    super(placed(where, text), undefined, 'later')
  }
}

/** @param cause What pages share that get this warning for the same reason. By default, the text. */
export type Warn = (where: string, text: string, cause?: string) => void
