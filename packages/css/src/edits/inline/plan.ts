// Decides which of a page's render-blocking stylesheets to defer. For each one that stays render-blocking, it says why.
import { gzipSync } from 'node:zlib'
import type { PageLoad } from '../../evidence/first-paint/page-load.ts'
import type { ReferenceGraph } from '../../sheets/definitions.ts'
import { TAKEN_AS_TEXT } from '../../sheets/reasons.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { attributeOf, type HtmlElement } from '../../site/html.ts'
import type { Resources } from '../../site/resources.ts'
import { resolveUrl } from '../../site/urls.ts'
import type { Verdicts } from '../../verdicts/verdicts.ts'
import { asStyleText } from '../css-text.ts'
import { handleOf, isSheetLink, type PageFile, placeOf } from '../page-file.ts'
import type { Policy } from '../policy.ts'
import type { SheetGraph } from '../sheet-graph.ts'
import { CriticalCss } from './critical.ts'
import { scriptBeforePaint, unseenLibrary } from './first-paint.ts'
import { propertyAcrossFolders } from './relative-urls.ts'

export interface PlanTools {
  resources: Resources
  graph: SheetGraph
  verdicts: Verdicts
  namedOutside: ReferenceGraph
  /** The Content Security Policies that the site's own files have its host send, by file. */
  headerPolicies: [file: string, policy: Policy][]
  /** The size of a stylesheet after pruning, as visitors get it. */
  gzippedSize(sheet: Sheet): number
}

export interface PageToPlan {
  file: PageFile
  path: string
  url: string
  load: PageLoad
}

export interface Deferral {
  link: HtmlElement
  href: string
  sheet: Sheet
  css: string
}

export interface Plan {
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

export function planPage(page: PageToPlan, tools: PlanTools): Plan {
  const { file, url, load } = page
  const { graph } = tools
  const baseUrl = file.baseUrl(url)
  const sheetAt = (href: string): Sheet | undefined => graph.at(href, baseUrl)
  const sheetOf = (link: HtmlElement): Sheet | undefined => sheetAt(hrefOf(link))
  const links = file.elements.filter((element) => isRenderBlocking(element) && sheetOf(element))
  if (links.length === 0 || !load.critical) return { deferrals: [], blocking: [] }
  const reason = obstacleIn(page, baseUrl, tools)
  if (reason) return { deferrals: [], blocking: [], reason }

  const linked = links.flatMap((link) => graph.withImports(sheetOf(link) as Sheet))
  const sheets = [...new Set([...load.sheets, ...linked])]
  const critical = new CriticalCss({ ...tools, selectors: load.critical, sheets, sheetAt })
  const allLinked = file.elements.filter(isSheetLink).map(sheetOf)
  const deferrals: Deferral[] = []
  const blocking: Plan['blocking'] = []
  for (const link of links) {
    const sheet = sheetOf(link) as Sheet
    const isRepeated = allLinked.filter((one) => one === sheet).length > 1
    const obstacle = isRepeated ? 'a page links it twice' : obstacleAt(link, sheet, file, graph)
    const css = obstacle ? undefined : critical.of(hrefOf(link))
    if (css === undefined) blocking.push([sheet, obstacle ?? 'it imports a stylesheet that the build cannot read'])
    else deferrals.push({ link, href: hrefOf(link), sheet, css: asStyleText(css) })
  }
  if (deferrals.length === 0) return { deferrals, blocking }

  const size = gzipSync(deferrals.map(({ css }) => css).join('')).length
  if (size > MOST_CRITICAL) return { deferrals: [], blocking, reason: 'it would add more than 14 kB gzipped' }
  const deferred = deferrals.flatMap(({ sheet }) => graph.withImports(sheet))
  const saving = deferred.reduce((sum, sheet) => sum + tools.gzippedSize(sheet), -size)
  if (blocking.length > 0 && saving < LEAST_SAVING)
    return { deferrals: [], blocking, reason: 'another stylesheet holds the first paint up anyway' }
  return { deferrals, blocking }
}

const hrefOf = (link: HtmlElement): string => attributeOf(link, 'href')?.trim() ?? ''

const isRenderBlocking = (element: HtmlElement): boolean =>
  isSheetLink(element) &&
  element.parentNode?.nodeName === 'head' &&
  !/\balternate\b/i.test(attributeOf(element, 'rel') ?? '') &&
  !/^\s*(?:print|not all|none)\s*$/i.test(attributeOf(element, 'media') ?? '') &&
  attributeOf(element, 'disabled') === undefined

function obstacleIn({ file, path, load }: PageToPlan, baseUrl: string, tools: PlanTools): string | undefined {
  if (file.forbidsScripts) return 'the page may have no scripts'
  const isRefusing = (policy: Policy): boolean =>
    (!policy.allowsInline('style') && !file.nonceFor('style')) || !policy.allowsOwn('script')
  const [refusing] = tools.headerPolicies.find(([, policy]) => isRefusing(policy)) ?? []
  if (refusing) return `the Content Security Policy in ${refusing} would refuse it`

  const { abilities, laterAbilities } = load
  const user = abilities.get('use-links') ?? abilities.get('use-rules') ?? abilities.get('edit-styles')
  if (user) return `${user} reads, copies or switches the page's stylesheets`
  const router = laterAbilities.get('compare-head')
  if (router) return `${router} compares the links of two pages as markup`

  const waiting = scriptBeforePaint(file)
  if (waiting) return waiting
  const library = unseenLibrary(file, (src) => {
    const href = resolveUrl(src, baseUrl)?.href ?? ''
    return tools.resources.isBlocked(href) && !tools.resources.isIgnored(href)
  })
  if (library)
    return `the build could not see what ${library} does to the page. List its host in \`allowHosts\` or \`ignoreHosts\``
  const property = propertyAcrossFolders(file.file.text, path, load.sheets)
  return property && `${property} holds a relative url() that is used from another folder. Start the URL with a slash`
}

function obstacleAt(link: HtmlElement, sheet: Sheet, file: PageFile, graph: SheetGraph): string | undefined {
  const handle = handleOf(link)
  if (handle) return `a script can find its link by \`${handle}\` and switch it`
  const own = link.attrs.find(({ name }) => /^(?:blocking|on[a-z]+)$/.test(name))
  if (own) return `its link has the attribute \`${own.name}\``
  if (placeOf(link).startOffset < file.charsetAt) return 'its link stands before <meta charset>'
  if (sheet.unwatchable === TAKEN_AS_TEXT) return TAKEN_AS_TEXT
  if (!sheet.root) return sheet.whyUnpruned
  // With JavaScript off the critical CSS is never removed, and a second copy of an anonymous layer alters the cascade.
  return graph.hasAnonymousLayer(sheet) ? 'it has a layer with no name' : undefined
}
