import { ignore } from '../support/awaitable.ts'
import type { Definition } from '../site/definition.ts'
import { isDocument } from '../html/head.ts'
import { isPage } from '../http/reply.ts'
import type { Exchange } from '../site/exchange.ts'
import type { View } from '../site/views.ts'
import { isFile, sendsFiles } from '../files/folder.ts'
import { anonymousRequest, asAnonymous, type Page, pagesAt, render } from './pages.ts'
import { listTree, type Spot } from './tree.ts'

/** A site with no more pages than this is offered whole. */
const smallSite = 40
/** Bounds on the work in a tree of any size. */
const limits = { spots: 20_000, namesRead: 100_000, children: 2000, openedOfAKind: 50, rendered: 2000, offered: 200 }

export interface SampledPage {
  path: string
  /** False for a fragment, a file and a failure, to whose head nothing is added. */
  isEdited: boolean
}

/**
 * Pages that between them show what the site's HTML looks like. In a large tree: some of each kind
 * of context and view, and each page that was seen to bring a class name of its own.
 */
export async function samplePages(site: Definition): Promise<SampledPage[]> {
  const candidates = takeInTurns(await asAnonymous(site, pagesByKind)).slice(0, limits.rendered)
  const classes = new Set<string>()
  const failing = new Set<View>()
  const pages: (SampledPage & { telling: boolean; fails: boolean })[] = []

  for (const { page, turn } of candidates) {
    if (failing.has(page.view) || isOtherFile(page)) continue
    const rendered = await render(site, anonymousRequest(page.path))
    // A page that fails is offered, because evidence is missing and the taker has to know.
    if (rendered.status >= 500) failing.add(page.view)
    else if (rendered.status !== 200 || !isPage(rendered)) continue
    const known = classes.size
    const text = new TextDecoder().decode(rendered.bytes)
    for (const [, names] of text.matchAll(/\sclass=("[^"]*"|'[^']*'|[^\s>]*)/gi)) {
      for (const name of names!.split(/["'\s]+/)) classes.add(name)
    }
    const fails = failing.has(page.view)
    const isEdited = !fails && !rendered.isFile && isDocument(text)
    pages.push({ path: page.path, isEdited, fails, telling: turn < 2 || classes.size > known })
  }
  // The limit must not hide a failure.
  const telling = pages.filter((page) => page.telling && !page.fails).slice(0, limits.offered)
  const chosen = pages.length <= smallSite ? pages : [...telling, ...pages.filter((page) => page.fails)]
  return chosen.map(({ path, isEdited }) => ({ path, isEdited }))
}

/** True of a film or the like in a folder, which would be read whole only to learn that it is no page. */
const isOtherFile = ({ spot, view }: Page) =>
  isFile.test(spot.object) && sendsFiles(view) && spot.object.type !== 'text/html'

/** Pages, grouped by their view and the shape of their context. */
async function pagesByKind(visitor: Exchange): Promise<Page[][]> {
  const opened = new Map<string, number>()
  async function choose({ object }: Spot, listed: AsyncIterable<string>): Promise<string[]> {
    const shape = shapeOf(object)
    if ((opened.get(shape) ?? 0) >= limits.openedOfAKind) return []
    const names: string[] = []
    for await (const name of listed) if (names.push(name) === limits.namesRead) break
    if (names.length > 0) opened.set(shape, (opened.get(shape) ?? 0) + 1)
    // The more of a kind are opened, the fewer children of each, which leaves room for the levels below.
    const wanted = Math.min(names.length, Math.ceil(limits.children / (opened.get(shape) ?? 1)))
    return Array.from({ length: wanted }, (_, index) => names[Math.floor((index * names.length) / wanted)]!)
  }

  const views = [...visitor.site.views.values()].flat()
  const kinds = new Map<string, Page[]>()
  let count = 0
  for await (const spot of listTree(visitor, { choose, warn: ignore })) {
    for (const page of spot.sameAs ? [] : await pagesAt(visitor, spot)) {
      const kind = `${views.indexOf(page.view)} ${shapeOf(spot.object)}`
      if (!kinds.has(kind)) kinds.set(kind, [])
      kinds.get(kind)!.push(page)
    }
    if (++count === limits.spots) break
  }
  return [...kinds.values()]
}

function shapeOf(object: unknown): string {
  if (typeof object !== 'object' || object === null) return typeof object
  if (isFile.test(object)) return object.extension
  const keys = Array.isArray(object) ? [] : Object.keys(object)
  // So many keys are the names of children, not fields.
  return `${object.constructor?.name} ${keys.length > 50 ? '' : keys.sort()}`
}

/** The first of each group, then the second of each, and so on: a rare kind is not crowded out by a common one. */
const takeInTurns = (groups: Page[][]) =>
  groups.flatMap((group) => group.map((page, turn) => ({ page, turn }))).sort((a, b) => a.turn - b.turn)
