import { sriHashOf } from '#shared/support/hash'

type Kind = 'style' | 'script'

const allowsAllInline = (directive: string): boolean =>
  /'unsafe-inline'/i.test(directive) && !/'(?:nonce-|sha\d+-|strict-dynamic)/i.test(directive)

/** A Content Security Policy, which can be widened by the hash of what we add to its page. */
export class Policy {
  readonly #directives: string[]

  constructor(text: string) {
    this.#directives = text.split(';')
  }

  restricts(kind: Kind): boolean {
    return this.#governing(kind).length > 0
  }

  forbids(kind: Kind): boolean {
    return this.#governing(kind).some((index) => /'none'/i.test(this.#directives[index] ?? ''))
  }

  /** Whether a file of the site itself may be loaded. */
  allowsOwn(kind: Kind): boolean {
    return this.#governing(kind).every((index) => {
      const directive = this.#directives[index] ?? ''
      if (/'nonce-/i.test(directive)) return true
      // For scripts, `'strict-dynamic'` switches every host off.
      if (kind === 'script' && /'strict-dynamic'/i.test(directive)) return false
      return /'self'|\s(?:\*|https?:)(?:\s|$)/i.test(directive)
    })
  }

  /** Whether inline code is allowed without a nonce or a hash. */
  allowsInline(kind: Kind): boolean {
    return this.#governing(kind).every((index) => allowsAllInline(this.#directives[index] ?? ''))
  }

  /** Whether the inline script or style with this hash is allowed. */
  allowsHash(kind: Kind, hash: string): boolean {
    return this.#lacking(kind, hash).length === 0
  }

  allow(kind: Kind, text: string): void {
    this.allowHash(kind, sriHashOf(text))
  }

  allowHash(kind: Kind, hash: string): void {
    for (const index of this.#lacking(kind, hash))
      this.#directives[index] = `${this.#directives[index]?.trimEnd()} '${hash}'`
  }

  toString(): string {
    return this.#directives.join(';')
  }

  #lacking(kind: Kind, hash: string): number[] {
    return this.#governing(kind).filter((index) => {
      const directive = this.#directives[index] ?? ''
      // A hash would switch `'unsafe-inline'` off for the rest of the page.
      return !allowsAllInline(directive) && !directive.includes(`'${hash}'`)
    })
  }

  /** Older browsers do not know the `-elem` directive, so the one behind it counts too. */
  #governing(kind: Kind): number[] {
    const find = (name: string): number =>
      this.#directives.findIndex((directive) => directive.trim().toLowerCase().split(/\s/)[0] === name)
    const general = find(`${kind}-src`)
    return [find(`${kind}-src-elem`), general === -1 ? find('default-src') : general].filter((index) => index !== -1)
  }
}
