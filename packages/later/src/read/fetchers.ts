// A page's classic scripts, as the search for the files that they fetch needs them.
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { readText } from '#shared/site/encoding'
import type { Location } from '../files/locate.ts'
import type { Page } from '../html/parse.ts'
import type { Fetcher } from '../ship/fetched-files.ts'
import { splitUrl } from '../support/urls.ts'
import type { Located } from './first-pass.ts'

export function contentOf(location: Location | undefined, charset?: string): Pick<Fetcher, 'code' | 'file'> {
  if (location?.type !== 'file' && location?.type !== 'public') return { code: '' }
  const file = location.type === 'file' ? { path: location.path, served: location.served } : undefined
  return { code: readText(readFileSync(location.path), charset), file }
}

export function fetcherOf({ tag, where, location }: Located): Fetcher | [] {
  if (tag.kind === 'module') return []
  const values = [...tag.attributes].flatMap(([name, value]) => (/^data-(?!later|needs|when)/.test(name) ? value : []))
  if (tag.src === undefined) {
    // Code that waits for consent is code all the same. Whatever else a tag may hold does not parse, and says nothing.
    return { where, label: `inline at ${where}`, code: tag.code, values }
  }
  const label = posix.basename(splitUrl(tag.src)[0])
  const source = tag.kind === 'other' && !location ? tag.src : undefined
  return { where, label, values, source, ...contentOf(location, tag.attributes.get('charset')) }
}

const MEDIA_PATH = /[^\s"'`,(){}[\]]+\.(?:svg|png|jpe?g|gif|webp|avif|mp[34]|ogg|webm)\b/gi

/** The images and media that the page's elements name in `data-` attributes, for a script to load when it will. */
export function fetcherOfData({ tags }: Page, where: string): Fetcher {
  const values = tags.flatMap(({ attributes }) =>
    [...attributes].flatMap(
      ([name, value]) => (name.startsWith('data-') && value.length < 2000 && value.match(MEDIA_PATH)) || [],
    ),
  )
  return { where, label: `the data attributes of ${where}`, code: '', values: [...new Set(values)] }
}

/** Whether code has a selector such as `[src="js/a.js"]` or `[src^="js/"]`, which only the URL as written would match. */
export const quotesSource = (code: string, src: string): boolean =>
  [...code.matchAll(/\[src\^?=\\?["']?([^\]"'\\]+)/g)].some(([, start]) => src.startsWith(start!))
