export type TrailingSlash = 'always' | 'never'

const endsLikeFile = /[^/]\.[a-z][a-z\d]*\/?$/i

/** A path as `url()` gives it. The base keeps its slash, and `index.json` gets none. */
export const withSlash = (path: string, policy: TrailingSlash | undefined) =>
  policy === 'always' && !path.endsWith('/') && !endsLikeFile.test(path) ? `${path}/` : path

/** Where a request for `path` belongs, if that is elsewhere. */
export function slashRedirect(path: string, base: string, policy: TrailingSlash): string | undefined {
  // Doubled slashes go, because a Location that starts with two names another host.
  const single = path.replace(/\/{2,}/g, '/')
  if (policy === 'always') return withSlash(single, policy) === single ? undefined : `${single}/`
  return single.endsWith('/') && single !== base ? single.slice(0, -1) : undefined
}
