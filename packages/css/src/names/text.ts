import type { Facts } from './facts.ts'
import { HOLE } from '../support/patterns.ts'

/** How a string is used: it goes into a class, somewhere unknown, at most to an element factory, or into no name. */
export type Use = 'class' | 'unknown' | 'selector' | 'mention'

const LONGEST_NAME = 300
const NAME = /(?:[\w\0-]|[^\0-\x7f])+/g
const FILE = /\.(?:[cm]?js|css|x?html?|json|svg|xml|txt|md|tpl|tmpl|hbs|ejs|mustache|vue)(?:[?#].*)?$/i
const TAG = /<([a-z\0][\w:\0-]*)(?=[\s/>]|$)/gi
// Not where the brackets belong to template code, as in `class="<% if (on) { %> open <% } %>"`.
const TEXT_BETWEEN_TAGS = /(?<=[^%?=\s-]>)[^<>"'{]+(?=<\/?[a-z])/gi
const REGEXP_SOURCE = /\\[dsw]|\(\?[:=!]/
// A lone `.row` is not among these, since element factories take that for a class.
const SELECTOR = /^\s*(?:>\s|\0\s+[.#>]|[.#][\w.#\0-]+(?:,|\s+[.#>+~])|\[[\w-]+[\]=~^$*|])|\s\.[\w-]+,[^]*\s\.[\w-]+$/
const CLASS_ATTRIBUTE = /(?<=\sclass=")[^"]*(?=")|(?<=\sclass=')[^']*(?=')/gi
const FUNCTION_WORD = /\s(?:the|an?|of|is|are|was|to|be|not|has|have|with|for|this|that|your?|must|cannot)\s/i

/** Notes what a string, with holes for its unknown parts, could do to a page. */
export function readText(facts: Facts, text: string, use: Use = 'unknown'): void {
  if (/^data:\S{200}/.test(text)) return
  for (const word of text.toLowerCase().match(NAME) ?? []) if (word.length < LONGEST_NAME) facts.mentions.add(word)
  if (use === 'mention') return

  if (use !== 'class') {
    const isFile = readPath(facts, text)
    if ((isFile && !/\s/.test(text)) || /^(?:https?:)?\/\/\S+$/.test(text)) return
  }
  if (/^[\w-]+$/.test(text)) facts.atoms.add(text)
  const hasMarkup = readMarkup(facts, text)
  if (use !== 'class' && !hasMarkup && (SELECTOR.test(text) || (REGEXP_SOURCE.test(text) && !/\s/.test(text)))) return
  if (use === 'selector') return readNames(facts, text, use, facts.newWords)
  if (use === 'unknown' && !hasMarkup && looksLikeProse(text)) {
    return readNames(facts, text.match(/\S*\w[-_]\w\S*/g)?.join(' ') ?? '', use, facts.words)
  }
  if (!hasMarkup) return readNames(facts, text, use, facts.words)
  const rest = text.replaceAll(TEXT_BETWEEN_TAGS, ' ').replaceAll(CLASS_ATTRIBUTE, (classes) => {
    readNames(facts, classes, 'class', facts.newWords)
    return ' '
  })
  readNames(facts, rest, use, facts.words)
}

function readNames(facts: Facts, text: string, use: Use, words: Set<string>): void {
  for (const chunk of text.split(/\s+/)) {
    // Utility classes hold almost any punctuation, while lists and markup are cut by it: take every reading.
    const readings = new Set([chunk, ...chunk.split(/["'`<>=]/), ...chunk.split('"'), ...(chunk.match(NAME) ?? [])])
    for (const name of readings) if (name && name.length < LONGEST_NAME) readName(facts, name, use, words)
  }
}

/** Notes text that may name a file, and tells whether it ends like one. */
export function readPath(facts: Facts, text: string): boolean {
  if (text.length > 2000 || /[\n<>"]/.test(text)) return false
  const isFile = FILE.test(text)
  if (isFile || /^[\w.~%@/\0-]*\w\/[\w.~%@/\0-]*(?:\?.*)?$|^\.?\/\w/.test(text)) facts.paths.add(text)
  return isFile
}

function readMarkup(facts: Facts, text: string): boolean {
  if (!/<\/?[a-z\0]/i.test(text)) return false
  for (const [, tag = ''] of text.matchAll(TAG)) createsTag(facts, tag)
  for (const [, url = ''] of text.matchAll(/=\s*["']([^"'<>]+)["']/g)) readPath(facts, url)
  if (/\scontenteditable/i.test(text)) facts.abilities.add('create-any')
  return true
}

export function createsTag(facts: Facts, tag: string): void {
  facts.abilities.add('create')
  if (tag.includes(HOLE)) {
    facts.abilities.add('create-named')
    readName(facts, tag, 'unknown', facts.words)
  } else facts.tags.add(tag.toLowerCase())
}

function looksLikeProse(text: string): boolean {
  const trimmed = text.trim()
  if (!/\S\s+\S+\s+\S/.test(trimmed) || /[{}=]/.test(trimmed)) return false
  const endsLikeSentence = /\p{L}[.!?…]$/u.test(trimmed)
  const startsLikeSentence = /^\p{Lu}\p{Ll}*\s/u.test(trimmed)
  return [endsLikeSentence, startsLikeSentence, FUNCTION_WORD.test(trimmed)].filter(Boolean).length >= 2
}

function readName(facts: Facts, name: string, use: Use, words: Set<string>): void {
  // A dangling separator is waiting for its other half, wherever the two are joined.
  const pattern = name
    .replace(/(?<=[a-z\d][-_]+)$/i, HOLE)
    .replace(/^(?=[-_]+[a-z\d])/i, HOLE)
    .replaceAll(/\0+/g, HOLE)
  if (!name.includes(HOLE)) words.add(name)
  if (!pattern.includes(HOLE)) return

  const pieces = pattern.split(HOLE)
  if (/[a-z]|[^\0-\x7f]/i.test(pattern)) {
    facts[use === 'class' ? 'classPatterns' : 'patterns'].add(pattern)
    // A hole may also be empty, or start with a space.
    for (const piece of pieces) if (piece) words.add(piece)
  } else {
    // A single dash at an end may be a minus sign.
    const joiners = pieces.filter(
      (piece, index) => /^[-_]+$/.test(piece) && (piece.length > 1 || (index > 0 && index < pieces.length - 1)),
    )
    for (const joiner of joiners) facts.joiners.add(joiner)
    if (joiners.length > 0 && use === 'class') facts.abilities.add('join-classes')
  }
}
