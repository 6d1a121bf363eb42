// A short page whose scripts block is ready before it is first painted, so what they do at that point is never seen
// undone. Deferred, they would let it paint first, and then shift.
import type { Effect } from '../code/effects.ts'
import { mayMatch } from '../html/match.ts'
import type { Page } from '../html/parse.ts'
import { type PageScript, urlOfScript } from '../read/page-script.ts'
import type { BlockingReason } from './page-heuristics.ts'

/** A browser paints a longer page before it has parsed all of it, however its scripts are loaded. */
const SHORT_PAGE = 20_000

/** With this much more to download than the paint waits for, the page was shown before it was ready anyway. */
const SLOW_FILE = 100_000

const sizeOf = (scripts: PageScript[]) =>
  scripts.flatMap(({ source }) => source.code ?? []).reduce((sum, code) => sum + code.length, 0)

function restylesPage(effect: Effect, { tags, ids }: Page): boolean {
  if (effect.type !== 'restyles') return false
  const { id, selector } = effect
  if (id) return ids.has(id)
  return !selector || tags.some((tag) => !tag.inTemplate && mayMatch(selector, tag))
}

/** Whether this is inline code at the end of a short page that restores a visitor's state, which no build can try out. */
export function restoresBeforePaint(page: Page, { tag }: PageScript, effects: Effect[]): boolean {
  if (tag.src !== undefined || page.html.length > SHORT_PAGE) return false
  if (!effects.some(({ type }) => type === 'usesStorage')) return false
  const waitsForFile = page.scripts.some(({ src, start }) => src && start > page.lastContent && start < tag.start)
  return !waitsForFile && effects.some((effect) => restylesPage(effect, page))
}

/** @param effectsAtReady What a script does when the page is ready. */
export function* reasonsAtReady(
  page: Page,
  scripts: PageScript[],
  effectsAtReady: (script: PageScript) => Effect[],
): Generator<BlockingReason> {
  const ordered = scripts.filter(({ role }) => role === 'ordered')
  const stay = ordered.filter(({ tag }) => tag.start < page.lastContent)
  const isBlocking = stay.some((script) => urlOfScript(script) !== undefined)
  if (!isBlocking || page.html.length > SHORT_PAGE) return
  const late = scripts.filter((script) => /^(?:ordered|deferred)$/.test(script.role) && !stay.includes(script))
  if (sizeOf(late) > sizeOf(stay) + SLOW_FILE) return
  // A file below all content never held the paint back. Inline code there ran at once.
  const early = ordered.filter((script) => stay.includes(script) || urlOfScript(script) === undefined)
  const cause = early.find((script) => effectsAtReady(script).some((effect) => restylesPage(effect, page)))
  if (!cause) return
  const reason = 'This script restyles the page when it is ready, which used to be before it was shown'
  yield { stay, where: cause.where, reason, cause }
}
