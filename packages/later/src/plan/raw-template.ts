// A template that is written into the page is rendered before it is shown, as long as the scripts block.
import type { Page } from '../html/parse.ts'
import { type PageScript, urlOfScript } from '../read/page-script.ts'
import type { BlockingReason } from './page-heuristics.ts'
import { SHORT_PAGE } from './ready-changes.ts'

/** Comments, tags, and the elements whose text is not shown or is quoted code. Each may be cut off. */
const NOT_PROSE =
  /<!--[^]*?(?:-->|$)|<(script|style|template|title|textarea|noscript|pre|code|samp|kbd|tt)[\s>][^]*?(?:<\/\1\s*>|$)|<[a-z/](?:"[^"]*(?:"|$)|[^">])*/gi
/** In TeX, double braces follow a command, `^`, `_` or another group. */
const PLACEHOLDER = /(?<![\w^{}])\{\{[^{}]{1,200}\}\}/

export function* reasonsInTemplates({ html }: Page, ordered: PageScript[]): Generator<BlockingReason> {
  const file = ordered.find((script) => urlOfScript(script) !== undefined)
  if (!file) return
  const below = html.slice(file.tag.end, file.tag.end + SHORT_PAGE)
  if (!below.includes('{{')) return
  if (!PLACEHOLDER.test(below.replaceAll(NOT_PROSE, ' '))) return
  const reason = 'The text below this script has `{{ … }}`, which would be shown until a script has rendered it'
  yield { stay: ordered, where: file.where, reason, cause: file }
}
