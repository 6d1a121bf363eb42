const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }
const toEntity = (character: string) => entities[character] ?? `&#${character.charCodeAt(0)};`

/** What a value may not hold in each kind of place, besides what it may hold in none. */
export const hazards = {
  /** In a tag but outside quotes, where a space ends the value. */
  bare: '[`=/\\t\\n\\f\\r ]',
  /** After `<`, where anything but a plain name has to stay text. */
  tagStart: '^(?![\\w:.-]*$)[a-zA-Z!/?]',
  /** After `<` in a script or the like. */
  rawStart: '^[/!]',
  /** After a part of such an element's end tag. */
  rawEnd: '^[\\t-~]',
  /** Where a `>` of the template could follow. */
  comment: '[-!\\]]$',
}

export type Escape = (text: string) => string
const escapes = new Map<string, Escape>()

export function escapeFor(...patterns: string[]): Escape {
  if (patterns.length === 0) return escape
  const source = [special.source, ...new Set(patterns)].join('|')
  if (!escapes.has(source)) {
    const [any, all] = [new RegExp(source), new RegExp(source, 'g')]
    escapes.set(source, (text) => (any.test(text) ? text.replace(all, toEntity) : text))
  }
  return escapes.get(source)!
}

export const toUnicodeEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** What code needs to call, to assign or to leave a string. Within a string, the escape of each means the same. */
const codeCharacters = /[$()*+;=\\^`{|}~\n\r\u2028\u2029]/g

/** For a value in a script: it stays text between quotes, and cannot run outside them. */
export const inScript =
  (forMarkup: Escape): Escape =>
  (text) =>
    forMarkup(text.replace(codeCharacters, toUnicodeEscape))

const special = /[&<>"']/g

/** For text, and for an attribute's value in quotes. Most values go through this, and `replace` takes twice as long. */
export function escape(text: string): string {
  let result = ''
  let done = 0
  for (special.lastIndex = 0; special.test(text); done = special.lastIndex) {
    const index = special.lastIndex - 1
    result += text.slice(done, index) + entities[text[index]!]
  }
  return done === 0 ? text : result + text.slice(done)
}
