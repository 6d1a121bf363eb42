/** Attributes in which a `javascript:` URL runs. The last three set such an attribute from an SVG animation. */
export const urlAttributes = /^(?:href|xlink:href|src|action|formaction|data|to|from|values)$/

/** What takes the place of a value that would make such a URL. It leads nowhere. */
export const blockedUrl = 'about:invalid'

/** Follows one attribute's value, which may be written in many parts, until its scheme is known. */
export class UrlScheme {
  /** `values` holds several URLs. */
  readonly #isList: boolean
  /** What has been written, while it could still become `javascript:`. */
  #start: string | undefined = ''
  #hasValue = false
  /** Whether the template itself has written `javascript:`, so that all the rest is code. */
  isScript = false

  constructor(attribute: string) {
    this.#isList = attribute === 'values'
  }

  /** Takes the next part of the URL. False if it is not to be written, as a value has helped to make it a script. */
  accepts(text: string, isValue: boolean): boolean {
    // A value's `&` is escaped, and starts no character reference.
    const written = isValue ? text.replaceAll('&', '?') : text
    if (!this.#isList) return this.#accepts(written, isValue)
    return written.split(';').every((item, index) => {
      if (index > 0) this.#start = ''
      return this.#accepts(item, isValue)
    })
  }

  #accepts(text: string, isValue: boolean): boolean {
    if (this.#start === undefined) return true
    this.#hasValue ||= isValue
    const whole = this.#start + text
    this.#start = undefined
    if (!mayBeScript.test(whole)) return true

    const url = whole.replace(ignoredByBrowsers, '').toLowerCase()
    const letters = /^[a-z]*/.exec(url)![0]
    const rest = url.slice(letters.length)
    if (!'javascript'.startsWith(letters)) return true
    if (/^(?:&[a-z]*)?$/.test(rest)) this.#start = url
    const isScript = url.startsWith('javascript:')
    if (this.#hasValue) return !isScript && !characterReference.test(rest)
    this.isScript = isScript
    return true
  }
}

// oxlint-disable no-control-regex -- https://url.spec.whatwg.org/#concept-basic-url-parser
const mayBeScript = /^(?:[\0- j&]|$)/i
const ignoredByBrowsers = /^[\0- ]+|[\t\n\r]/g
/** After an `&` of the template, a value could spell the rest of the scheme with these. */
const characterReference = /^&(?:#|tab;|newline;|colon;)/
