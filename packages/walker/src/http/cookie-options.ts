import { aBoolean, isString, type Rule } from '../support/options.ts'

export interface CookieOptions {
  /**
   * Seconds for which it lasts.
   * @default until the browser is closed
   */
  maxAge?: number
  expires?: Date
  /** @default the site's base */
  path?: string
  /** @default this host alone */
  domain?: string
  /** @default true */
  httpOnly?: boolean
  /** @default true, except over plain HTTP to localhost, a `.local` name or an IP address */
  secure?: boolean
  /** @default 'lax' */
  sameSite?: 'lax' | 'strict' | 'none'
  partitioned?: boolean
}

export const cookieRules: Record<keyof CookieOptions, Rule> = {
  maxAge: ['a whole number of seconds', Number.isInteger],
  expires: ['a Date', (value) => value instanceof Date && !Number.isNaN(value.getTime())],
  path: ["a path such as '/'", (value) => isString(value) && value.startsWith('/')],
  domain: ["a domain such as 'example.org'", isString],
  httpOnly: aBoolean,
  secure: aBoolean,
  sameSite: ["'lax', 'strict' or 'none'", (value) => isString(value) && /^(?:lax|strict|none)$/i.test(value)],
  partitioned: aBoolean,
}

/** Where a site is tried out. Elsewhere plain HTTP more likely means a proxy that has ended TLS. */
const isLocal = (origin: string) => /^http:\/\/(?:(?:.+\.)?localhost|.+\.local|[\d.]+|\[.*\])(?::\d*)?$/i.test(origin)

export function withDefaults(name: string, given: CookieOptions, base: string, origin: string): CookieOptions {
  // Browsers drop these cookies unless they are secure.
  const needsSecure = /^__(?:Host|Secure)-/i.test(name) || /none/i.test(given.sameSite ?? '') || given.partitioned
  return {
    ...given,
    // Without the last slash, or it would not be sent to `/app` itself.
    path: given.path ?? (/^__Host-/i.test(name) || base === '/' ? '/' : base.slice(0, -1)),
    httpOnly: given.httpOnly ?? true,
    secure: given.secure ?? (needsSecure || !isLocal(origin)),
    sameSite: given.sameSite ?? 'lax',
  }
}
