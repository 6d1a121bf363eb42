import { posix } from 'node:path'

/** Whether a URL has a scheme or a host, and so names no file of the project. */
export const isExternal = (url: string): boolean => /^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(url)

/** A URL as a decoded path, and its query and fragment as written. */
export function splitUrl(url: string): [path: string, suffix: string] {
  const [, path = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(url.trim()) ?? []
  // Browsers take a backslash for a slash, and a stray `%` for itself.
  const slashed = path.replaceAll('\\', '/')
  try {
    return [decodeURIComponent(slashed), suffix]
  } catch {
    return [slashed, suffix]
  }
}

export const encodePath = (path: string): string => encodeURI(path).replace(/[?#]/g, encodeURIComponent)

const isRelativeBase = (base: string): boolean => base === '' || base === './'

/** The URL by which `page` reaches `file`; both are paths in the output. Without a page, no base is relative. */
export function urlOf(file: string, base: string, page: string | undefined): string {
  if (!isRelativeBase(base)) return base.replace(/\/?$/, '/') + encodePath(file)
  if (page === undefined) return `/${encodePath(file)}`
  const path = encodePath(posix.relative(posix.dirname(`/${page}`), `/${file}`))
  return path.startsWith('../') ? path : `./${path}`
}
