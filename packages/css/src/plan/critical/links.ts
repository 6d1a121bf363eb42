// Decides which of a page's render-blocking stylesheets to defer. For each one that stays render-blocking, it says why.
import { gzipSync } from 'node:zlib'
import type { PageLoad } from '../../evidence/first-paint/page-load.ts'
import type { ReferenceGraph } from '../../sheets/definitions.ts'
import { TAKEN_AS_TEXT } from '../../sheets/reasons.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { asStyleText } from '../../sheets/css-text.ts'
import { handleOf, hrefOf, isSheetLink, type PageMarkup, type Tag } from '../../site/page-markup.ts'
import type { Policy } from '#shared/csp/policy'
import { resolveUrl } from '../../site/urls.ts'
import type { Verdicts } from '../../verdicts/verdicts.ts'
import type { PlanInputs } from '../inputs.ts'
import { CriticalCss } from './critical.ts'
import { scriptBeforePaint, unseenLibrary } from './first-paint.ts'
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
  href: string
  sheet: Sheet
  css: string
}

interface LinksPlan {
  deferrals: Deferral[]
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
  const reason = obstacleIn(page, baseUrl, inputs)
  if (reason) return { deferrals: [], blocking: [], reason }

  const linked = links.flatMap((link) => graph.withImports(sheetOf(link) as Sheet))
  const sheets = [...new Set([...load.sheets, ...linked])]
  const critical = new CriticalCss({ ...inputs, selectors: load.critical, sheets, sheetAt })
  const allLinked = markup.tags.filter(isSheetLink).map(sheetOf)
  const deferrals: Deferral[] = []
  const blocking: LinksPlan['blocking'] = []
  for (const link of links) {
    const sheet = sheetOf(link) as Sheet
    const isRepeated = allLinked.filter((one) => one === sheet).length > 1
    const obstacle = isRepeated ? 'a page links it twice' : obstacleAt(link, sheet, markup, inputs)
    const css = obstacle ? undefined : critical.of(hrefOf(link))
    if (css === undefined) blocking.push([sheet, obstacle ?? 'it imports a stylesheet that the build cannot read'])
    else deferrals.push({ link, href: hrefOf(link), sheet, css: asStyleText(css) })
  }
  if (deferrals.length === 0) return { deferrals, blocking }

  const size = gzipSync(deferrals.map(({ css }) => css).join('')).length
  if (size > MOST_CRITICAL) return { deferrals: [], blocking, reason: 'it would add more than 14 kB gzipped' }
  const deferred = deferrals.flatMap(({ sheet }) => graph.withImports(sheet))
  const saving = deferred.reduce((sum, sheet) => sum + inputs.gzippedSize(sheet), -size)
  if (blocking.length > 0 && saving < LEAST_SAVING)
    return { deferrals: [], blocking, reason: 'another stylesheet holds the first paint up anyway' }
  return { deferrals, blocking }
}

const isRenderBlocking = (tag: Tag): boolean =>
  isSheetLink(tag) &&
  tag.parent === 'head' &&
  !/\balternate\b/i.test(tag.attributes.get('rel') ?? '') &&
  !/^\s*(?:print|not all|none)\s*$/i.test(tag.attributes.get('media') ?? '') &&
  !tag.attributes.has('disabled')

function obstacleIn({ markup, path, load }: PageToPlan, baseUrl: string, inputs: LinkInputs): string | undefined {
  if (markup.forbidsScripts) return 'the page may have no scripts'
  const isRefusing = (policy: Policy): boolean =>
    (!policy.allowsInline('style') && !markup.nonceFor('style')) || !policy.allowsOwn('script')
  const refusing = inputs.hostPolicies.find(({ policy, appliesTo }) => appliesTo(path) && isRefusing(policy))?.file
  if (refusing) return `the Content Security Policy in ${refusing} would refuse it`

  const { abilities, laterAbilities } = load
  const user = abilities.get('use-links') ?? abilities.get('use-rules') ?? abilities.get('edit-styles')
  if (user) return `${user} reads, copies or switches the page's stylesheets`
  const router = laterAbilities.get('compare-head')
  if (router) return `${router} compares the links of two pages as markup`

  const waiting = scriptBeforePaint(markup.file.text)
  if (waiting) return waiting
  const library = unseenLibrary(markup.file.text, (src) => {
    const href = resolveUrl(src, baseUrl)?.href ?? ''
    return inputs.resources.isBlocked(href) && !inputs.resources.isIgnored(href)
  })
  if (library)
    return `the build could not see what ${library} does to the page. List its host in \`allowHosts\` or \`ignoreHosts\``
  const property = propertyAcrossFolders(markup.file.text, path, load.sheets)
  return property && `${property} holds a relative url() that is used from another folder. Start the URL with a slash`
}

function obstacleAt(link: Tag, sheet: Sheet, markup: PageMarkup, { graph, evidence }: PlanInputs): string | undefined {
  const handle = handleOf(link)
  if (handle) return `a script can find its link by \`${handle}\` and switch it`
  const own = [...link.attributes.keys()].find((name) => /^(?:blocking|on[a-z]+)$/.test(name))
  if (own) return `its link has the attribute \`${own}\``
  if (link.startOffset < markup.charsetAt) return 'its link stands before <meta charset>'
  if (evidence.useOf(sheet).unwatchable === TAKEN_AS_TEXT) return TAKEN_AS_TEXT
  if (!sheet.root) return sheet.whyUnparsed
  // With JavaScript off the critical CSS is never removed, and a second copy of an anonymous layer alters the cascade.
  return graph.hasAnonymousLayer(sheet) ? 'it has a layer with no name' : undefined
}
