import { isUtf8 } from 'node:buffer'
import { mimes } from 'mrmime'
import { reasonOf, WalkerError } from '../support/errors.ts'
import { html } from '../html/template.ts'
import { listFiles } from '../files/list.ts'
import { isFile, sendsFiles } from '../files/folder.ts'
import type { Exchange } from '../site/exchange.ts'
import type { Definition } from '../site/definition.ts'
import { isPage } from '../http/reply.ts'
import { Output } from './output.ts'
import {
  anonymousRequest,
  asAnonymous,
  forced,
  isEventStream,
  type Page,
  pagesAt,
  render,
  type Rendered,
} from './pages.ts'
import { makeRelative, type Targets } from './relative.ts'
import { listTree, pathTo } from './tree.ts'

export interface PrerenderOptions {
  folder: string
  /** Make the links in pages relative. */
  relative: boolean
  /** The most objects that the tree may have. */
  limit: number
}

export interface Prerendered {
  files: string[]
  warnings: string[]
}

/** Pages that wait for a database wait together. */
const atOnce = 8

/** Writes each page that an anonymous visitor may see into `folder`. If one fails, none is left there. */
export async function prerender(site: Definition, { folder, relative, limit }: PrerenderOptions): Promise<Prerendered> {
  const warnings: string[] = []
  const pages = await asAnonymous(site, (visitor) => allPages(visitor, limit, (text) => warnings.push(text)))
  const targets = relative ? targetsIn(folder, pages) : undefined
  const output = new Output(folder)
  const forcedInLinks = new Set<string>()

  function write(page: Page, rendered: Rendered) {
    const { location } = rendered.headers
    const moved = rendered.status >= 300 && rendered.status < 400 && location
    if (!moved && (rendered.status !== 200 || isEventStream(rendered))) return
    const isHtml = Boolean(moved) || isPage(rendered)
    const type = isHtml ? 'text/html' : String(rendered.headers['content-type'])
    const names =
      rendered.isFile && !page.viewName && isFile.test(page.spot.object) ? page.names : fileNames(page, type)

    // A page whose children are written elsewhere would be full of dead links.
    const { sameAs } = page.spot
    const original = sameAs && pathTo(site, [...sameAs.names, ...(page.viewName ? [page.viewName] : [])])
    const destination = moved ? String(location) : isHtml && original
    let content = destination ? Buffer.from(redirectPage(destination)) : rendered.bytes
    if (isHtml) {
      const text = String(Buffer.from(content))
      for (const [, name] of text.matchAll(/\/@@([^\s"'<>/?#]+)/g)) forcedInLinks.add(name!)
      // A page in another encoding would be garbled by the rewriting.
      if (targets && isUtf8(content))
        content = Buffer.from(makeRelative(text, pathTo(site, names.slice(0, -1)), targets))
    }
    warnOf(page, output.write(names, content))
  }

  function warnOf({ path }: Page, obstacle: string | undefined) {
    if (obstacle) warnings.push(`${path}: not written, because ${obstacle}. Rename it to have it in the static site.`)
  }

  /** A file of a folder may be of any size, so it is only asked whether a visitor may have it. */
  async function copy(page: Page, source: string) {
    const { status, isFile } = await renderOrThrow(site, page.path, 'HEAD')
    if (status === 200 && isFile) warnOf(page, output.write(page.names, { source }))
    else await writeAll([page])
  }

  async function writeAll(list: Page[]) {
    for (let start = 0; start < list.length; start += atOnce) {
      const batch = list.slice(start, start + atOnce)
      const results = await Promise.all(batch.map((page) => renderOrThrow(site, page.path)))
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
    const linked = pages.filter((page) => page.viewName && forcedInLinks.has(encodeURIComponent(page.viewName)))
    await writeAll(linked.filter((page) => page.names.at(-1) === page.viewName).map((page) => forced(site, page)))

    const missing = await renderOrThrow(site, `${site.base}@@404.html`)
    if (missing.status === 404 && isPage(missing)) output.write(['404.html'], missing.bytes)
  } catch (error) {
    output.undo()
    throw error
  }
  return { files: output.files, warnings }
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

async function renderOrThrow(site: Definition, path: string, method?: string): Promise<Rendered> {
  const rendered = await render(site, new Request(anonymousRequest(path), { method }))
  if (rendered.status < 500) return rendered
  const [cause = `status ${rendered.status}`] = rendered.faults
  const text = `${path}: prerendering failed: ${reasonOf(cause)}. Mend the view, or give it \`prerender: false\`.`
  throw new WalkerError(text, { cause })
}

/** Where a static host looks for a page. */
function fileNames({ names, viewName }: Page, contentType: string): readonly string[] {
  if (contentType === 'text/html') return /\.html?$/i.test(viewName) ? names : [...names, 'index.html']
  if (viewName) return names
  const type = contentType.split(';', 1)[0]!.trim()
  const extensions = Object.keys(mimes).filter((extension) => mimes[extension] === type)
  // A child such as `cover.png`, whose default view is the picture, is a file and not a folder.
  if (extensions.some((extension) => names.at(-1)?.toLowerCase().endsWith(`.${extension}`))) return names
  return [...names, `index.${type === 'text/plain' ? 'txt' : (extensions[0] ?? 'bin')}`]
}

const redirectPage = (to: string) =>
  String(
    html`<!doctype html> <meta charset="utf-8" /> <meta http-equiv="refresh" content="0; ${to}" /> <title>Moved</title>
      <a href="${to}">This page has moved.</a>`,
  )

function targetsIn(folder: string, pages: Page[]): Targets {
  const files = new Set(listFiles(folder).flatMap((file) => [`/${file}`, encodeURI(`/${file}`)]))
  const isFolder = (page: Page) =>
    isFile.test(page.spot.object) && !page.viewName ? !sendsFiles(page.view) : !/\.\w+$/.test(page.path)
  const folders = new Set(pages.filter(isFolder).map((page) => page.path))
  return { isFile: (url) => files.has(url.replace(/[?#].*/s, '')), isFolder: (path) => folders.has(path) }
}
