// Heuristics for code that works with its page's stylesheets. A bundle holds many unrelated libraries, so the two
// patterns of a heuristic count only if they are close together in the text.
import type { Ability } from './platform.ts'

interface Heuristic {
  ability: Ability
  start: RegExp
  /** Must be found around the start, within so many characters. */
  near?: [pattern: RegExp, before: number, after: number]
  /** Cancels the match if it is found in the same range. */
  unless?: RegExp
}

/** The start of a call that finds elements, as far as the last compound of its selector. */
const QUERY = String.raw`(?:querySelector(?:All)?|getElementsByTagName|find|jQuery|\$)\(\s*["'\x60](?:[^"'\x60\n]{0,60}[\s,>])?`
/** As in `link[rel=icon]`. */
const OTHER_REL = String.raw`\[rel[~*^]?=\\?["']?(?!stylesheet|\\|["'])`
const FINDS_LINKS = new RegExp(
  String.raw`${QUERY}(?:link(?![\w-]|${OTHER_REL})|\[rel[~*^]?=\\?["']?stylesheet)|document\.head\.(?:children|childNodes)`,
  'gi',
)
const FINDS_STYLES = new RegExp(String.raw`${QUERY}style(?![\w[#.-])`, 'gi')
/** To count the rules only tells whether a stylesheet has loaded. */
const USES_RULES = /\.(?:(?:cssRules|rules)\b(?!\??\.length\b)|(?:insert|delete|add|remove)Rule\b)/
/** A property that is read by destructuring or in brackets: `{ sheet } =`, `({ sheet }) =>`, `{ sheet } of`, `['sheet']`. */
const takenOut = (name: string): RegExp =>
  RegExp(
    String.raw`[{,]\s*${name}\s*(?:[:,][^{}]{0,80})?\}\s*(?:=(?!=)|\)\s*(?:=>|\{)|of\b)|\[["'\x60]${name}["'\x60]\]`,
    'g',
  )
/**
 * CSS-in-JS libraries go through the list only to find the stylesheet that they made themselves. And code beside
 * `createStyleSheet` is a branch for Internet Explorer.
 */
const IS_HARMLESS = /ownerNode\s*==|==\s*[\w$.[\]]+\.ownerNode|\.createStyleSheet\b/
/** A router that only compares two styles changes neither. */
const USES_TEXT = /(?<![=!]=\s*[\w$]+)\.(?:textContent|innerHTML|innerText|sheet)\b(?!\s*[=!]=)/
const READS_HEAD = /\.head\.(?:(?:inner|outer)HTML|cloneNode|(?:first|last)\w*Child|childElementCount)/g
const OPENS_WINDOW = /(?:\b(?:window|self|globalThis)\.|(?<![\w$.]))open\(|documentPictureInPicture/g
const NAMES_STYLESHEETS = /<link\s|["'`]stylesheet["'`]|["'`](?:style,\s*)?link["'`,[]|\.head\.(?:inner|outer)HTML/

const CREATES_STYLE = /\.createElement\(\s*["'`]style["'`]\s*\)/g
/** The start of `style = document.createElement(…)`. */
const ASSIGNED = /(?<![\w$.])([\w$]+)\s*=\s*[\w$.]+$/

const HEURISTICS: Heuristic[] = [
  // document.styleSheets[0].cssRules
  { ability: 'use-rules', start: /\.styleSheets\b/g, near: [USES_RULES, 600, 600], unless: IS_HARMLESS },
  // copy(document.querySelector('link').sheet), but no test of whether it is there
  { ability: 'use-rules', start: FINDS_LINKS, near: [/\.sheet\b(?!\s*(?:[?&|]|[=!]=))/, 0, 300] },
  // const link = document.querySelector('link'), and further on link.sheet.insertRule(rule)
  { ability: 'use-rules', start: FINDS_LINKS, near: [RegExp(String.raw`\.sheet\??${USES_RULES.source}`), 3000, 3000] },
  // const { sheet } = document.querySelector('link')
  { ability: 'use-rules', start: takenOut('sheet'), near: [RegExp(FINDS_LINKS.source, 'i'), 3000, 3000] },
  // const { styleSheets } = document
  { ability: 'use-rules', start: takenOut('styleSheets'), near: [USES_RULES, 600, 600], unless: IS_HARMLESS },
  // fetch(document.querySelector('link').href)
  { ability: 'use-rules', start: FINDS_LINKS, near: [/\bfetch\(|XMLHttpRequest|\$\.(?:get|ajax)\(/, 0, 200] },
  // document.styleSheets[1].disabled = true, which the guard cannot observe
  { ability: 'use-rules', start: /\.(?:styleSheets|sheet)\b/g, near: [/\.disabled\s*=(?!=)/, 0, 150] },
  // theme.sheet.insertRule(rule)
  { ability: 'use-rules-of-element', start: /\.sheet\b/g, near: [USES_RULES, 0, 300] },
  // const { sheet } = theme
  { ability: 'use-rules-of-element', start: takenOut('sheet'), near: [USES_RULES, 300, 3000] },
  // open().document.write('<link rel="stylesheet" …')
  { ability: 'style-window', start: OPENS_WINDOW, near: [NAMES_STYLESHEETS, 600, 600] },
  // document.querySelector('style').textContent += rule
  { ability: 'edit-styles', start: FINDS_STYLES, near: [USES_TEXT, 0, 200] },
  // Until the stylesheets apply, our tags stand among the page's own, and its links are switched off.
  { ability: 'read-styles', start: FINDS_LINKS },
  { ability: 'read-styles', start: FINDS_STYLES },
  { ability: 'read-styles', start: READS_HEAD },
  // hydrateRoot(document, app) and hydrate(app, document)
  { ability: 'hydrate-document', start: /\bhydrate(?:Root)?\)?\(\s*document\s*,/g },
  { ability: 'hydrate-document', start: /\bhydrate\)?\([^]{1,300}?,\s*document\s*\)/g },
  { ability: 'register-worker', start: /serviceWorker\??\.register\(/g },
]

/** Code that any of these matches looks at the stylesheets' tags. */
export const READS_TAGS = HEURISTICS.filter(({ ability }) => ability === 'read-styles').map(({ start }) => start)

/** What a script's text suggests that it does with the stylesheets of its page. */
export function stylesheetAbilities(text: string): Ability[] {
  const code = withoutOwnSheets(text)
  return [...new Set(HEURISTICS.filter((heuristic) => matchesHeuristic(code, heuristic)).map(({ ability }) => ability))]
}

/** Takes out each `style.sheet` whose variable holds a `<style>` that the script has just created. */
function withoutOwnSheets(text: string): string {
  let code = text
  for (const { 0: call, index } of text.matchAll(CREATES_STYLE)) {
    const name = ASSIGNED.exec(text.slice(Math.max(0, index - 80), index))?.[1]?.replaceAll('$', '\\$')
    if (!name) continue
    const variable = String.raw`(?<![\w$.])${name}(?![\w$])`
    const isRebound = RegExp(
      String.raw`${variable}(?:\s*=(?!=)|\s+(?:of|in)\b|[\w$\s,]*\)\s*=>)|function[\w$\s]*\([^)]*${variable}`,
    )
    const start = index + call.length
    const [stretch = ''] = code.slice(start, start + 5000).split(isRebound, 1)
    const blanked = stretch.replaceAll(RegExp(String.raw`${variable}\.sheet\b`, 'g'), (use) => ' '.repeat(use.length))
    if (blanked !== stretch) code = code.slice(0, start) + blanked + code.slice(start + stretch.length)
  }
  return code
}

function matchesHeuristic(code: string, { start, near, unless }: Heuristic): boolean {
  for (const { index } of code.matchAll(start)) {
    if (!near) return true
    const [pattern, before, after] = near
    const stretch = code.slice(Math.max(0, index - before), index + after)
    if (pattern.test(stretch) && !unless?.test(stretch)) return true
  }
  return false
}
