import type { RecordedDocument } from '../dom/record.ts'
import type { Gap } from '../support/gaps.ts'
import type { Progress } from '../dom/protocol.ts'
import type { Lesson, RecordedRequest, WorkedVisit } from './visit.ts'
import type { Resources } from '../site/resources.ts'
import { describeUrl } from '../site/urls.ts'
import type { Settings } from '../support/options.ts'
import type { Frame } from './browser/browser.ts'
import { failureOf, resize } from './load-page.ts'
import type { Screen, Tab } from './tab.ts'

const MOST_RELOADS = 40

type WorkSettings = Pick<Settings, 'viewports' | 'timeout' | 'exploreBudget'>

/** Records a page while its controls are worked, but for those that `lesson` covers. */
export async function workPage(
  tab: Tab,
  url: string,
  settings: WorkSettings,
  resources: Resources,
  lesson?: Lesson,
): Promise<WorkedVisit> {
  const { viewports, timeout, exploreBudget = 4000 } = settings
  // The second colour scheme rides along with the last viewport.
  const screens = [
    ...viewports.slice(0, Math.max(1, viewports.length - 1)),
    { ...(viewports.at(-1) as Screen), isDark: true },
  ]
  const documents: RecordedDocument[] = []
  const controls = new Set<string>()
  const misses = new Set<string>()
  let sameOnAnyScreen: string[] = []
  let doubt: Gap | undefined

  const workFrame = async (frame: Frame, progress: Progress): Promise<Progress> => {
    await tab.drive(frame, 'begin', progress)
    for (;;) {
      const step = await tab.within(timeout, async () => {
        const { begun } = tab.traffic
        const result = await tab.drive(frame, 'step')
        if ('horizon' in result && (result.isBusy || begun !== tab.traffic.begun))
          await tab.settle(frame, result.horizon)
        return result
      })
      if (!('horizon' in step)) return step
    }
  }

  /** Tells whether the page's scripts took any notice of the screen. */
  const workAt = async (screen: Screen, next: Screen): Promise<boolean> => {
    const fresh: Progress = { claimed: [], measuring: [], fruitless: [], budget: exploreBudget }
    let progress: Progress | undefined
    let hasMeasured = false
    for (let loads = 0; !progress || (progress.left?.length && !doubt); loads++) {
      await tab.within(timeout, () => tab.load(url, screen))
      if (tab.errors.length > 0 && documents.length === 0)
        doubt ??= { cause: `a script threw while it loaded (${tab.errors[0]})`, remedy: 'Mend the script.' }
      const { main } = tab
      if (!progress) {
        // A measure that is taken at load may be stored, and steer any control later.
        const isSteered = (await tab.interest()).measures
        const taught = lesson && !(await hasAny(main, lesson.misses)) ? lesson.controls : []
        progress = { ...fresh, claimed: [...taught, ...(isSteered ? [] : sameOnAnyScreen)] }
      }
      const inner =
        loads === 0 ? await tab.inFrames(async (frame) => (frame === main ? fresh : workFrame(frame, fresh))) : []
      progress = await workFrame(main, progress)

      if ([progress, ...inner].some(({ budget }) => budget < 0))
        doubt ??= { cause: `its budget of ${exploreBudget} gestures ran out`, remedy: 'Raise `exploreBudget`.' }
      if (loads === MOST_RELOADS || inner.some(({ left }) => left?.length))
        doubt ??= { cause: 'some controls could not be reached again', remedy: 'Nothing needs mending.' }
      await tab.within(timeout, async () => {
        const { measures, listens } = await tab.interest()
        hasMeasured ||= measures
        if (measures || listens) await resize(tab, next)
        for (const selector of await tab.drive(main, 'misses')) misses.add(selector)
        documents.push(...(await tab.snapshot()))
      })
    }
    for (const key of progress.claimed) controls.add(key)
    const measuring = new Set(progress.measuring)
    sameOnAnyScreen = progress.claimed.filter((key) => !measuring.has(key))
    // A visitor who comes back may find what was chosen restored, by other code than that which first showed it.
    await tab.within(timeout, async () => {
      if (!(await tab.drive(tab.main, 'hasStored'))) return
      await tab.load(url, screen, true)
      documents.push(...(await tab.snapshot()))
    })
    return hasMeasured
  }

  const failure = await failureOf(tab, async () => {
    for (const [index, screen] of screens.entries()) {
      if (!(await workAt(screen, screens[(index + 1) % screens.length] as Screen)) || doubt) break
    }
  })
  const requests = tab.traffic.takeRequests()
  doubt ??= failure
    ? { cause: failure, remedy: 'Raise `timeout` if the page is only slow.' }
    : unansweredRequest(requests, resources)
  return { documents, requests, doubt, failure, lesson: { controls: [...controls].sort(), misses: [...misses].sort() } }
}

const hasAny = (frame: Frame, selectors: string[]): Promise<boolean> =>
  frame.evaluate(`${JSON.stringify(selectors)}.some((selector) => document.querySelector(selector))`)

/** What a page shows once a request has been answered cannot be seen if it never is. */
function unansweredRequest(requests: RecordedRequest[], resources: Resources): Gap | undefined {
  const request = requests.find(
    ({ url, type, failure }) =>
      failure && /^(?:fetch|xhr|websocket|eventsource)$/.test(type) && !resources.isIgnored(url),
  )
  const remedy =
    'List its host or path in `ignoreHosts` if the answer changes nothing that is styled, or a scenario covers it.'
  return request && { cause: `a request for ${describeUrl(request.url)} got no answer (${request.failure})`, remedy }
}
