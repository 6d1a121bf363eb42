// The names of what a run adds to a site, by which the next run knows it.

/** Marks the elements that we add to a page. */
export const ADDED = 'data-unladen'

/** Marks the guard's tag instead, where a bundler's files were renamed. That cannot be undone in its output. */
export const BUNDLED = `${ADDED}="bundled"`

/** For a back end's templates to include. */
export const TAGS_FILE = 'unladen-guard.html'

/** What a pruned copy has in its name, and its original lacks. */
export const COPY_MARK = /\.unladen-[\da-f]{8}/g

export const copyMarkOf = (hash: string): string => `.unladen-${hash.slice(0, 8)}`

/** `app.min.css` becomes `app.unladen-1a2b3c4d.min.css`, so that code which knows how the name starts or ends still does. */
export const withCopyMark = (url: string, mark: string): string =>
  url.replace(/(?:\.min)?(?:\.css)?(?:\.map)?(?=\s*$|[?#])/i, (ending) => mark + ending)

const OWN_FILE =
  /(?:\.unladen-[\da-f]{8}(?:\.min)?(?:\.css)?(?:\.map)?|(?:^|\/)unladen-(?:(?:guard|style)-[\da-f]{8}\.(?:js|css)|guard\.html))(?:\.gz|\.br|\.zst)?$/i

export const isOwnFile = (path: string): boolean => OWN_FILE.test(path)
