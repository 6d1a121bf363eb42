import { createHash } from 'node:crypto'

export type Algorithm = 'sha256' | 'sha384' | 'sha512'

/** A hash in the form that `integrity` and CSP share. */
export const sriHash = (algorithm: Algorithm, content: string | Uint8Array): string =>
  `${algorithm}-${createHash(algorithm).update(content).digest('base64')}`

/** A short key that is safe in a file name. */
export const shortHash = (content: string): string => createHash('sha256').update(content).digest('hex').slice(0, 10)
