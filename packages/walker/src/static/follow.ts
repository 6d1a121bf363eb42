import { splitPath, stripBase } from '../http/path.ts'
import type { Definition } from '../site/definition.ts'
import { reasonOf } from '../support/errors.ts'
import { contentOf, fileNames } from './content.ts'
import { anonymousRequest, atOnce, render, type Rendered } from './pages.ts'
import type { FoundLink, StaticSite } from './static-site.ts'

export interface FollowOptions {
  origin: string | undefined
  /** The most pages that are written. Links such as a calendar's "next month" have no end. */
  most: number
}

const mostWarnings = 20
const skipped = 'x-unladen-not-prerendered'

/** Writes what pages link and the tree does not list, such as `/news/page/2`, and warns of links that lead nowhere. */
export async function followLinks(site: Definition, written: StaticSite, { origin, most }: FollowOptions) {
  const allowed = withoutSkippedViews(site)
  const dead: string[] = []
  const unwritten = (links: Iterable<FoundLink>) =>
    [...links].flatMap((link) => {
      const names = namesOf(link, site.base)
      return names && !written.has(names) ? [{ link, names }] : []
    })
  const waiting = unwritten(written.links.values())
  let count = 0

  while (waiting.length > 0 && count < most) {
    const batch = waiting.splice(0, atOnce)
    const answers = await Promise.all(batch.map(({ link }) => renderLink(allowed, link.path, origin)))
    for (const [index, { link, names }] of batch.entries()) {
      const rendered = answers[index]!
      const content = contentOf(rendered)
      if (!content) dead.push(`${link.from}: its link to ${link.path} has no page in the static site: ${why(rendered)}`)
      if (!content || written.has(names)) continue
      count++
      const file = fileNames(names, !link.path.endsWith('/'), content.type)
      // A view that ignores its subpath would answer its own relative links at ever longer paths.
      const found = written.write({ path: link.path, names }, file, content, !link.isRelative)
      for (const next of unwritten(found)) waiting.push(next)
    }
  }
  if (waiting.length > 0) {
    written.warnings.push(
      `${waiting[0]!.link.path}: not written, because links have led to ${count} pages that the tree does not list. ` +
        'If they have no end, give their view `prerender: false`. If they do, raise `prerender.limit`.',
    )
  }
  written.warnings.push(...dead.slice(0, mostWarnings))
  if (dead.length > mostWarnings) written.warnings.push(`${dead.length - mostWarnings} more links have no page.`)
}

/** A path has one file with and without its last slash, which must hold the page and not a redirect to itself. */
async function renderLink(site: Definition, path: string, origin: string | undefined): Promise<Rendered> {
  const request = anonymousRequest(path, origin)
  const rendered = await render(site, request)
  const location = String(rendered.headers.location ?? '')
  if (!location || !URL.canParse(location, request.url)) return rendered
  const target = new URL(location, request.url)
  const withoutSlash = (url: string) => url.replace(/\/$/, '')
  if (withoutSlash(target.origin + target.pathname) !== withoutSlash(request.url)) return rendered
  return render(site, anonymousRequest(target.pathname + target.search, origin))
}

/** Nothing for a link outside the base. */
function namesOf({ path }: FoundLink, base: string): string[] | undefined {
  const rest = stripBase(path, base)
  if (rest === undefined) return undefined
  const segments = splitPath(rest)
  // The site refuses a malformed path, and the warning gives the status.
  return typeof segments === 'number' ? [rest] : segments.names
}

function withoutSkippedViews(site: Definition): Definition {
  const handler = () => new Response(null, { status: 204, headers: { [skipped]: 'yes' } })
  const views = new Map(site.views)
  for (const [name, named] of views) {
    views.set(
      name,
      named.map((view) => (view.prerender ? view : { ...view, handler })),
    )
  }
  return { ...site, views }
}

function why({ status, headers, faults }: Rendered): string {
  if (headers[skipped]) return 'its view has `prerender: false`. Have a server answer it, or remove the link.'
  if (faults.length > 0) return `it failed: ${reasonOf(faults[0])}. Fix its view, or remove the link.`
  const answer = status === 200 ? 'an event stream' : `status ${status}`
  return `an anonymous visitor gets ${answer}. Fix the link, or remove it.`
}
