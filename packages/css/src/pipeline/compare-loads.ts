// Opens two versions of a page side by side, and tells how the second is worse.
import { setTimeout as delay } from 'node:timers/promises'
import { iconRulesOf } from '../plan/critical/font-services.ts'
import type { Resources } from '../site/resources.ts'
import type { Settings } from '../support/options.ts'
import { type LoadedWindow, loadSlowly } from '../visit/actions/slow-load.ts'
import type { Session } from '../visit/tabs/session.ts'
import { lateFilesOf, webFontsOf } from './page-files.ts'

const MOST_ADDED_SHIFT = 0.05
/** This one does not come by chance. */
const BLANK = 'it showed nothing until its files had arrived'
/** Timers and animations reach the same state a little apart. */
const CATCHING_UP = { tries: 10, everyMs: 200 }

export interface Comparison {
  url: string
  original: Resources
  edited: Resources
  /** Critical CSS only costs time on a page that shows nothing until its scripts have run. */
  hasCriticalCss: boolean
  /** Whether scripts that blocked have been deferred. Any other, as one that hydrates, could always run after first paint. */
  hasUnblockedScripts: boolean
  session: Session
  settings: Settings
}

/** What goes wrong in the edited page, if that happens twice in the same way. A page may differ by chance. */
export async function compareLoads(comparison: Comparison): Promise<string | undefined> {
  const fault = await compareOnce(comparison)
  if (!fault || fault === BLANK) return fault
  const isByChance = await compareOnce({ ...comparison, edited: comparison.original, hasCriticalCss: false })
  return isByChance ? undefined : compareOnce(comparison)
}

async function compareOnce(comparison: Comparison): Promise<string | undefined> {
  const { url, original, edited, hasCriticalCss, hasUnblockedScripts, session, settings } = comparison
  const { viewports, timeout } = settings
  // Layout shifts most where the screen is narrowest.
  const [screen] = viewports.toSorted((a, b) => a.width - b.width) as [(typeof viewports)[number]]
  const webFonts = webFontsOf(url, original)
  const load = (resources: Resources, isOriginal: boolean) =>
    loadSlowly(session, {
      url,
      resources,
      screen,
      timeout,
      isLate: lateFilesOf(url, resources),
      knownRulesOf: iconRulesOf,
      webFonts,
      // The original could never count on a timer to run before first paint. jQuery's ready handlers wait for two.
      holdsTimers: isOriginal,
      textsOf: isOriginal ? 'page' : 'screen',
    })
  const [before, after] = await Promise.allSettled([load(original, true), load(edited, false)])
  try {
    if (before.status === 'rejected') return undefined
    if (after.status === 'rejected') return 'it did not finish loading'
    if (hasCriticalCss && after.value.wasBlank) return BLANK
    if (hasUnblockedScripts && (await showsStrayText(after.value, before.value)))
      return 'it first showed text that the original never shows'
    return await faultIn(after.value, before.value)
  } finally {
    for (const result of [before, after]) if (result.status === 'fulfilled') await result.value.close()
  }
}

/** Such as a template that a script has yet to render, or a message that it has yet to hide. */
async function showsStrayText(after: LoadedWindow, before: LoadedWindow): Promise<boolean> {
  if (!after.firstTexts || !before.firstTexts) return false
  // Joined, as a highlighter cuts text into pieces.
  const first = before.firstTexts.join('')
  const added = after.firstTexts.filter((text) => !first.includes(text))
  if (added.length === 0) return false
  const last = (await before.texts()).join('')
  return added.some((text) => !last.includes(text))
}

async function faultIn(after: LoadedWindow, before: LoadedWindow): Promise<string | undefined> {
  if ((after.shift ?? 0) > (before.shift ?? Infinity) + MOST_ADDED_SHIFT)
    return 'its layout shifted as its files arrived'
  let fault: string | undefined
  for (let tries = 0; tries < CATCHING_UP.tries; tries++) {
    const [wanted, got] = await Promise.all([before.state(), after.state()])
    const error = after.errors.find((message) => !before.errors.includes(message))
    const changed = [...wanted, undefined].findIndex((element, index) => element !== got[index])
    const element = (wanted[changed] ?? got[changed])?.split(' ')[0]
    fault = error ? `it had a new error (${error})` : element && `it ended in another state, from \`${element}\` on`
    if (!fault) break
    await delay(CATCHING_UP.everyMs)
  }
  return fault
}
