import { WalkerError } from '../support/errors.ts'
import { isLeftOutWhenEmpty, isOffWhenZero, keepsFalse } from './attributes.ts'
import { type Quoting, type Piece, type Step, stepOf } from './piece.ts'
import { pageStart, placeAfter } from './place.ts'
import { blockedUrl, UrlScheme } from './script-url.ts'

/** A part of a page that is not there yet. */
export interface Pending {
  readonly kind: 'pending'
  readonly source: PromiseLike<unknown> | AsyncIterable<unknown>
  readonly isTrusted: boolean
}

/** A string is a value, to be escaped. JSON is safe between tags, but its quotes would end an attribute. */
export type Part =
  | string
  | number
  | bigint
  | boolean
  | null
  | Piece
  | Pending
  | { readonly kind: 'json'; readonly text: string }
  | { readonly kind: 'nested'; readonly parts: readonly Part[] }

interface Frame {
  readonly parts: readonly Part[]
  index: number
  quoting: Quoting
}

const runsAsCode = (where: string) =>
  new WalkerError(
    `html: a string in ${where} could run as code. Write \${scriptJson(value)}, with no quotes around it, ` +
      'or put it in a `data-` attribute. For code of your own, use raw().',
  )

/** Turns parts into text. It follows the page as a browser will read it, across templates, to escape each value. */
export class Writer {
  /** A stack of its own, because a list that is folded into a template nests as deep as it is long. */
  readonly #frames: Frame[] = []
  #text = ''
  #place = pageStart
  /** The start of an attribute, held back until its value shows whether it is wanted. */
  #opening = ''
  #isAbsent = false
  readonly #scheme = new UrlScheme()

  constructor(parts: readonly Part[]) {
    this.insert(parts)
  }

  /** Has `parts` written next. */
  insert(parts: readonly Part[]): void {
    // A source that yields for ever would otherwise leave a finished frame behind for each item.
    const top = this.#frames.at(-1)
    if (top && top.index === top.parts.length) this.#frames.pop()
    this.#frames.push({ parts, index: 0, quoting: this.#place.attribute?.quote ? 'inner' : 'plain' })
  }

  /** Writes up to the next pending part and returns that, or up to the end. */
  write(): Pending | undefined {
    const frames = this.#frames
    while (frames.length > 0) {
      const frame = frames[frames.length - 1]!
      const part = frame.parts[frame.index++]
      if (part === undefined) frames.pop()
      else if (typeof part === 'string') this.#writeString(part)
      else if (part === 0) this.#writeZero()
      else if (part === null || part === false) this.#writeAbsent(part)
      else if (typeof part !== 'object') this.#writeValue(String(part))
      else if (part.kind === 'nested') this.insert(part.parts)
      else if (part.kind === 'pending') return part
      else if (part.kind === 'json') this.#writeJson(part.text)
      else this.#writePiece(part, frame)
    }
    return undefined
  }

  /** What has been written since the last call. */
  take(): string {
    const text = this.#text
    this.#text = ''
    return text
  }

  /** Gives up the parts that have not been written. */
  abandon(): Part[] {
    return this.#frames.splice(0).flatMap(({ parts, index }) => parts.slice(index))
  }

  #writeString(value: string): void {
    const { handler, url } = this.#place
    if (handler) throw runsAsCode(`the \`${handler.name}\` attribute`)
    if (url && this.#scheme.isScript) throw runsAsCode('a `javascript:` URL')
    this.#writeValue(!url || this.#scheme.accepts(value, true) ? value : blockedUrl)
  }

  /** Follows the template's own text through URLs. False if it would end a scheme that a value has begun. */
  #followUrl({ urlPart, staysInUrl, place: { url } }: Step): boolean {
    const isAccepted = !urlPart || this.#scheme.accepts(urlPart, false)
    if (url && !staysInUrl) this.#scheme.begin(url.name, url.value)
    return isAccepted
  }

  #writeValue(value: string): void {
    const { escape, dropsBreak, isInTag, attribute } = this.#place
    const text = escape(value)
    if (!isInTag || attribute) return this.#add(dropsBreak && /^[\r\n]/.test(text) ? `\n${text}` : text)
    // It may be the name in `${name}="${value}"`.
    this.#open()
    this.#opening = text
    this.#isAbsent = false
    this.#place = placeAfter(this.#place, text)
  }

  #writeJson(json: string): void {
    const { isInTag, escape, url } = this.#place
    // A `javascript:` URL is percent-decoded before it runs, which would make a quote of `%22`.
    const text = url && this.#scheme.isScript ? json.replaceAll('%', '\\u0025') : json
    this.#add(isInTag ? escape(text) : text)
  }

  /** SQLite and MySQL give 0 for false. */
  #writeZero(): void {
    const { attribute } = this.#place
    if (attribute && this.#opening && isOffWhenZero(attribute.name)) this.#isAbsent = true
    else this.#writeValue('0')
  }

  #writeAbsent(value: false | null): void {
    const { attribute } = this.#place
    if (!attribute) return
    if (value === false && keepsFalse(attribute.name, this.#opening !== '')) this.#writeValue('false')
    else if (isLeftOutWhenEmpty(attribute.name)) this.#isAbsent = true
  }

  #add(text: string): void {
    if (this.#opening) this.#open()
    this.#text += text
    if (!this.#place.isSteady) this.#place = placeAfter(this.#place, text)
  }

  #open(): void {
    this.#text += this.#opening
    this.#opening = ''
  }

  #writePiece(piece: Piece, frame: Frame): void {
    const step = stepOf(piece, this.#place, piece.kind === 'raw' ? 'plain' : frame.quoting)
    let { text, opening } = step
    if (!this.#followUrl(step)) text = `${blockedUrl}#${text}`
    if (step.followsName && this.#opening.toLowerCase() === step.place.attribute!.name) {
      opening = this.#opening + text
      text = ''
    } else if (this.#opening && (text || opening)) {
      if (!this.#isAbsent || text[0] !== this.#opening.at(-1)) this.#open()
      // The space before the attribute goes with it, unless what follows needs one.
      else text = (/^.[\s>]/.test(text + opening) ? '' : ' ') + text.slice(1)
      this.#opening = ''
    }
    this.#text += text
    this.#place = step.place
    if (opening) {
      this.#opening = opening
      this.#isAbsent = false
    }
    if (step.owesQuote) frame.quoting = 'owed'
    else if (step.quoting === 'owed') frame.quoting = 'plain'
  }
}
