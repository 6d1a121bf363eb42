// A short page whose scripts block is ready before it is first painted, so what they do at that point is never seen
// undone. Deferred, they would let it paint first, and then shift.
import type { Effect } from '../code/effects.ts'
import type { Target } from '../code/restyling.ts'
import { mayMatch } from '../html/match.ts'
import type { Page } from '../html/parse.ts'
import { type PageScript, urlOfScript } from '../read/page-script.ts'
import type { BlockingReason } from './page-heuristics.ts'

/** A browser paints a longer page before it has parsed all of it, however its scripts are loaded. */
export const SHORT_PAGE = 20_000

/** Up to this length it often does not, and a theme that comes late makes the whole screen flash. */
const SHORT_PAGE_FOR_THEME = 50_000

/** With this much more to download than the paint waits for, the page was shown before it was ready anyway. */
const SLOW_FILE = 100_000

const sizeOf = (scripts: PageScript[]) =>
  scripts.flatMap(({ source }) => source.code ?? []).reduce((sum, code) => sum + code.length, 0)

function isInPage({ id, selector }: Target, { tags, ids }: Page): boolean {
  if (id) return ids.has(id)
  return !selector || tags.some((tag) => !tag.inTemplate && mayMatch(selector, tag))
}

const usesStorage = (effects: Effect[]) => effects.some(({ type }) => type === 'usesStorage')
const restylesRoot = (effects: Effect[]) => effects.some((effect) => effect.type === 'restyles' && effect.isOfRoot)
const changesPage = (effects: Effect[], type: 'restyles' | 'editsContent', page: Page) =>
  effects.some((effect) => effect.type === type && isInPage(effect, page))

/** Whether this is inline code at the end of a short page that restores a visitor's state, which no build can try out. */
export function restoresBeforePaint(page: Page, { tag }: PageScript, effects: Effect[]): boolean {
  if (tag.src !== undefined || page.html.length > SHORT_PAGE) return false
  if (!usesStorage(effects)) return false
  const waitsForFile = page.scripts.some(({ src, start }) => src && start > page.lastContent && start < tag.start)
  return !waitsForFile && (changesPage(effects, 'restyles', page) || changesPage(effects, 'editsContent', page))
}

/** What a script does as it runs, and when the page is ready. */
type ScriptEffects = Record<'effectsOf' | 'effectsAtReady', (script: PageScript) => Effect[]>

/** What a script does to the page when that is ready, if a visitor would see it come late. */
function changeAtReady(
  page: Page,
  script: PageScript,
  { effectsOf, effectsAtReady }: ScriptEffects,
): string | undefined {
  const effects = effectsAtReady(script)
  if (page.html.length > SHORT_PAGE)
    return usesStorage(effects) && restylesRoot(effects) ? 'restyles the page by what is stored' : undefined
  if (changesPage(effects, 'restyles', page)) return 'restyles the page'
  // The build's browser sees the other changes of content, but has nothing stored.
  const isRestored =
    (usesStorage(effects) || usesStorage(effectsOf(script))) && changesPage(effects, 'editsContent', page)
  return isRestored ? 'changes the page by what is stored' : undefined
}

export function* reasonsAtReady(page: Page, scripts: PageScript[], effects: ScriptEffects): Generator<BlockingReason> {
  const ordered = scripts.filter(({ role }) => role === 'ordered')
  const stay = ordered.filter(({ tag }) => tag.start < page.lastContent)
  const isBlocking = stay.some((script) => urlOfScript(script) !== undefined)
  if (!isBlocking || page.html.length > SHORT_PAGE_FOR_THEME) return
  const late = scripts.filter((script) => /^(?:ordered|deferred)$/.test(script.role) && !stay.includes(script))
  if (sizeOf(late) > sizeOf(stay) + SLOW_FILE) return
  // A file below all content never held the paint back. Inline code there ran at once.
  const early = ordered.filter((script) => stay.includes(script) || urlOfScript(script) === undefined)
  for (const cause of early) {
    const change = changeAtReady(page, cause, effects)
    if (!change) continue
    const reason = `This script ${change} when it is ready, which used to be before it was shown`
    yield { stay, where: cause.where, reason, cause }
    return
  }
}
