type QueryValue = string | number | boolean | null | undefined

export interface UrlDetails {
  /** A view that a child might hide. */
  view?: string
  /** A list repeats its name, and `null` and `undefined` are left out. */
  query?: Record<string, QueryValue | readonly QueryValue[]> | URLSearchParams
  hash?: string
  /** Starts the URL with the origin of `request.url`, for a sitemap, a canonical link or a mail. */
  absolute?: boolean
}

/** A step below an object: the name of a child or view, or details. */
export type UrlStep = string | number | UrlDetails | URLSearchParams

export interface UrlFunction {
  /** With `async: true` it waits for `site.locate()`, which may then be async. */
  (object: unknown, ...more: [...UrlStep[], UrlDetails & { async: true }]): Promise<string>
  (object: unknown, ...more: UrlStep[]): string
}
