import type { Sheet } from '../../sheets/sheet.ts'
import { isFragment } from '../../site/html.ts'
import { isSheetLink, type Tag } from '../../site/page-markup.ts'
import { isAlias, isPagePath } from '../../site/site.ts'
import type { PlanInputs } from '../inputs.ts'
import type { Watched } from './watched.ts'

export const TAGS_FILE = 'unladen-guard.html'

export interface GuardedPage {
  /** Its links and `<style>` elements that the guard watches. */
  watched: { tag: Tag; sheet: Sheet }[]
  /** React 18 throws the server's DOM away if it meets a tag of ours anywhere but at the end of the head. */
  isHydrated: boolean
}

export interface GuardPlan {
  watched: ReadonlyMap<Sheet, Watched>
  /** By path, the pages that get the guard. */
  pages: ReadonlyMap<string, GuardedPage>
  hasStarter: boolean
  /** Whether some pages come from a back end, whose templates need the tags. */
  hasBackEnd: boolean
  /** Whether the code of any page hydrates the head. */
  isHydrated: boolean
  notes: string[]
}

/** Each page that may come to use a watched stylesheet gets the guard. */
export function planGuard(inputs: PlanInputs, watched: Map<Sheet, Watched>, unguarded: Set<string>): GuardPlan {
  const { evidence, settings, site, addresses, graph, markupOf } = inputs
  const hydrating = evidence.pages.filter((_page, index) =>
    evidence.loads.get(index)?.laterAbilities.has('hydrate-document'),
  )
  const hydrated = new Set(hydrating.map(({ name, path }) => path ?? name))
  const styles = new Map([...watched.keys()].map((sheet) => [`${sheet.span?.start} ${sheet.path}`, sheet]))
  const pages = new Map<string, GuardedPage>()
  for (const path of watched.size > 0 ? site.files.filter(isPagePath) : []) {
    if (unguarded.has(path) || site.isReadOnly?.(path) || isAlias(site, path)) continue
    const markup = markupOf(path)
    const baseUrl = markup.baseUrl(addresses.urlOf(path))
    const used = markup.tags.flatMap((tag) => {
      const sheet = isSheetLink(tag)
        ? graph.at(tag.attributes.get('href') ?? '', baseUrl)
        : styles.get(`${tag.contentOffset} ${path}`)
      return sheet && watched.has(sheet) ? [{ tag, sheet }] : []
    })
    const { text } = markup.file
    const mayLoadMore = /<script|@import|srcdoc/i.test(text) && !isFragment(text)
    if ((used.length > 0 || mayLoadMore) && !markup.forbidsScripts)
      pages.set(path, { watched: used, isHydrated: hydrated.has(path) || markup.hasHydratedLink })
  }

  const hasBackEnd = !site.server && (evidence.pages.length === 0 || evidence.pages.some(({ isLive }) => isLive))
  const note = `${TAGS_FILE}: include this file of the output in the <head> of your templates, after the stylesheets. Without it, pages have no guard.`
  const notes = hasBackEnd && watched.size > 0 ? [note] : []
  return { watched, pages, hasStarter: settings.guard !== 'external', hasBackEnd, isHydrated: hydrated.size > 0, notes }
}
