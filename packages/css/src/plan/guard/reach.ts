// Finds the pages that can get each pruned stylesheet. Any other page goes on linking the original.
import { posix } from 'node:path'
import type { Sheet } from '../../sheets/sheet.ts'
import { handlesOf, hrefOf, type Tag } from '../../site/page-markup.ts'
import type { Page } from '../../site/pages.ts'
import { fold, resolveUrl } from '../../site/urls.ts'
import type { PlanInputs } from '../inputs.ts'
import type { Reasons } from '../sheets.ts'
import { bodySheetsIn, inBodyReason, sealedSheetsIn, whyNoGuardIn } from './page-obstacles.ts'
import { reasonIn } from './touched.ts'

export interface SheetTag {
  tag: Tag
  sheet: Sheet
}

export interface Reach {
  /** For each stylesheet that may be pruned, the pages that would get the pruned one. */
  pages: Map<Sheet, Set<number>>
  /** By a page's path, the links whose URL can be changed to that of a pruned copy. */
  links: Map<string, SheetTag[]>
  /** The stylesheets whose copy no page could link. */
  unreached: Reasons
}

type FilePage = Page & { path: string; index: number }

const UNLINKED =
  'no page of the output links it, so none could link a pruned copy. To prune it in place, set `guard: false`'
/** Any other HTML file is a fragment, and the page that takes it in may have no guard. */
const WHOLE_PAGE = /<(?:!doctype|html|head|body|title|meta)[\s>]/i

export function findReach(inputs: PlanInputs, candidates: Sheet[]): Reach {
  const { evidence, site, graph } = inputs
  const pages = new Map<Sheet, Set<number>>()
  const isCandidate = new Set(candidates)
  const reach = (start: Sheet, page: number): void => {
    for (const sheet of graph.withImports(start).filter((one) => isCandidate.has(one)))
      pages.set(sheet, (pages.get(sheet) ?? new Set()).add(page))
  }

  // A `<style>` is edited where it is, and a bundler's hash is replaced wherever it stands.
  const copied = new Set(candidates.filter(({ span, path }) => !span && !site.hashes?.has(path)))
  for (const sheet of candidates.filter((one) => !copied.has(one)))
    for (const page of evidence.useOf(sheet).pages) reach(sheet, page)

  const linking = evidence.pages.flatMap((page, index) => {
    const isFile = page.path !== undefined && copied.size > 0
    return isFile ? [{ page: { ...page, index } as FilePage, found: linksIn(page as FilePage, copied, inputs) }] : []
  })
  const links = new Map<string, SheetTag[]>()
  const refusals: Reasons = new Map()
  for (const { page, found } of linking) {
    const refused = refusedIn(page, found, inputs)
    for (const [sheet, reason] of refused) if (!refusals.has(sheet)) refusals.set(sheet, reason)
    const changeable = found.filter(({ sheet }) => !refused.has(sheet))
    for (const { sheet } of changeable) reach(sheet, page.index)
    links.set(page.path, changeable)
  }

  const unreached: Reasons = new Map()
  for (const sheet of candidates.filter((one) => !pages.has(one))) {
    const refusal = [...refusals].find(([linked]) => graph.withImports(linked).includes(sheet))?.[1]
    unreached.set(sheet, refusal ?? UNLINKED)
  }
  return { pages, links, unreached }
}

/** Preloads count too. A link in a `<noscript>` is for visitors who have no guard. */
function linksIn({ path, url }: FilePage, sheets: Set<Sheet>, { graph, markupOf }: PlanInputs): SheetTag[] {
  const markup = markupOf(path)
  const baseUrl = markup.baseUrl(url)
  return markup.tags.flatMap((tag) => {
    const sheet = tag.name === 'link' && tag.parent !== 'noscript' && graph.at(hrefOf(tag), baseUrl)
    return sheet && sheets.has(sheet) ? [{ tag, sheet }] : []
  })
}

/** The stylesheets for which a page has to keep the URL that it has. */
function refusedIn(page: FilePage, links: SheetTag[], inputs: PlanInputs): Reasons {
  const refused: Reasons = new Map()
  if (links.length === 0) return refused
  const { path, index } = page
  const handles = inputs.linkHandles()
  const isPart = inputs.evidence.included.has(index) || !WHOLE_PAGE.test(inputs.markupOf(path).file.text)
  const ofPage = whyNoGuardIn(path, inputs) ?? (isPart && `${path} links it, which is a part of other pages`)
  const sealed = sealedSheetsIn(path, inputs)
  const inBody = bodySheetsIn(path, inputs)
  for (const link of links) {
    const handle = handlesOf(link.tag).find((word) => handles.has(word))
    const reason = [
      ofPage,
      reasonIn(inputs.evidence.loads.get(index), link.sheet),
      sealed.includes(link.sheet) && `${path} uses it where no script can reach`,
      inBody.includes(link.sheet) && inBodyReason(path),
      link.tag.attributes.has('title') && 'its link has a title, by which it can be switched',
      handle && `a script in ${handles.get(handle)} can find its link by \`${handle}\``,
      !leadsToCopy(page, link, inputs) && `${path} links it under another name`,
    ].find(Boolean)
    if (reason) refused.set(link.sheet, reason)
  }
  return refused
}

/** A symbolic link or a host's rule may lead to a file, but not to the copy beside it. */
function leadsToCopy(
  { path, url }: FilePage,
  { tag, sheet }: SheetTag,
  { site, addresses, markupOf }: PlanInputs,
): boolean {
  const markup = markupOf(path)
  const target = addresses.pathOf(resolveUrl(hrefOf(tag), markup.baseUrl(url))?.href ?? url) ?? ''
  const isSamePath = ['', ...(site.roots ?? [])].some((root) => fold(posix.join(root, target)) === fold(sheet.path))
  const written = markup.slice(tag.places['href'] as Tag)
  return isSamePath && /^[^?#]*\.css(?:[?#]|\s*["']?$)/i.test(written)
}
