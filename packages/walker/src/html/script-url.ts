/** Attributes in which a `javascript:` URL runs. The last three set such an attribute from an SVG animation. */
export const urlAttributes = /^(?:href|xlink:href|src|action|formaction|data|to|from|values)$/

/** What takes the place of a value that would make such a URL. It leads nowhere. */
export const blockedUrl = 'about:invalid'

/** Follows an attribute's value, which may be written in many parts, until its scheme is known. */
export class UrlScheme {
  /** `values` holds several URLs. */
  #isList = false
  /** What has been written, while it could still become `javascript:`. */
  #start: string | undefined = ''
  #hasValue = false
  /** Whether the template itself has written `javascript:`, so that all the rest is code. */
  isScript = false

  /** Starts on another attribute, with the text that the template has written in it so far. */
  begin(attribute: string, text: string): void {
    this.#isList = attribute === 'values'
    this.#start = ''
    this.#hasValue = false
    this.isScript = false
    if (text) this.accepts(text, false)
  }

  /** Takes the next part of the URL. False if it is not to be written, as a value has helped to make it a script. */
  accepts(text: string, isValue: boolean): boolean {
    if (!this.#isList) return this.#accepts(text, isValue)
    return text.split(';').every((item, index) => {
      if (index > 0) this.#start = ''
      return this.#accepts(item, isValue)
    })
  }

  #accepts(text: string, isValue: boolean): boolean {
    const start = this.#start
    if (start === undefined) return true
    this.#hasValue ||= isValue
    this.#start = undefined
    // Nearly every URL is decided by its first character.
    const first = start[0] ?? text[0] ?? ' '
    if (first > ' ' && first !== 'j' && first !== 'J' && first !== '&') return true

    // A value's `&` is escaped, and starts no character reference.
    const whole = start + (isValue ? text.replaceAll('&', '?') : text)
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

// oxlint-disable-next-line no-control-regex -- https://url.spec.whatwg.org/#concept-basic-url-parser
const ignoredByBrowsers = /^[\0- ]+|[\t\n\r]/g
/** After an `&` of the template, a value could spell the rest of the scheme with these. */
const characterReference = /^&(?:#|tab;|newline;|colon;)/
