import { resolveUrl } from '../../site/urls.ts'

const isUrl = (specifier: string): boolean => /^(?:\.{0,2}\/|[a-z]+:)/i.test(specifier)

/** A page's import maps. Every scope is taken to apply everywhere. */
export class ImportMap {
  readonly #entries: [key: string, target: string][] = []

  add(json: string, baseUrl: string): void {
    try {
      const { imports = {}, scopes = {} } = JSON.parse(json)
      for (const [key, target] of [imports, ...Object.values(scopes)].flatMap((map) => Object.entries(map))) {
        const url = resolveUrl(String(target), baseUrl)?.href
        if (url) this.#entries.push([(isUrl(key) && resolveUrl(key, baseUrl)?.href) || key, url])
      }
    } catch {
      // The browser ignores it too.
    }
  }

  /** The URLs that an import in the script at `from` could load. */
  resolve(specifier: string, from: string): string[] {
    const url = isUrl(specifier) ? resolveUrl(specifier, from)?.href : undefined
    const wanted = url ?? specifier
    const exact = this.#entries.filter(([key]) => key === wanted)
    const fitting =
      exact.length > 0 ? exact : this.#entries.filter(([key]) => key.endsWith('/') && wanted.startsWith(key))
    if (fitting.length > 0) return fitting.map(([key, target]) => target + wanted.slice(key.length))
    return url && /^(?:https?|data):/.test(url) ? [url] : []
  }
}
