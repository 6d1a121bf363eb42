// Decides which of a page's render-blocking stylesheets to defer. For each one that stays render-blocking, it says why.
import { gzipSync } from 'node:zlib'
import type { PageLoad } from '../../evidence/first-paint/page-load.ts'
import type { ReferenceGraph } from '../../sheets/definitions.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { asStyleText } from '../../sheets/css-text.ts'
import { handlesOf, hrefOf, isSheetLink, type PageMarkup, type Tag } from '../../site/page-markup.ts'
import type { HostPolicy } from '#shared/csp/host-files'
import type { Kind, Policy } from '#shared/csp/policy'
import type { Verdicts } from '../../verdicts/verdicts.ts'
import type { PlanInputs } from '../inputs.ts'
import { CriticalCss } from './critical.ts'
import { placeBarrier } from './barrier.ts'
import { selectorShiftedAt } from './positions.ts'
import { propertyAcrossFolders } from './relative-urls.ts'

interface LinkInputs extends PlanInputs {
  verdicts: Verdicts
  namedOutside: ReferenceGraph
  /** The size of a stylesheet after pruning, as visitors get it. */
  gzippedSize(sheet: Sheet): number
}

interface PageToPlan {
  markup: PageMarkup
  path: string
  url: string
  load: PageLoad
}

export interface Deferral {
  link: Tag
  sheet: Sheet
  css: string
}

interface LinksPlan {
  deferrals: Deferral[]
  /** Where the parser has to wait for the stylesheets, so that scripts do. */
  barrier?: number
  /** Why nothing is inlined into the page. */
  reason?: string
  /** The stylesheets that stay render-blocking, each with the reason. */
  blocking: [Sheet, string][]
}

/** Gzipped bytes. The first round trip of a connection carries about 14 kB, and our tags and script take the rest. */
const MOST_CRITICAL = 13_000
/** While another stylesheet blocks, inlining saves no round trip, so it has to save this many bytes. */
const LEAST_SAVING = 4000

export function planLinks(page: PageToPlan, inputs: LinkInputs): LinksPlan {
  const { markup, url, load } = page
  const { graph } = inputs
  const baseUrl = markup.baseUrl(url)
  const sheetAt = (href: string): Sheet | undefined => graph.at(href, baseUrl)
  const sheetOf = (link: Tag): Sheet | undefined => sheetAt(hrefOf(link))
  const links = markup.tags.filter((tag) => isRenderBlocking(tag) && sheetOf(tag))
  if (links.length === 0 || !load.critical) return { deferrals: [], blocking: [] }
  const reason = obstacleIn(page, inputs)
  if (reason) return { deferrals: [], blocking: [], reason }

  const blocking: LinksPlan['blocking'] = []
  const free: Tag[] = []
  for (const link of links) {
    const sheet = sheetOf(link) as Sheet
    const isRepeated = links.filter((other) => sheetOf(other) === sheet).length > 1
    const obstacle = isRepeated ? 'a page links it twice' : obstacleAt(link, sheet, markup, inputs)
    if (obstacle) blocking.push([sheet, obstacle])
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

  const linked = links.flatMap((link) => graph.withImports(sheetOf(link) as Sheet))
  const sheets = [...new Set([...load.sheets, ...linked])]
  const critical = new CriticalCss({ ...inputs, selectors: load.critical, sheets, sheetAt })
  const deferrals: Deferral[] = []
  for (const link of free) {
    const sheet = sheetOf(link) as Sheet
    const css = critical.of(hrefOf(link))
    if (css === undefined) blocking.push([sheet, 'it imports a stylesheet that the build cannot read'])
    else deferrals.push({ link, sheet, css: asStyleText(css) })
  }
  if (deferrals.length === 0) return { deferrals, blocking }

  const size = gzipSync(deferrals.map(({ css }) => css).join('')).length
  if (size > MOST_CRITICAL) return { deferrals: [], blocking, reason: 'it would add more than 14 kB gzipped' }
  const deferred = deferrals.flatMap(({ sheet }) => graph.withImports(sheet))
  const saving = deferred.reduce((sum, sheet) => sum + inputs.gzippedSize(sheet), -size)
  if (blocking.length > 0 && saving < LEAST_SAVING)
    return { deferrals: [], blocking, reason: 'another stylesheet holds the first paint up anyway' }
  return { deferrals, blocking, barrier: barrier.offset }
}

const isRenderBlocking = (tag: Tag): boolean =>
  isSheetLink(tag) &&
  tag.parent === 'head' &&
  !/\balternate\b/i.test(tag.attributes.get('rel') ?? '') &&
  !/^\s*(?:print|not all|none)\s*$/i.test(tag.attributes.get('media') ?? '') &&
  !tag.attributes.has('disabled')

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
  sheet: Sheet,
  markup: PageMarkup,
  { linkHandles, graph }: LinkInputs,
): string | undefined {
  const handles = linkHandles()
  // First paint would be in the default theme, and not in the visitor's own.
  if (link.attributes.has('title')) return 'its link has a title, by which it can be switched'
  const handle = handlesOf(link).find((word) => handles.has(word))
  if (handle) return `a script in ${handles.get(handle)} can find its link by \`${handle}\` and switch it`
  const own = [...link.attributes.keys()].find((name) => /^(?:blocking|on[a-z]+)$/.test(name))
  if (own) return `its link has the attribute \`${own}\``
  if (link.startOffset < markup.charsetAt) return 'its link stands before <meta charset>'
  // For a moment both may apply, and a second copy of an anonymous layer alters the cascade.
  return sheet.whyUnparsed ?? (graph.hasAnonymousLayer(sheet) ? 'it has a layer with no name' : undefined)
}
