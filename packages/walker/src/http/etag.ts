// A view's ETag stands for what the view gave. What walker does to that is noted in suffixes, which the view never sees:
// `"v1"` is sent as `"v1~build-1x2y~gzip"`. A weak tag would not do for gzip, since If-Match never accepts one.

const gzipSuffix = '~gzip'
const gzipSuffixes = /~gzip(?=")/g
const buildSuffixes = /~build-\w+(?=")/g

export const buildSuffix = (buildId: string) => `~build-${buildId}`

export const withSuffix = (etag: string, suffix: string) => etag.replace(/"?$/, `${suffix}$&`)

/** A weak tag already stands for every encoding. */
export const gzippedTag = (etag: string) => (etag[0] === '"' ? withSuffix(etag, gzipSuffix) : etag)

export const withoutGzip = (list: string) => list.replace(gzipSuffixes, '')

export const tagsIn = (list: string) => list.match(/(?:W\/)?"[^"]*"/g) ?? []

export const conditionHeaders = ['if-match', 'if-none-match']

/** A request's header with its tags as the view gave them. A copy from an earlier build must not pass for a current one. */
export function asViewGave(name: string, value: string, buildId: string): string {
  if (name === 'if-match') return withoutGzip(value).replace(buildSuffixes, '')
  if (name === 'if-none-match') return withoutGzip(value).replaceAll(`${buildSuffix(buildId)}"`, '"')
  return value
}

/** The tag for a 304. It has to name the copy that the client holds, since a cache stores it in place of the old one. */
export function asClientHolds(etag: string, ifNoneMatch: string, buildId: string): string {
  const plain = (tag: string) => asViewGave('if-none-match', tag, buildId).replace(/^W\//, '')
  return tagsIn(ifNoneMatch).find((tag) => tag.includes('~') && plain(tag) === plain(etag)) ?? etag
}
