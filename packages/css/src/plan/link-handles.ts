// Finds the stylesheets' links that a script may switch, as for a theme.
import { searchCode } from '../site/code-search.ts'
import { handlesOf, isSheetLink, type Tag } from '../site/page-markup.ts'
import type { Site } from '../site/site.ts'

const PROPERTY = '(?:href|disabled|media|rel)'
/** As in `link.disabled = true`, `link.setAttribute('href', url)` and `$(link).prop('disabled', true)`. */
const SWITCHES = RegExp(
  String.raw`(?<!location)\.${PROPERTY}\s*=(?!=)|(?:(?:set|remove|toggle)Attr\w*|\.attr|\.prop)\(\s*["'\x60]${PROPERTY}["'\x60]`,
)
const REMOVES = /\.(?:remove|removeChild|replaceWith)\(/

/** Routers and frameworks keep track of links by a `data-` attribute, and leave them as they are. */
const maySwitch = (word: string, code: string, index: number): boolean =>
  !word.startsWith('data-') ||
  SWITCHES.test(code.slice(Math.max(0, index - 3000), index + 3000)) ||
  REMOVES.test(code.slice(index, index + 100))

/** The ids, classes and attributes of these links that such a script mentions, each with its file. */
export function findLinkHandles(site: Site, tags: Tag[]): Map<string, string> {
  const links = tags.filter((tag) => tag.name === 'link' && (isSheetLink(tag) || tag.attributes.get('as') === 'style'))
  return searchCode(site, links.flatMap(handlesOf), maySwitch).found
}
