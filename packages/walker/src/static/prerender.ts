import { isFile, sendsFiles } from '../files/folder.ts'
import { isPage } from '../http/reply.ts'
import type { Definition } from '../site/definition.ts'
import type { Exchange } from '../site/exchange.ts'
import { reasonOf, WalkerError } from '../support/errors.ts'
import { contentOf, fileNames, redirectTo } from './content.ts'
import { followLinks } from './follow.ts'
import {
  anonymousRequest,
  asAnonymous,
  atOnce,
  defaultOrigin,
  forced,
  type Page,
  pagesAt,
  render,
  type Rendered,
} from './pages.ts'
import { StaticSite } from './static-site.ts'
import { listTree, pathTo } from './tree.ts'

export interface PrerenderOptions {
  folder: string
  /** Make the links in pages relative. */
  relative: boolean
  /** The most objects that the tree may have. Links may lead to a tenth as many pages besides. */
  limit: number
  /** Of `request.url`. */
  origin?: string | undefined
}

export interface Prerendered {
  files: string[]
  warnings: string[]
}

/** Writes each page that an anonymous visitor may see into `folder`. If one fails, none is left there. */
export async function prerender(site: Definition, options: PrerenderOptions): Promise<Prerendered> {
  const { folder, relative, limit, origin } = options
  const written = new StaticSite(site, folder, origin)
  const { output, warnings } = written
  const pages = await asAnonymous(site, (visitor) => allPages(visitor, limit, (text) => warnings.push(text)), origin)
  const ask = (path: string, method?: string) => renderOrThrow(site, path, anonymousRequest(path, origin, method))

  function write(page: Page, rendered: Rendered) {
    const content = contentOf(rendered)
    if (!content) return
    const { spot, viewName, names } = page
    const isCopy = rendered.isFile && !viewName && isFile.test(spot.object)
    const file = isCopy ? names : fileNames(names, viewName !== '', content.type)
    // A page whose children are written elsewhere would be full of dead links.
    const original = rendered.status === 200 && content.type === 'text/html' ? spot.sameAs : undefined
    const destination = original && pathTo(site, [...original.names, ...(viewName ? [viewName] : [])])
    written.write(page, file, destination ? redirectTo(destination) : content)
  }

  /** A file of a folder may be of any size, so it is only asked whether a visitor may have it. */
  async function copy(page: Page, source: string) {
    const { status, isFile } = await ask(page.path, 'HEAD')
    if (status === 200 && isFile) written.copy(page, source)
    else await writeAll([page])
  }

  async function writeAll(list: Page[]) {
    for (let start = 0; start < list.length; start += atOnce) {
      const batch = list.slice(start, start + atOnce)
      const results = await Promise.all(batch.map((page) => ask(page.path)))
      batch.forEach((page, index) => write(page, results[index]!))
    }
  }

  try {
    const others: Page[] = []
    for (const page of pages) {
      const { object } = page.spot
      if (isFile.test(object) && sendsFiles(page.view)) await copy(page, object.path)
      else others.push(page)
    }
    // Default views last, so that a view named `index.json` has that file before a default view that gives JSON.
    await writeAll(others.toSorted((a, b) => Number(!a.viewName) - Number(!b.viewName)))
    const linked = pages.filter((page) => page.viewName && written.forcedNames.has(encodeURIComponent(page.viewName)))
    await writeAll(linked.filter((page) => page.names.at(-1) === page.viewName).map((page) => forced(site, page)))

    const notFound = { path: `${site.base}404.html`, names: ['404.html'] }
    const missing = await ask(`${site.base}@@404.html`)
    if (missing.status === 404 && isPage(missing) && !written.has(notFound.names)) {
      written.write(notFound, notFound.names, { bytes: missing.bytes, type: 'text/html' }, false)
    }
    await followLinks(site, written, { origin, most: Math.ceil(limit / 10) })
    if (relative) written.makeRelative()
  } catch (error) {
    output.undo()
    throw error
  }
  if (written.withLocalhost.length > 0) warnings.push(localhostWarning(written.withLocalhost))
  return { files: output.files, warnings }
}

function localhostWarning(paths: string[]): string {
  const more = paths.length > 3 ? ` and ${paths.length - 3} more` : ''
  return (
    `${paths.slice(0, 3).join(', ')}${more}: prerendered with URLs that start with ${defaultOrigin}. ` +
    'Set ORIGIN for the build, such as ORIGIN=https://example.org in .env.'
  )
}

async function allPages(visitor: Exchange, limit: number, warn: (text: string) => void): Promise<Page[]> {
  const pages: Page[] = []
  let count = 0
  for await (const spot of listTree(visitor, { warn })) {
    if (++count > limit) {
      throw new WalkerError(
        `${pathTo(visitor.site, spot.names)}: the tree has more than ${limit} objects. If it goes in circles through objects ` +
          'that are made anew by each lookup, give createSite() `identify`. If not, raise `prerender.limit`.',
      )
    }
    pages.push(...(await pagesAt(visitor, spot)))
  }
  return pages
}

async function renderOrThrow(site: Definition, path: string, request: Request): Promise<Rendered> {
  const rendered = await render(site, request)
  if (rendered.status < 500) return rendered
  const [cause = `status ${rendered.status}`] = rendered.faults
  const text = `${path}: prerendering failed: ${reasonOf(cause)}. Fix the view, or give it \`prerender: false\`.`
  throw new WalkerError(text, { cause })
}
