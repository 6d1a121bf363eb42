// Decides which of a page's render-blocking stylesheets to defer. For each one that stays render-blocking, it says why.
import { gzipSync } from 'node:zlib'
import type { PageLoad } from '../../evidence/first-paint/page-load.ts'
import type { ReferenceGraph } from '../../sheets/definitions.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { importsIn } from '../../sheets/imports.ts'
import { asStyleText } from '../../sheets/css-text.ts'
import { type Element, handlesOf, hrefOf, isRenderBlocking, type PageMarkup, type Tag } from '../../site/page-markup.ts'
import type { HostPolicy } from '#shared/csp/host-files'
import type { Kind, Policy } from '#shared/csp/policy'
import type { Verdicts } from '../../verdicts/verdicts.ts'
import { CriticalCss } from './critical.ts'
import { placeBarrier, scriptsBeforePaint } from './barrier.ts'
import { isFontService } from './font-services.ts'
import { type BlockingFile, type SizeInputs, whyNoGain } from './gain.ts'
import { selectorShiftedAt } from './positions.ts'
import { propertyAcrossFolders } from './relative-urls.ts'

interface LinkInputs extends SizeInputs {
  verdicts: Verdicts
  namedOutside: ReferenceGraph
}

interface PageToPlan {
  markup: PageMarkup
  path: string
  url: string
  load: PageLoad
}

export interface Deferral {
  link: Tag
  /** Missing for that of a web font service. */
  sheet: Sheet | undefined
  css: string
}

interface LinksPlan {
  deferrals: Deferral[]
  /** Where the parser has to wait for the stylesheets, so that scripts do. */
  barrier?: number
  /** Why nothing is inlined into the page. */
  reason?: string
  /** The stylesheets that stay render-blocking, each with the reason. */
  blocking: [name: string, reason: string][]
}

export function planLinks(page: PageToPlan, inputs: LinkInputs): LinksPlan {
  const { markup, url, load } = page
  const { graph } = inputs
  const baseUrl = markup.baseUrl(url)
  const sheetAt = (href: string): Sheet | undefined => graph.at(href, baseUrl)
  const sheetOf = (link: Tag): Sheet | undefined => sheetAt(hrefOf(link))
  const isKnown = (link: Tag): boolean => sheetOf(link) !== undefined || isFontService(hrefOf(link))
  const all = markup.head.filter(isRenderBlocking)
  const links = all.filter(isKnown)
  const blocking: LinksPlan['blocking'] = []
  if (links.length === 0 || !load.critical) return { deferrals: [], blocking }
  const reason = obstacleIn(page, inputs)
  if (reason) return { deferrals: [], blocking, reason }

  const free: Tag[] = []
  const nameOf = (link: Tag): string => sheetOf(link)?.name ?? hrefOf(link)
  for (const link of links) {
    const isRepeated = links.filter((other) => nameOf(other) === nameOf(link)).length > 1
    const obstacle = isRepeated ? 'a page links it twice' : obstacleAt(link, sheetOf(link), markup, inputs)
    if (obstacle) blocking.push([nameOf(link), obstacle])
    else free.push(link)
  }
  if (!free[0]) return { deferrals: [], blocking }

  const barrier = placeBarrier(markup, baseUrl, load, free[0].startOffset)
  if ('reason' in barrier) return { deferrals: [], blocking, reason: barrier.reason }
  const shifted =
    barrier.offset !== undefined && selectorShiftedAt(markup.file.text, barrier.offset, load.critical.used)
  if (shifted)
    return {
      deferrals: [],
      blocking,
      reason: `the tags that hold its scripts back could change what \`${shifted.text.trim()}\` matches`,
    }

  const linked = links.flatMap((link) => sheetOf(link) ?? []).flatMap((sheet) => graph.withImports(sheet))
  const sheets = [...new Set([...load.sheets, ...linked])]
  const isAllKnown =
    links.length === all.length && !UNKNOWN_CSS.test(markup.file.text) && sheets.every(({ root }) => root)
  const critical = new CriticalCss({ ...inputs, selectors: load.critical, sheets, sheetAt, isAllKnown })
  const deferrals: Deferral[] = []
  for (const link of free) {
    const css = critical.of(hrefOf(link))
    if (css === undefined) blocking.push([nameOf(link), 'it imports a stylesheet that the build cannot read'])
    else deferrals.push({ link, sheet: sheetOf(link), css: asStyleText(css) })
  }
  if (deferrals.length === 0) return { deferrals, blocking }

  const size = gzipSync(deferrals.map(({ css }) => css).join('')).length
  const noGain = whyNoGain(blockingFilesOf(markup, deferrals), size, baseUrl, inputs)
  return noGain ? { deferrals: [], blocking, reason: noGain } : { deferrals, blocking, barrier: barrier.offset }
}

/** The styles of a shadow root, and an import from another host. */
const UNKNOWN_CSS = /shadowrootmode|@import/i

function blockingFilesOf({ head, file }: PageMarkup, deferrals: Deferral[]): BlockingFile[] {
  const stays = (kind: BlockingFile['kind']) => (href: string) => ({ href, kind, isDeferred: false })
  const styles = head.filter(({ name }) => name === 'style')
  const imported = styles.flatMap(({ contentOffset, endOffset }) =>
    importsIn(file.text.slice(contentOffset, endOffset)),
  )
  const linked = head.filter(isRenderBlocking).map((link) => ({
    href: hrefOf(link),
    kind: 'stylesheet' as const,
    isDeferred: deferrals.some((deferral) => deferral.link === link),
  }))
  return [...linked, ...imported.map(stays('stylesheet')), ...scriptsBeforePaint(file.text).map(stays('script'))]
}

function obstacleIn({ markup, path, load }: PageToPlan, { hostPolicies }: LinkInputs): string | undefined {
  if (markup.forbidsScripts) return 'the page may have no scripts'
  const refuses = (policy: Policy, kind: Kind): boolean =>
    policy.forbids(kind) || (!policy.allowsInline(kind) && !markup.nonceFor(kind))
  const isRefusing = ({ policy, isEditable, appliesTo }: HostPolicy): boolean =>
    appliesTo(path) && (refuses(policy, 'style') || (isEditable ? policy.forbids('script') : refuses(policy, 'script')))
  const refusing = hostPolicies.find(isRefusing)?.file
  if (refusing) return `the Content Security Policy in ${refusing} would refuse it`
  const property = propertyAcrossFolders(markup.file.text, path, load.sheets)
  return property && `${property} holds a relative url() that is used from another folder. Start the URL with a slash`
}

function obstacleAt(
  link: Tag,
  sheet: Sheet | undefined,
  markup: PageMarkup,
  { linkHandles, graph }: LinkInputs,
): string | undefined {
  const handles = linkHandles()
  const inTag = obstacleInTag(link, markup.charsetAt)
  if (inTag) return inTag
  const handle = handlesOf(link).find((word) => handles.has(word))
  if (handle) return `a script in ${handles.get(handle)} can find its link by \`${handle}\` and switch it`
  if (!sheet) return undefined
  // For a moment both may apply, and a second copy of an anonymous layer alters the cascade.
  return sheet.whyUnparsed ?? (graph.hasAnonymousLayer(sheet) ? 'it has a layer with no name' : undefined)
}

export function obstacleInTag(link: Element, charsetAt: number): string | undefined {
  // First paint would be in the default theme, and not in the visitor's own.
  if (link.attributes.has('title')) return 'its link has a title, by which it can be switched'
  const own = [...link.attributes.keys()].find((name) => /^(?:blocking|on[a-z]+)$/.test(name))
  if (own) return `its link has the attribute \`${own}\``
  return link.startOffset < charsetAt ? 'its link stands before <meta charset>' : undefined
}
