import { distance } from 'fastest-levenshtein'

export const message = (where: string | undefined, text: string): string =>
  `[unladen:later] ${where ? `${where}: ` : ''}${text}`

export class LaterError extends Error {
  override name = 'LaterError'

  constructor(where: string | undefined, text: string) {
    super(message(where, text))
  }
}

/** @param cause What pages share that get this warning for the same reason. By default, the text. */
export type Warn = (where: string, text: string, cause?: string) => void

export const quoteAll = (words: Iterable<string>): string => [...words].map((word) => `\`${word}\``).join(', ')

/** Names the near miss, or returns nothing if no known word is close. */
export function didYouMean(word: string, known: Iterable<string>): string | undefined {
  const [best] = [...known]
    .map((candidate) => ({ candidate, steps: distance(word.toLowerCase(), candidate.toLowerCase()) }))
    .sort((a, b) => a.steps - b.steps)
  return best && best.steps <= Math.max(2, word.length / 3) ? `Did you mean \`${best.candidate}\`?` : undefined
}

export const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))
