// Searches the text of all of a site's code, whether or not a page is known to run it.
import { isUtf8 } from 'node:buffer'
import { posix } from 'node:path'
import { decode } from '#shared/site/encoding'
import { isPagePath, isScriptPath, type Site } from './site.ts'

const NOT_ASCII = /[^\0-\x7f]/
const INLINE_CODE = /<script\b[^]*?<\/script|\son[a-z]+\s*=\s*(?:"[^"]*"|'[^']*')/gi
/** As in `[href$="theme.css"]`, `href.endsWith('.css')` and `/\.css$/.test(href)`. The group is the ending, if it is plain. */
const TESTS_ENDING =
  /(?:href\s*\$=\s*\\?["']?|href\S{0,3}\.endsWith\(\s*["'`])([\w./-]*css)|css\$\/i?\.test\([\w$.]*href/g

export interface CodeSearch {
  /** For each word that was found, the first file whose code has it. */
  found: Map<string, string>
  /** The endings by which code tells the URL of a stylesheet, each with a file that does so. */
  endings: Map<string, string>
}

/** The ways in which code may write the name of a file. */
export function spellingsOf(path: string): string[] {
  const name = posix.basename(path)
  return [name, encodeURI(name), name.replaceAll('.', '\\.')]
}

/** @param counts Whether a word counts at this place in some code. */
export function searchCode(
  site: Site,
  words: string[],
  counts?: (word: string, code: string, index: number) => boolean,
): CodeSearch {
  const search: CodeSearch = { found: new Map(), endings: new Map() }
  if (words.length === 0) return search
  const escaped = [...new Set(words)].map((word) => word.replaceAll(/[^\w-]/g, '\\$&'))
  const pattern = new RegExp(`(?<![\\w.-])(?:${escaped.join('|')})(?![\\w-]|\\.\\w)`, 'g')
  const areAscii = !words.some((word) => NOT_ASCII.test(word))
  const areSheets = words.every((word) => /css$/i.test(word))
  for (const path of site.files) {
    for (const code of codeIn(site, path, areAscii)) {
      if (areSheets && !/\.css(?![\w(])|css\$|\$=/i.test(code)) continue
      for (const [, ending = 'css'] of code.matchAll(TESTS_ENDING)) search.endings.set(ending, path)
      for (const { 0: word, index } of code.matchAll(pattern))
        if (!search.found.has(word) && (!counts || counts(word, code, index))) search.found.set(word, path)
    }
  }
  return search
}

/** If only ASCII is searched for, UTF-8 need not be decoded. */
function codeIn(site: Site, path: string, isForAscii: boolean): string[] {
  const bytes = (isScriptPath(path) || isPagePath(path)) && site.read(path)
  if (!bytes) return []
  const text = isForAscii && isUtf8(bytes) ? bytes.toString('latin1') : decode(bytes).text
  return isScriptPath(path) ? [text] : (text.match(INLINE_CODE) ?? [])
}
