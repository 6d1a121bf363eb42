// Server-side includes, as Apache, nginx and IIS write them, and the edge-side includes of CDNs.
import { resolveUrl } from './urls.ts'

const INCLUDE =
  /<!--\s*#\s*include\s[^>]*?\b(?:virtual|file)\s*=\s*(["'])(.*?)\1[^>]*?-->|<esi:include\s[^>]*?\bsrc\s*=\s*(["'])(.*?)\3[^>]*>/gi

export const hasIncludes = (html: string): boolean => html.search(INCLUDE) >= 0

export interface AssembledPage {
  bytes: Buffer
  /** The URLs of the files that were put in. */
  included: string[]
  /** What it includes that is no file of the site, as written. */
  missing: string[]
}

/** The page as the host will send it, or nothing if it has no include. */
export function expandIncludes(
  bytes: Buffer,
  url: string,
  read: (url: string) => Buffer | undefined,
): AssembledPage | undefined {
  if (!bytes.includes('<!--') && !bytes.includes('<esi:')) return undefined
  const included = new Set<string>()
  const missing = new Set<string>()

  // A host joins the files as bytes, and Latin-1 keeps every byte.
  const expand = (source: Buffer, from: string, ancestors: string[]): string =>
    source.toString('latin1').replaceAll(INCLUDE, (directive, _quote, ssiPath?: string, _esiQuote?, esiPath = '') => {
      const written = Buffer.from(ssiPath ?? esiPath, 'latin1').toString()
      const target = resolveUrl(written, from)?.href
      const file = target && read(target)
      if (!file) {
        missing.add(written)
        return directive
      }
      if (ancestors.includes(target)) return directive
      included.add(target)
      return expand(file, target, [...ancestors, target])
    })

  const text = expand(bytes, url, [url])
  if (included.size + missing.size === 0) return undefined
  return { bytes: Buffer.from(text, 'latin1'), included: [...included], missing: [...missing] }
}
