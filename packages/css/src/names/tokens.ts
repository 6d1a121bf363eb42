import { HOLE } from '../support/patterns.ts'
import { indexPhrases, linesOf, type Phrases } from './phrases.ts'
import { type Ability, type ApiEffects, API_EFFECTS } from './platform.ts'
import { fold, foldCase, lettersOf } from './words.ts'

/** The strings, keys and patterns in a piece of code, data or markup, from which class names could be made. Plain data, so that it can cross threads and be cached. */
export interface Tokens {
  /** The file that it comes from. */
  source: string
  /** Each string and key. */
  phrases: Phrases[]
  /** The letters of each short string, which could be joined to another. */
  parts: string[]
  /** Likewise of each key. Code is full of them, so they are not taken for the start of a name. */
  keys: string[]
  /** Names with holes in them, by `foldCase`. A double hole marks a prefix that anything may follow. */
  patterns: string[]
  /** Words as CSS would see them, in lower case: keyframes, fonts and custom properties need only be named. Also `#letters` for each id that it selects. */
  mentions: string[]
  /** Text, perhaps with holes, that may be the URL of a file. */
  paths: string[]
  /** URLs that it loads as code. */
  imports: string[]
  abilities: Ability[]
  /** The other files that were merged into it, so that a report can name one. */
  members?: Tokens[]
  /** In a server's code: whether observed evidence may pass over it, as it does over a script. */
  isLibrary?: boolean
}

const LONGEST_NAME = 300
const NAME = /[\w\0\u0080-\uffff-]+/g
const UTILITY = /[^\s"'`<>=,;(){}]*\0[^\s"'`<>=,;(){}]*/g
const LIST = /^[\p{L}\p{N}\s,|_-]+$/u
/** Not `{200,}`, which overflows the stack on megabytes of base64. */
const ENCODED = /[A-Za-z\d+/]{200}[A-Za-z\d+/]*/g
const STYLE = /<style[\s>][^]*?<\/style/gi
const PLACEHOLDER =
  /\{\{.{0,500}?\}\}|<[%?].{0,500}?[%?]>|[$#@%]?\{[^{}\n]{0,60}\}|%(?:\(\w+\)|\d\$)?[sd]|\$\w+|\[\[\w+\]\]|(?<=[a-z]-)_*[A-Z]{2}[A-Z_]*\b/g
const PATH = /^[^\s<>"']*(?:\.[a-z]\w{0,9}|\w\/[^\s<>"']*)(?:[?#].*)?$|^\.?\/\w/i
/** A file that is named in a comment, such as a library's banner, is not loaded. The spaces tell it from a glob. */
const COMMENT = /\/\*[*!]?\s[^*<"'`]*\s\*\//g
/** What may stand beside a URL in markup or CSS, where the value of an attribute needs no quotes. */
const AROUND_URL = /[\s"'`<>,()]+(?:(?:src|href)=)?/i
const LONE_WORD = /^[A-Za-z\d]{1,199}$/
const TEXT_URL = /^data:(?:text|application)\/(?:[\w.-]*script|json|xml|html|plain|css)\b/i

/** Gathers tokens, one string at a time. */
export class Collector {
  readonly imports = new Set<string>()
  readonly abilities = new Set<Ability>()
  readonly #seen = new Set<string>()
  readonly #phrases = new Set<string>()
  readonly #parts = new Set<string>()
  readonly #keys = new Set<string>()
  readonly #patterns = new Set<string>()
  readonly #mentions = new Set<string>()
  readonly #paths = new Set<string>()
  readonly #apiEffects = new Set<ApiEffects | undefined>()

  /** A string of code or data. It may be a name, a part of one, markup, CSS, a URL or more code. */
  string(text: string): void {
    if (this.#seen.has(text)) return
    this.#seen.add(text)
    if (LONE_WORD.test(text)) return this.#loneWord(text)
    if (TEXT_URL.test(text)) return void this.#paths.add(text)
    const plain = text.replaceAll(ENCODED, ' ')
    this.mention(plain)
    for (const [id] of plain.matchAll(/#[\w-]+/g)) this.#mentions.add(`#${lettersOf(id)}`)
    const shown = plain.replaceAll(STYLE, '<style>')
    this.words(shown)
    // What stands beside an unknown value is joined to it: `'btn' + size`.
    for (const piece of shown.split(HOLE)) this.part(piece)
    for (const part of new Set([shown, ...shown.replaceAll(COMMENT, ' ').split(AROUND_URL)])) this.path(part)
    // A lone word may be a computed key. Among others, it counts where they look like code.
    for (const [word] of shown.matchAll(/^\w+$|(?<=\.)\w+|\b\w+(?=[(.])|contenteditable/gi)) this.uses(word, true)
  }

  /** Text that is only ever read, such as that of a page. */
  words(text: string): void {
    if (text.includes(HOLE)) for (const piece of text.split(HOLE)) this.#phrases.add(fold(piece))
    else this.#phrases.add(fold(text))
    if (!/[-_\0{%$<[]/.test(text)) return
    const template = /[{%$<[]|-[A-Z_]/.test(text) ? text.replaceAll(PLACEHOLDER, HOLE) : text
    for (const version of template === text ? [text] : [text, template]) {
      if (!/\0|[-_](?![a-z\d])|(?<![a-z\d])[-_]/i.test(version)) continue
      for (const name of version.match(NAME) ?? []) this.#pattern(name)
      // Utility classes hold almost any punctuation.
      if (version.includes(HOLE))
        for (const name of version.split(/\s/))
          if (name.length < LONGEST_NAME) for (const part of name.match(UTILITY) ?? []) this.#pattern(part)
    }
  }

  /** A word, or a list of them. */
  part(text: string): void {
    if (text.length > LONGEST_NAME || !LIST.test(text)) return
    for (const part of new Set([text, ...text.split(/[\s,|]+/)])) this.#parts.add(lettersOf(part))
  }

  /** The start of a name, however short, which anything may follow. */
  prefix(text: string): void {
    if (/^[a-z]{2,}$/i.test(text)) this.#patterns.add(foldCase(text) + HOLE + HOLE)
  }

  key(name: string): void {
    this.#keys.add(name)
    // A handler is named after its event's type.
    if (name.startsWith('on')) this.#keys.add(name.slice(2))
  }

  /** The declarations of a `style` attribute, whose values code may read. */
  css(text: string): void {
    this.mention(text)
    for (const [value] of text.matchAll(/(?<=:)[^;]+/g)) this.#phrases.add(fold(value))
  }

  mention(text: string): void {
    for (const word of text.toLowerCase().match(NAME) ?? []) if (word.length < LONGEST_NAME) this.#mentions.add(word)
  }

  /** `isUrl`: it is known to be one, whatever it looks like. */
  path(text: string, isUrl = false): void {
    if (text.length < 2000 && !/[\n<>"]/.test(text) && (isUrl || PATH.test(text.replaceAll(' ', '_'))))
      this.#paths.add(text)
  }

  /** The name of something that the platform may supply. */
  uses(name: string, isRead: boolean): void {
    this.#apiEffects.add(API_EFFECTS.named.get(name))
    if (isRead) this.#apiEffects.add(API_EFFECTS.read.get(name))
  }

  finish(source: string, given: Ability[] = []): Tokens {
    const apiEffects = [...this.#apiEffects].filter((effects) => effects !== undefined)
    const keys = [...this.#keys, ...apiEffects.flatMap(({ words }) => words)]
    return {
      source,
      phrases: [indexPhrases([...this.#phrases, ...keys.map(fold)])],
      parts: [...this.#parts],
      keys: keys.map(lettersOf),
      patterns: [...this.#patterns],
      mentions: [...this.#mentions],
      paths: [...this.#paths],
      imports: [...this.imports],
      abilities: [...new Set([...given, ...this.abilities, ...apiEffects.flatMap(({ abilities }) => abilities)])],
    }
  }

  /** What `string` does with a text of letters and digits only. Most strings are such, and need none of its searches. */
  #loneWord(word: string): void {
    const folded = fold(word)
    this.#mentions.add(word.toLowerCase())
    this.#phrases.add(folded)
    this.#parts.add(folded.replaceAll(' ', ''))
    this.uses(word, true)
  }

  #pattern(name: string): void {
    // A dangling separator is waiting for its other half, wherever the two are joined. `_WORD_` is a marker.
    if (/^_.*_$/.test(name)) return
    const open = name.replace(/[-_]$/, `$&${HOLE}`).replace(/^[-_]/, `${HOLE}$&`)
    if (!open.includes(HOLE) || open.length > LONGEST_NAME) return
    if (!/\p{L}/u.test(open)) {
      if (/\0_*-[-_]*\0/.test(name)) this.abilities.add('join-with-dash')
      if (/\0-*_[-_]*\0/.test(name)) this.abilities.add('join-with-underscore')
      return
    }
    // A constant such as `STATE_` is likely to be reshaped.
    for (const version of /\p{Ll}/u.test(open) ? [open] : [open, open.replaceAll('_', '-')])
      this.#patterns.add(foldCase(version).replaceAll(/\0+/g, HOLE))
  }
}

/** Tokens of abilities alone. */
export const ableTo = (source: string, ...abilities: Ability[]): Tokens => new Collector().finish(source, abilities)

/** The same tokens, for code that can cut them into words and put those together again. */
export function inPieces(tokens: Tokens): Tokens {
  const parts = [...new Set(linesOf(tokens.phrases).flatMap((line) => line.split(' ')))]
  return { ...tokens, parts, abilities: ['join-with-dash', 'join-with-underscore'] }
}

export function merge(source: string, all: Iterable<Tokens>): Tokens {
  const parts = [...new Set(all)]
  const union = <T>(pick: (part: Tokens) => T[]): T[] => {
    const items = new Set<T>()
    for (const part of parts) for (const item of pick(part)) items.add(item)
    return [...items]
  }
  return {
    source,
    phrases: union(({ phrases }) => phrases),
    parts: union((part) => part.parts),
    keys: union(({ keys }) => keys),
    patterns: union(({ patterns }) => patterns),
    mentions: union(({ mentions }) => mentions),
    paths: union(({ paths }) => paths),
    imports: union(({ imports }) => imports),
    abilities: union(({ abilities }) => abilities),
    members: union((part) => part.members ?? [part]).filter((part) => part.source && part.source !== source),
  }
}
