// Reads the stylesheets and scripts that a site loads from public CDNs. Visitors still get them from there.
import { join } from 'node:path'
import { decode } from '../site/encoding.ts'
import { type CdnFile, type CdnFiles, isPagePath, isSheetPath, type SiteFiles } from '../site/site.ts'
import { sriHashOf } from '../support/hash.ts'
import { downloadCached } from './cached.ts'
import { type Reference, referencesInPage, referencesInSheet } from './references.ts'

export interface CdnOptions {
  offline: boolean
  /** Where downloads are kept, if anywhere. */
  cacheFolder: string | undefined
  /** Whether the user wants this URL left alone. */
  isIgnored?(url: string): boolean
}

const TYPES = { script: 'text/javascript', stylesheet: 'text/css' }

const isOffline = ({ offline }: CdnOptions): boolean =>
  offline || !/^(?:0|false)?$/.test(process.env['UNLADEN_OFFLINE'] ?? '')

export async function readCdnFiles(site: SiteFiles, options: CdnOptions): Promise<CdnFiles> {
  if (isOffline(options)) return { files: new Map() }
  const textOf = (path: string): string => decode(site.read(path) ?? Buffer.alloc(0)).text
  const references = site.files.flatMap((path) => {
    if (/(?:^|\/)node_modules\//.test(path)) return []
    if (isPagePath(path)) return referencesInPage(textOf(path))
    return isSheetPath(path) ? referencesInSheet(textOf(path)) : []
  })
  return readReferences(references, options)
}

/** Downloads these files, and the stylesheets that they import. */
export async function readReferences(references: Reference[], options: CdnOptions): Promise<CdnFiles> {
  const files = new Map<string, CdnFile>()
  const failures = new Map<string, string>()
  const seen = new Set<string>()
  const folder = options.cacheFolder && join(options.cacheFolder, 'cdn')

  async function take(reference: Reference): Promise<void> {
    const { url, kind } = reference
    if (seen.has(url) || options.isIgnored?.(url)) return
    seen.add(url)
    const result = await downloadCached(reference, folder)
    if ('failure' in result) return void failures.set(url, result.failure)
    const hashes = new Set(references.filter((other) => other.url === url).map(({ integrity = '' }) => integrity))
    if (![...hashes].every((integrity) => matches(result.bytes, integrity)))
      return void failures.set(url, 'it does not match its `integrity`')
    files.set(url, { bytes: result.bytes, type: TYPES[kind] })
    if (kind === 'stylesheet') await Promise.all(referencesInSheet(decode(result.bytes).text, url).map(take))
  }

  if (!isOffline(options)) await Promise.all(references.map(take))
  return { files, note: describeFailures(failures) }
}

/** As in a browser, only the hashes of the strongest algorithm count, and any one of those will do. */
function matches(bytes: Buffer, integrity: string): boolean {
  const hashes = integrity.match(/sha(?:256|384|512)-[\w+/-]+/g) ?? []
  const strongest = hashes.toSorted().at(-1)?.slice(0, 6)
  const plain = (hash: string): string => hash.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  return !strongest || hashes.map(plain).includes(plain(sriHashOf(bytes, strongest)))
}

function describeFailures(failures: Map<string, string>): string | undefined {
  const [url] = [...failures.keys()].sort()
  if (!url) return undefined
  const others = failures.size > 1 ? ` The same goes for ${failures.size - 1} more on CDNs.` : ''
  const remedy = 'To have the build ask no CDN, set `offline: true` (--offline).'
  return `The build could not read ${url} (${failures.get(url)}), so it is left as it is.${others} ${remedy}`
}

/** The site with these files, each under its URL as a path. They are not listed, and cannot be changed. */
export function withCdnFiles<Site extends SiteFiles>(site: Site, cdn: CdnFiles): Site {
  return {
    ...site,
    cdn,
    read: (path: string) => cdn.files.get(path)?.bytes ?? site.read(path),
    isReadOnly: (path: string) => cdn.files.has(path) || site.isReadOnly?.(path) === true,
  }
}
