import { WalkerError } from '../support/errors.ts'
import { show } from '../support/options.ts'

export const maxPathLength = 8192
export const maxSegments = 128

export interface Segments {
  /** The segments, decoded. */
  readonly names: string[]
  /** How many may be looked up as children: those before the first `@@`. */
  readonly walkable: number
}

// What a URL parser would change: dot segments in any spelling, backslashes, and bytes that need encoding.
const needsParsing = /\/(?:\.|%2e)|[^!$-;=@-[\]_a-z~]/i

/** The path of a request target as a browser would resolve it, so that Node and Fetch runtimes walk the same way. */
export function pathOf(target: string): string {
  const query = target.indexOf('?')
  const path = query < 0 ? target : target.slice(0, query)
  if (path.length > maxPathLength) return path
  // Joined, not resolved against the origin, which would read `//foo/bar` as a host.
  if (path[0] === '/') return needsParsing.test(path) ? new URL(`http://host${path}`).pathname : path
  return /^https?:/i.test(path) && URL.canParse(path) ? new URL(path).pathname : path
}

/** Splits a path and then decodes it, so that `%2F` and `%40%40` stay in a name. A bad path gives its status. */
export function splitPath(path: string): Segments | 400 | 414 {
  if (path.length > maxPathLength) return 414
  const names: string[] = []
  let walkable = -1
  const isEncoded = path.includes('%')
  for (let start = 0, end = 0; start < path.length; start = end + 1) {
    end = path.indexOf('/', start)
    if (end < 0) end = path.length
    if (end === start) continue
    if (names.length === maxSegments) return 414
    const name = path.slice(start, end)
    if (walkable < 0 && name[0] === '@' && name[1] === '@') walkable = names.length
    const decoded = isEncoded && name.includes('%') ? decodeName(name) : name
    if (decoded === undefined) return 400
    names.push(decoded)
  }
  return { names, walkable: walkable < 0 ? names.length : walkable }
}

/** A lookup may join a name onto a folder or a URL, and these would lead out of it or cut it short. */
const climbsOut = (name: string) => name.includes('\0') || /(?:^|[/\\])\.\.(?:[/\\]|$)/.test(name)

function decodeName(segment: string): string | undefined {
  try {
    const name = decodeURIComponent(segment)
    return climbsOut(name) ? undefined : name
  } catch {
    return undefined
  }
}

/** Gives a base one slash at each end, and the encoding that it has in a request. */
export const normalizeBase = (base: string) => pathOf(`/${base}/`).replace(/\/+/g, '/')

/** The rest of `path` after `base`, or nothing if it lies elsewhere: `/apple` is not under `/app/`. */
export function stripBase(path: string, base: string): string | undefined {
  if (base === '/' && path[0] === '/') return path
  if (path.startsWith(base)) return path.slice(base.length - 1)
  return `${path}/` === base ? '/' : undefined
}

/** False of the names that a URL parser drops or cannot encode, and of those that are answered with 400. */
export const fitsInUrl = (name: string) => !/^\.{0,2}$|\p{Surrogate}/u.test(name) && !climbsOut(name)

export function encodeName(name: unknown): string {
  if (typeof name === 'string' && /^[\w-]+$/.test(name)) return name
  if (typeof name === 'number' || (typeof name === 'string' && fitsInUrl(name))) return encodeURIComponent(name)
  throw new WalkerError(`url(): no URL can carry the name ${show(name)}. Give that child another name.`)
}
