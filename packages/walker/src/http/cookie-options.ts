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
  const needsSecure = /^__(?:Host|Http|Secure)-/i.test(name) || /none/i.test(given.sameSite ?? '') || given.partitioned
  return {
    ...given,
    // Without the last slash, or it would not be sent to `/app` itself.
    path: given.path ?? (/^__Host-/i.test(name) || base === '/' ? '/' : base.slice(0, -1)),
    httpOnly: given.httpOnly ?? true,
    secure: given.secure ?? (needsSecure || !isLocal(origin)),
    sameSite: given.sameSite ?? 'lax',
  }
}

/** Why browsers would drop a cookie with these options, if they would. */
export function whyDropped(name: string, options: CookieOptions): string | undefined {
  const prefix = /^__(?:Host-Http|Host|Http|Secure)-/i.exec(name)?.[0]
  if (prefix && /^__Host-/i.test(prefix)) {
    if (options.domain) return `a \`${prefix}\` cookie that has a \`domain\``
    if (options.path !== '/') return `a \`${prefix}\` cookie whose \`path\` is not '/'`
  }
  if (prefix && /Http-$/i.test(prefix) && !options.httpOnly) return `a \`${prefix}\` cookie with \`httpOnly: false\``
  if (options.secure) return undefined
  if (prefix) return `a \`${prefix}\` cookie with \`secure: false\``
  if (options.partitioned) return 'a `partitioned` cookie with `secure: false`'
  return /none/i.test(options.sameSite ?? '') ? "a cookie with `sameSite: 'none'` and `secure: false`" : undefined
}
