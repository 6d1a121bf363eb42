// Which files on other hosts a build may ask for.

/** Public CDNs for libraries. They answer a versioned URL with the same file for everybody. */
export const CDN_HOSTS = [
  'ajax.googleapis.com',
  'cdn.datatables.net',
  'cdn.jsdelivr.net',
  'cdnjs.cloudflare.com',
  'code.jquery.com',
  'maxcdn.bootstrapcdn.com',
  'netdna.bootstrapcdn.com',
  'stackpath.bootstrapcdn.com',
  'unpkg.com',
  'use.fontawesome.com',
]

/** As in `bootstrap@5`, `/3.7.1/`, `/v6.3.0/` and `jquery-3.7.1.js`. */
const VERSION = /@[\^~v]?\d|[/-]v?\d+\.\d/

/** The one spelling of a URL on such a CDN. Nothing for any other URL. */
export function cdnUrlOf(href: string, base = 'https://site.invalid'): string | undefined {
  if (!URL.canParse(href, base)) return undefined
  const { protocol, host, pathname, search, username, password } = new URL(href, base)
  const isPublic = /^https?:$/.test(protocol) && CDN_HOSTS.includes(host) && !username && !password
  return isPublic ? `https://${host}${pathname}${search}` : undefined
}

export const hasVersion = (url: string): boolean => VERSION.test(new URL(url).pathname)
