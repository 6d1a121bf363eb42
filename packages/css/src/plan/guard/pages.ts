import type { Sheet } from '../../sheets/sheet.ts'
import { isFragment } from '../../site/html.ts'
import { TAGS_FILE } from '../../site/own-files.ts'
import { hrefOf, isSheetLink } from '../../site/page-markup.ts'
import { isAlias, isPagePath } from '../../site/site.ts'
import type { PlanInputs } from '../inputs.ts'
import { hasBackEnd, hasInitScript, whyNoGuardIn } from './page-obstacles.ts'
import type { Reach, SheetTag } from './reach.ts'
import type { Watched } from './watched.ts'

export interface GuardedPage {
  /** Its links whose URL is changed to that of a pruned copy. */
  changed: SheetTag[]
  /** Its stylesheets that are pruned: links and `<style>` elements, in their order. */
  watched: SheetTag[]
  /** React 18 throws the server's DOM away if it meets a tag of ours anywhere but at the end of the head. */
  isHydrated: boolean
}

export interface GuardPlan {
  watched: ReadonlyMap<Sheet, Watched>
  /** By path, the pages that get the guard. */
  pages: ReadonlyMap<string, GuardedPage>
  hasInitScript: boolean
  /** Whether a back end's templates include the guard's tags. */
  hasTagsFile: boolean
  notes: string[]
}

/** Each page that may come to use a pruned stylesheet gets the guard. */
export function planGuard(
  inputs: PlanInputs,
  watched: Map<Sheet, Watched>,
  reach: Reach,
  unguarded: Set<string>,
): GuardPlan {
  const { evidence, settings, site, addresses, graph, markupOf } = inputs
  const hydrating = evidence.pages.filter((_page, index) =>
    evidence.loads.get(index)?.abilities.has('hydrate-document'),
  )
  const hydrated = new Set(hydrating.map(({ name, path }) => path ?? name))
  const styles = new Map([...watched.keys()].map((sheet) => [`${sheet.span?.start} ${sheet.path}`, sheet]))
  const renamed = new Set([...watched.keys()].filter(({ span, path }) => !span && site.hashes?.has(path)))

  function planPage(path: string): GuardedPage | undefined {
    const markup = markupOf(path)
    const baseUrl = markup.baseUrl(addresses.urlOf(path))
    const changed = reach.links.get(path)?.filter(({ sheet }) => watched.has(sheet)) ?? []
    const used = markup.tags.flatMap((tag) => {
      const sheet = isSheetLink(tag) ? graph.at(hrefOf(tag), baseUrl) : styles.get(`${tag.contentOffset} ${path}`)
      const isPruned = sheet && (sheet.span || renamed.has(sheet) || changed.some((link) => link.tag === tag))
      return isPruned ? [{ tag, sheet }] : []
    })
    const { text } = markup.file
    const mayLoadMore = renamed.size > 0 && /<script|@import|srcdoc/i.test(text) && !isFragment(text)
    if (changed.length + used.length === 0 && !mayLoadMore) return undefined
    return { changed, watched: used, isHydrated: hydrated.has(path) || markup.hasHydratedLink }
  }

  const pages = new Map<string, GuardedPage>()
  for (const path of watched.size > 0 ? site.files.filter(isPagePath) : []) {
    const page = !unguarded.has(path) && !isAlias(site, path) && !whyNoGuardIn(path, inputs) && planPage(path)
    if (page) pages.set(path, page)
  }

  const hasTagsFile = settings.isGuardAsked && hasBackEnd(inputs) && !site.optimizesResponses
  const note = `${TAGS_FILE}: include this file of the output in the <head> of your templates, after the stylesheets. Without it, pages have no guard.`
  const notes = hasTagsFile && renamed.size > 0 ? [note] : []
  return {
    watched,
    pages,
    hasInitScript: hasInitScript(inputs),
    hasTagsFile,
    notes,
  }
}
