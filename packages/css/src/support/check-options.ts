import { checkOptions as check, type OptionRule } from '#shared/support/options'
import { UnladenError } from './error.ts'

export type { OptionRule }

export const checkOptions = (options: unknown, rules: Record<string, OptionRule>): void =>
  check(options, rules, (text) => new UnladenError(text))
