// What the check of an edited page has to know of the files that it loads.
import { decode } from '#shared/site/encoding'
import { type PageRequest, requestsIn } from '../report/requests.ts'
import { importsIn } from '../sheets/imports.ts'
import type { Resources } from '../site/resources.ts'
import { resolveUrl } from '../site/urls.ts'

const FACE_FAMILY = /@font-face\s*\{[^}]*?font-family\s*:\s*["']?([^"';}]+)/gi

const textOf = (url: string, resources: Resources): string => decode(resources.file(url)?.bytes ?? Buffer.alloc(0)).text

/** The URLs of some of a page's requests, and of what those import. */
function urlsOf(url: string, resources: Resources, isWanted: (request: PageRequest) => boolean): string[] {
  const { base, requests } = requestsIn(textOf(url, resources))
  const baseUrl = resolveUrl(base, url)?.href ?? url
  const urls = new Set(requests.filter(isWanted).flatMap(({ href }) => resolveUrl(href, baseUrl)?.href ?? []))
  for (const address of urls) {
    for (const href of /\.css/i.test(address) ? importsIn(textOf(address, resources)) : [])
      urls.add(resolveUrl(href, address)?.href ?? address)
  }
  return [...urls]
}

/** A page paints once its render-blocking files are there. By then, so is any file that is no larger than those. */
export function lateFilesOf(url: string, resources: Resources): (url: string) => boolean {
  const sizeOf = (address: string): number => resources.file(address)?.bytes.length ?? 0
  const largest = Math.max(0, ...urlsOf(url, resources, ({ isBlocking }) => isBlocking).map(sizeOf))
  return (address) => sizeOf(address) > largest
}

/** The font families that a page's stylesheets declare. */
export function webFontsOf(url: string, resources: Resources): string[] {
  const sheets = urlsOf(url, resources, ({ kind }) => kind === 'style')
  const faces = sheets.flatMap((sheet) => [...textOf(sheet, resources).matchAll(FACE_FAMILY)])
  return [...new Set(faces.map(([, family = '']) => family.trim()))]
}
