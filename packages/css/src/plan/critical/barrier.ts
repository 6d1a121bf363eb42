// A script used to wait for the stylesheets above it. To keep that, the parser is stopped once more, as late as can be:
// before the first script that may look at styles, or else where the content ends, which holds deferred scripts back.
import { OF_LATER } from '#shared/site/script-timing'
import { inlineKeyOf } from '../../evidence/dependencies/ignores-styles.ts'
import { contentEndOf } from '../../scanner/content-end.ts'
import type { Outline, ScriptTag } from '../../scanner/scanner.ts'
import { describeUrl, OTHER_HOST, resolveUrl } from '../../site/urls.ts'
import type { PageToPlan } from './obstacles.ts'

/** Where the parser has to wait for the stylesheets, if anywhere. Or else why first paint could come no sooner. */
export type Barrier = { offset: number | undefined } | { reason: string }

/** A page's scripts, and what is known of them. */
export interface PageScripts {
  outline: Outline
  /** Whether a framework hydrates the whole document. */
  hydratesDocument: boolean
  /** Whether one hydrates that, or a part of the head with a link in it. */
  isHydrated: boolean
  /** For a blocking script: whether it does the same before the stylesheets apply as after. */
  ignoresStyles(script: ScriptTag): boolean
  /** For a blocking script: whether it may use what is stored. */
  mayUseStorage(script: ScriptTag): boolean
  /** For a blocking script: whether it restyles the page by what is stored, as the page loads. */
  restoresState(script: ScriptTag): boolean
  /** For a script file, in a message. */
  nameOf(script: ScriptTag): string | undefined
}

/** A browser paints a longer page before it has got to the scripts at its end. */
const SHORT_PAGE = 20_000

/** @param linkOffset Where the first stylesheet stands that is to stop blocking. */
export function placeBarrier({ markup, url, load }: PageToPlan, outline: Outline, linkOffset: number): Barrier {
  const baseUrl = markup.baseUrl(url)
  const urlOf = ({ attributes }: ScriptTag): string | undefined =>
    attributes.has('src') ? resolveUrl(attributes.get('src') ?? '', baseUrl)?.href : undefined
  const keyOf = (script: ScriptTag): string => urlOf(script) ?? inlineKeyOf(script.text)
  const hydratesDocument = load.abilities.has('hydrate-document')
  const scripts: PageScripts = {
    outline,
    hydratesDocument,
    isHydrated: hydratesDocument || markup.hasHydratedLink,
    ignoresStyles: (script) => (urlOf(script) ?? script.text.trim()) === '' || load.ignoringStyles.has(keyOf(script)),
    mayUseStorage: () => load.abilities.has('share'),
    restoresState: (script) => load.restoringState.has(keyOf(script)),
    nameOf: (script) => urlOf(script) && describeUrl(urlOf(script) as string),
  }
  const barrier = findBarrier(scripts, linkOffset)
  // Behind the barrier, what a ready handler restores from storage would come after first paint.
  const mayRestoreFirst = (script: ScriptTag): boolean =>
    script.timing === 'data' || (script.timing === 'blocking' && scripts.ignoresStyles(script))
  const isNeedless = load.abilities.has('share') && outline.scripts.every(mayRestoreFirst)
  return isNeedless && 'offset' in barrier ? { offset: undefined } : barrier
}

/** The same for a file at build time, and for a response on request. */
export function findBarrier(page: PageScripts, linkOffset: number): Barrier {
  const { outline, isHydrated } = page
  const { contentStart } = outline
  const scripts = outline.scripts.filter(({ timing, attributes }) => timing !== 'data' && !attributes.has(OF_LATER))
  // Such a script runs once the page is parsed, and so behind the barrier.
  if (scripts.some(({ timing, attributes }) => timing === 'defer' && attributes.has('blocking')))
    return { reason: 'a render-blocking script holds the first paint up anyway' }
  if (scripts.length === 0) return { offset: undefined }
  if (contentStart === undefined) return { reason: 'the page is empty until its scripts have run. Prerender it' }

  const readsStyles = (script: ScriptTag): boolean => script.timing === 'blocking' && !page.ignoresStyles(script)
  // A script above the link never waited, but one below may call it.
  const mayCallReader = scripts.some((script) => script.start < linkOffset && readsStyles(script))
  const mustWait = (script: ScriptTag): boolean =>
    script.timing === 'async'
      ? isHydrated && !OTHER_HOST.test(script.attributes.get('src') ?? '')
      : script.start > linkOffset && (readsStyles(script) || (mayCallReader && script.timing === 'blocking'))

  const contentEnd = contentEndOf(outline)
  const first = scripts.find((script) => script.start < contentEnd && mustWait(script))
  if (first && first.start < contentStart) {
    const name = page.nameOf(first) ?? 'an inline script'
    return {
      reason: `${name} may look at styles before there is any content. Move it to the end of the page, or defer it`,
    }
  }
  // Under a policy that refuses our inline script, our tags would stay, and the page could no longer hydrate.
  if (page.hydratesDocument && scripts.every(({ attributes }) => attributes.has('src')))
    return {
      reason: 'the page hydrates the whole document, and may be served with a policy that allows no inline script',
    }
  const offset = first?.start ?? offsetAfterRestoring(page, scripts, contentEnd, mustWait)
  const late = restorerBehind(page, scripts, offset)
  if (!late) return { offset }
  const name = page.nameOf(late) ?? 'an inline script'
  return { reason: `${name} would restore what is stored only after first paint. Do that in a small script of its own` }
}

/** The scripts that end the body used to run before first paint. Those that may restore a theme or the like still do. */
function offsetAfterRestoring(
  page: PageScripts,
  scripts: ScriptTag[],
  contentEnd: number,
  mustWait: (script: ScriptTag) => boolean,
): number {
  let offset = contentEnd
  for (const script of scripts.filter(({ start }) => start >= contentEnd)) {
    if (mustWait(script)) break
    if (script.timing !== 'blocking' || !page.mayUseStorage(script)) continue
    offset = page.outline.scripts.find(({ start }) => start >= script.end)?.start ?? script.end
  }
  return offset
}

/** A script that restores a visitor's state, and that ran before first paint until it stood behind the barrier. */
function restorerBehind(page: PageScripts, scripts: ScriptTag[], offset: number): ScriptTag | undefined {
  for (const script of scripts.filter(({ start, timing }) => start >= offset && timing === 'blocking')) {
    if (script.start > SHORT_PAGE) break
    if (page.restoresState(script)) return script
    // The page could always be painted while the parser waited for this file.
    if (script.attributes.has('src')) break
  }
  return undefined
}

/** The script files that have to arrive before anything is painted. */
export function scriptsBeforePaint({ scripts, contentStart = Infinity }: Outline): string[] {
  const blocks = ({ start, timing, attributes }: ScriptTag): boolean =>
    start < contentStart && (timing === 'blocking' || attributes.has('blocking'))
  return scripts.filter(blocks).flatMap(({ attributes }) => attributes.get('src') ?? [])
}
