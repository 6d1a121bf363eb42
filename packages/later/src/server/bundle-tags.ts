import { isRemote, type Link, mayMissReady, releasesItself, type Source } from '../code/source.ts'
import { type Attributes, writeScript } from '../html/write.ts'
import { checked, inertMarkup, writeStylesheetWait } from '../loader/inert.ts'
import { BLOCKED, OWN, REPLAY } from '../loader/text.ts'
import { allNeedsIn } from '../support/graph.ts'
import type { NamedBundle, Settings } from '../support/options.ts'

export interface TagOptions {
  /** All the configured bundles, and the names that code releases: their own among them, if they do that themselves. */
  bundles: NamedBundle[]
  released: string[]
  /** In dev: what a module waits for, and the attribute that keeps Vite from rewriting URLs that are final. */
  dev?: { markup: string; needs: string[]; attributes: Attributes }
}

/** The markup for one configured bundle, with no nonce and no loader. */
export function bundleTags(bundle: NamedBundle, source: Source & { link: Link }, options: TagOptions): string {
  const { name, when } = bundle
  const { link, imports, css } = source
  const { bundles, released, dev } = options
  const allNeeded = allNeedsIn(bundles)(bundle.needs)
  const awaitsCode = released.some((need) => allNeeded.has(need))
  const isLate = when !== undefined || awaitsCode || bundles.some((other) => other.when && allNeeded.has(other.name))
  const missesReady = isLate && mayMissReady(source)
  const awaitsConsent = awaitsCode && isRemote(source)
  const kind = source.kind ?? bundle.type
  const prelude = kind === 'module' ? dev : undefined
  const needs = [...bundle.needs, ...(prelude?.needs ?? [])]
  const request = { href: link.url, ...checked(link), ...dev?.attributes }
  const markup = inertMarkup(
    {
      name,
      needs,
      kind,
      when,
      request,
      imports,
      css,
      releasesItself: released.includes(name),
      awaitsConsent,
      missesReady,
    },
    undefined,
  )
  const attributes = { src: link.url, ...checked(link), ...dev?.attributes, 'data-later': name, ...markup.attributes }
  return [
    // A consent tool may be anywhere in the server's page.
    source.code ? '' : writeScript({ [OWN]: true }, BLOCKED),
    missesReady ? writeScript({ [OWN]: true }, REPLAY) : '',
    prelude?.markup ?? '',
    ...markup.sheets,
    ...markup.preloads,
    markup.sheets.length > 0 ? writeStylesheetWait(undefined) : '',
    markup.template,
    writeScript(attributes),
  ].join('')
}

export function tagOptions(
  built: { bundle: NamedBundle; source: Source }[],
  { bundles, released }: Settings,
): TagOptions {
  const own = built
    .filter(({ bundle, source }) => releasesItself(source, bundle.name, []))
    .map(({ bundle }) => bundle.name)
  return { bundles, released: [...released, ...own] }
}
