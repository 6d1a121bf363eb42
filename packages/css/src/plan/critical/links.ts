// Decides which of a page's render-blocking stylesheets to defer. For each one that stays render-blocking, it says why.
import { type Outline, outlineOf } from '../../scanner/scanner.ts'
import { asStyleText } from '../../sheets/css-text.ts'
import { importsOf } from '../../sheets/imports.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { hrefOf } from '../../site/page-markup.ts'
import { placeBarrier, scriptsBeforePaint } from './barrier.ts'
import { type BlockingTag, blockingTagsOf, isKnown, urlsOf } from './blocking-tags.ts'
import { CriticalCss, type CriticalInputs } from './critical.ts'
import type { SizeInputs } from './downloads.ts'
import { iconFamiliesOf } from './font-services.ts'
import { type BlockingFile, whyNoGain } from './gain.ts'
import { canHideIcons } from './missing-fonts.ts'
import { obstacleAt, obstacleIn, type PageToPlan } from './obstacles.ts'
import { selectorShiftedAt } from './positions.ts'

type LinkInputs = SizeInputs & Pick<CriticalInputs, 'isRemoved' | 'inlinedRules' | 'namedOutside'>

export interface Deferral extends BlockingTag {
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
  const all = blockingTagsOf(page, sheetAt)
  const known = all.filter(isKnown)
  const blocking: LinksPlan['blocking'] = []
  if (known.length === 0 || !load.critical) return { deferrals: [], blocking }
  const reason = obstacleIn(page, inputs)
  if (reason) return { deferrals: [], blocking, reason }

  const free: BlockingTag[] = []
  for (const one of known) {
    const obstacle = isRepeated(one, all) ? 'a page links it twice' : obstacleAt(one.link, one.sheet, markup, inputs)
    if (obstacle) blocking.push([nameOf(one), obstacle])
    else free.push(one)
  }
  if (!free[0]) return { deferrals: [], blocking }

  const outline = outlineOf(markup.file.text)
  const barrier = placeBarrier(page, outline, free[0].link.startOffset)
  if ('reason' in barrier) return { deferrals: [], blocking, reason: barrier.reason }
  const shifted = barrier.offset !== undefined && selectorShiftedAt(outline, barrier.offset, load.critical.used)
  if (shifted)
    return {
      deferrals: [],
      blocking,
      reason: `the tags that hold its scripts back could change what \`${shifted.text.trim()}\` matches`,
    }

  const sheetsOf = (some: BlockingTag[]): Sheet[] =>
    some.flatMap(({ sheet }) => (sheet ? graph.withImports(sheet) : []))
  const sheets = [...new Set([...load.sheets, ...sheetsOf(known)])]
  const isAllKnown =
    known.length === all.length && !UNKNOWN_CSS.test(markup.file.text) && sheets.every(({ root }) => root)
  const lateIconFonts = lateIconFontsOf(markup.file.text, free, sheetsOf(free), sheets)
  const critical = new CriticalCss({ ...inputs, selectors: load.critical, sheets, sheetAt, isAllKnown, lateIconFonts })
  const deferrals: Deferral[] = []
  for (const one of free) {
    const css = one.sheet?.span ? critical.ofSheet(one.sheet) : critical.of(hrefOf(one.link))
    if (css !== undefined) deferrals.push({ ...one, css: asStyleText(css) })
    else if (one.sheet) blocking.push([nameOf(one), 'it imports a stylesheet that the build cannot read'])
    else blocking.push([nameOf(one), 'the page could show the names of its icons. Use that font only by its class'])
  }
  if (deferrals.length === 0) return { deferrals, blocking }

  const inlined = deferrals.map(({ css }) => css).join('')
  const noGain = whyNoGain({ outline, baseUrl, files: blockingFilesOf(outline, all, deferrals) }, inlined, inputs)
  return noGain ? { deferrals: [], blocking, reason: noGain } : { deferrals, blocking, barrier: barrier.offset }
}

/** The styles of a shadow root, and an import from another host. */
const UNKNOWN_CSS = /shadowrootmode|@import/i

const nameOf = ({ link, sheet }: BlockingTag): string => sheet?.name ?? hrefOf(link)

/** in-page/defer finds a link by its URL, and a `<style>` by that of its first import. */
function isRepeated(one: BlockingTag, all: BlockingTag[]): boolean {
  const [url = ''] = urlsOf(one)
  const others = all.filter((other) => other !== one)
  if (one.imports) return others.some((other) => urlsOf(other).some((theirs) => theirs.includes(url)))
  return others.some((other) => !other.imports && nameOf(other) === nameOf(one))
}

/** The icon fonts of web font services, unless the page uses one where its text could not be hidden. */
function lateIconFontsOf(html: string, free: BlockingTag[], inlined: Sheet[], sheets: Sheet[]): Set<string> {
  const families = new Set([...free.flatMap(urlsOf), ...inlined.flatMap(importsOf)].flatMap(iconFamiliesOf))
  const textsOf = (some: Sheet[]): string[] => some.map(({ text }) => text)
  const others = sheets.filter((sheet) => !inlined.includes(sheet))
  return canHideIcons(families, textsOf(inlined), [html, ...textsOf(others)]) ? families : new Set()
}

function blockingFilesOf(outline: Outline, tags: BlockingTag[], deferrals: Deferral[]): BlockingFile[] {
  const sheets = tags.flatMap((one) => {
    const isDeferred = deferrals.some(({ link }) => link === one.link)
    return urlsOf(one).map((href) => ({ href, kind: 'stylesheet' as const, isDeferred }))
  })
  const scripts = scriptsBeforePaint(outline).map((href) => ({ href, kind: 'script' as const, isDeferred: false }))
  return [...sheets, ...scripts]
}
