// Not `process.env`, which Vite replaces with an empty object when `ssr.target` is 'webworker'.
import { env } from 'node:process'
import { WalkerError } from '../support/errors.ts'
import type { NodeHandlerOptions } from './handler.ts'

/** The settings that the built server and the built handler share. */
export const handlerOptionsFromEnv = (): NodeHandlerOptions => ({
  origin: env.ORIGIN || undefined,
  compress: numberFrom('COMPRESS_PAGES', 1, 1) === 1,
})

export function numberFrom(variable: string, fallback: number, max: number): number {
  const text = env[variable]
  if (!text) return fallback
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text)
  throw new WalkerError(`${variable} is ${JSON.stringify(text)}. Set it to a whole number up to ${max}.`)
}
