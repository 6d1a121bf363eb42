import { parseCookie, stringifySetCookie } from 'cookie'
import { type Awaitable, isPromise } from '../support/awaitable.ts'
import { reasonOf, WalkerError } from '../support/errors.ts'
import { checkOptions, isString, show } from '../support/options.ts'
import { type CookieOptions, cookieRules, whyDropped, withDefaults } from './cookie-options.ts'
import { sign, signatureLength, verify } from './signature.ts'

/** The cookies of a request. What is set here is sent with whatever response it gets, and is read back meanwhile. */
export interface Cookies {
  get(name: string): string | undefined
  set(name: string, value: string, options?: CookieOptions): void
  /** The value of a signed cookie, unless it was changed or has expired. */
  getSigned(name: string): Promise<string | undefined>
  /** Sets a cookie that the visitor can read, but neither change nor keep beyond its time. Needs the site's `secret`. */
  setSigned(name: string, value: string, options?: CookieOptions): void
  /** Takes the `path` and `domain` with which it was set. */
  delete(name: string, options?: CookieOptions): void
}

export interface CookieSource {
  readonly base: string
  readonly origin: string
  readonly secrets: readonly string[]
  readonly cookieHeader: string
}

/** Browsers drop a cookie whose name and value are longer. */
const maxLength = 4096

export class CookieJar implements Cookies {
  readonly #source: CookieSource
  #received: Record<string, string | undefined> | undefined
  #changed: Map<string, { value: string | undefined; isSigned: boolean }> | undefined
  /** By name, domain and path, which together make a cookie. */
  #lines: Map<string, Awaitable<string>> | undefined
  #isSent = false

  constructor(source: CookieSource) {
    this.#source = source
  }

  get hasChanges(): boolean {
    return this.#lines !== undefined
  }

  get(name: string): string | undefined {
    const changed = this.#changed?.get(name)
    return changed ? changed.value : (this.#received ??= parseCookie(this.#source.cookieHeader))[name]
  }

  async getSigned(name: string): Promise<string | undefined> {
    const secrets = this.#secrets('getSigned')
    const value = this.get(name)
    return value === undefined || this.#changed?.get(name)?.isSigned ? value : verify(secrets, name, value)
  }

  set(name: string, value: string, options: CookieOptions = {}): void {
    this.#write('set', name, value, options)
  }

  setSigned(name: string, value: string, options: CookieOptions = {}): void {
    this.#write('setSigned', name, value, options, this.#secrets('setSigned')[0])
  }

  delete(name: string, options: CookieOptions = {}): void {
    this.#write('delete', name, '', { ...options, maxAge: 0, expires: undefined })
  }

  /** The Set-Cookie lines, if there are any. None can be added after this. */
  close(): Awaitable<string[]> | undefined {
    this.#isSent = true
    if (!this.#lines) return undefined
    const lines = [...this.#lines.values()]
    return lines.some(isPromise) ? Promise.all(lines) : (lines as string[])
  }

  #secrets(method: string): readonly string[] {
    const { secrets } = this.#source
    if (secrets.length > 0) return secrets
    throw new WalkerError(
      `cookies.${method}(): the site has no secret to sign with. Give createSite() a \`secret\`. ` +
        'If that comes from .env, start the built server with `node --env-file=.env`.',
    )
  }

  #write(method: string, name: string, value: string, given: CookieOptions, secret?: string): void {
    const where = `cookies.${method}(${show(name)})`
    checkOptions(where, given, cookieRules)
    if (!isString(name) || !isString(value))
      throw new WalkerError(`${where}: the value is ${show(value)}. Pass strings.`)
    if (this.#isSent) throw new WalkerError(`${where}: the headers have been sent. Set it before the view returns.`)

    const options = withDefaults(name, given, this.#source.base, this.#source.origin)
    const dropped = whyDropped(name, options)
    if (dropped) throw new WalkerError(`${where}: browsers drop ${dropped}. Leave that option out.`)
    const toLine = (text: string) => stringifySetCookie(name, text, options)
    let line: Awaitable<string>
    try {
      line = toLine(value)
    } catch (cause) {
      throw new WalkerError(`${where}: ${reasonOf(cause)}. Use ASCII without spaces, \`=\` or \`;\` there.`, { cause })
    }
    if (line.indexOf(';') + (secret ? signatureLength : 0) > maxLength) {
      throw new WalkerError(`${where}: it is over ${maxLength} bytes, and browsers would drop it. Store less in it.`)
    }
    const expiry = options.maxAge === undefined ? options.expires?.getTime() : Date.now() + options.maxAge * 1000
    if (secret) line = sign(secret, name, value, expiry).then(toLine)

    const isGone = expiry !== undefined && expiry <= Date.now()
    ;(this.#changed ??= new Map()).set(name, { value: isGone ? undefined : value, isSigned: secret !== undefined })
    ;(this.#lines ??= new Map()).set(`${name};${options.domain};${options.path}`, line)
  }
}
