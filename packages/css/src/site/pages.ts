import picomatch from 'picomatch'
import { UnladenError } from '../support/error.ts'
import { isLiveUrl, type Resources } from './resources.ts'
import { isPagePath } from './site.ts'
import { describeUrl, SITE_ORIGIN } from './urls.ts'
import type { Settings } from '../support/options.ts'

export interface Page {
  /** Its file, or else its route or URL. */
  name: string
  url: string
  /** Set if the page is just this file. */
  path?: string
  /** A server fills it with data, which may differ from what we saw. */
  isRendered: boolean
  isLive: boolean
}

const isRoute = (entry: string): boolean => entry.startsWith('/') && !isPagePath(entry) && !entry.includes('*')
export const isGlob = (entry: string): boolean => !isRoute(entry) && !isLiveUrl(entry)

/** Tests a page's name against globs and RegExps, from the site's root. */
export function pageMatcher(patterns: (string | RegExp)[]): (name: string) => boolean {
  const relative = (text: string): string => text.replace(/^(!?)\.?\//, '$1')
  const matchers = patterns.map((pattern) => {
    if (pattern instanceof RegExp) return (name: string) => name.search(pattern) !== -1
    const matches = picomatch(relative(pattern) || '/', { dot: true, nocase: true })
    return (name: string) => relative(name) === relative(pattern) || matches(relative(name))
  })
  return (name) => matchers.some((matches) => matches(name))
}

/** The pages to look at: the site's HTML files, or those that the globs choose, and all routes and URLs. */
export function listPages(resources: Resources, { pages: entries }: Pick<Settings, 'pages'>): Page[] {
  const { site, addresses } = resources
  const pages = new Map<string, Page>()

  const cleaned = (path: string): string => {
    const clean = path.replace(/\.html$/, '')
    return site.hasCleanUrls && addresses.fileOf(addresses.urlOf(clean)) === path ? clean : path
  }
  const chosen = chooseFiles(site.files.filter(isPagePath), entries.filter(isGlob))
  const taken = new Set(chosen)
  for (const name of chosen) {
    // Under each of its names a file may link other sheets, but it is changed under one.
    const real = site.realPath?.(name) ?? name
    const path = real === name || !taken.has(real) ? real : undefined
    taken.add(real)
    // A router would not know `/index.html` for its home.
    const url = addresses.urlOf(cleaned(name.replace(/(?<=^|\/)index\.html$/, '')))
    pages.set(name, { name, url, path, isRendered: false, isLive: false })
  }

  const base = addresses.urlOf('')
  const routes = entries.filter(isRoute).map((route) => {
    const url = new URL(SITE_ORIGIN + route).href
    return url.startsWith(base) ? url : new URL(`.${route}`, base).href
  })
  for (const url of [...(site.server?.pages ?? []).map((path) => new URL(SITE_ORIGIN + path).href), ...routes]) {
    const file = addresses.fileOf(url)
    const isPlain = file !== undefined && !/[?#]/.test(url)
    const name = isPlain ? file : describeUrl(url)
    const shell = file === undefined && !site.server ? findShell(resources, url) : undefined
    if (shell) resources.routes.set(url.replace(/#.*/, ''), shell)
    const isRendered = file === undefined && !shell
    // A static host redirects `/docs` to `/docs/`, and the page's relative URLs count on that.
    const isFolder = isPlain && /(?:^|\/)index\.html?$/.test(file) && !/\/(?:index(?:\.html?)?)?$/.test(url)
    if (!pages.has(name))
      pages.set(name, {
        name,
        url: isFolder ? `${url}/` : url,
        path: isPlain ? file : undefined,
        isRendered,
        isLive: false,
      })
  }

  for (const entry of entries.filter(isLiveUrl)) {
    pages.set(entry, { name: entry, url: new URL(entry).href, isRendered: true, isLive: true })
  }
  return [...pages.values()]
}

function chooseFiles(files: string[], globs: string[]): string[] {
  const wanted = globs.filter((glob) => !glob.startsWith('!'))
  const isUnwanted = pageMatcher(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)))
  const known = new Set(files)
  const chosen = wanted.flatMap((glob) => {
    const found = known.has(glob) ? [glob] : files.filter(pageMatcher([glob]))
    if (found.length > 0) return found
    const remedy = 'Give a glob from the root of the built site, a route that starts with `/`, or a URL.'
    throw new UnladenError(`Option \`pages\`: \`${glob}\` matches no HTML file. ${remedy}`)
  })
  return [...new Set(wanted.length > 0 ? chosen : files)].filter((file) => !isUnwanted(file)).sort()
}

/** The nearest `index.html` above a route, which is what a host answers it with. */
function findShell({ addresses }: Resources, url: string): string {
  for (let folder = new URL('.', url); ; folder = new URL('..', folder)) {
    const file = addresses.fileOf(folder.href)
    if (file !== undefined) return file
    if (folder.pathname !== '/') continue
    const remedy = 'Give a full URL if a server renders it.'
    throw new UnladenError(`Option \`pages\`: there is no index.html to serve the route ${describeUrl(url)}. ${remedy}`)
  }
}
