import { hashOf } from '#shared/support/hash'
import { memoize } from '#shared/support/memoize'
import { namesGiving } from '../../names/platform.ts'
import { READS_TAGS } from '../../names/stylesheet-access.ts'
import type { Tokens } from '../../names/tokens.ts'
import { OTHER_HOST } from '../../site/urls.ts'

const SCRIPT_FILE = /\.m?js(?:[?#]|$)/

/**
 * Whether a script does the same before the stylesheets apply as after. One that loads more of the site's code may not.
 * What it adds from another host, as a tag manager's snippet does, is written to run at any time.
 */
export function ignoresStyles({ abilities, imports, paths }: Tokens): boolean {
  const loaded = [...imports, ...paths.filter((path) => SCRIPT_FILE.test(path))]
  return !abilities.includes('read-styles') && loaded.every((url) => OTHER_HOST.test(url))
}

/** The opposite, told from the text alone, for a server that has no parser. It matches more, and never less. */
export const MAY_READ_STYLES = new RegExp(
  [
    String.raw`\b(?:import|${namesGiving('read-styles').join('|')})\b`,
    String.raw`["'\x60](?!(?:https?:)?//)[^"'\x60\s]*\.m?js["'\x60?#]`,
    ...READS_TAGS.map(({ source }) => source),
  ].join('|'),
)

/** The same for an inline script as it is written and as a browser reports it. Most pages repeat the last one's scripts. */
export const inlineKeyOf = memoize((text) => hashOf(text.replaceAll(/\s+/g, ' ').trim()), 20)
