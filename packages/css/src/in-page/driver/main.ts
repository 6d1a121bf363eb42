import { mayRunScripts, publish } from '../globals.ts'
import { freezeClock, installClock, isWaiting } from './clock.ts'
import { OutOfBudget } from './effort.ts'
import { Explorer } from './explorer.ts'
import { watchObservers } from './observers.ts'
import { onlyRead } from './offline.ts'
import { RouteTour } from './route-tour.ts'
import { setPages } from './routing.ts'
import { watchRuleAccess } from './rule-access.ts'
import { advance, needPaint, rewind, watchResponses } from './settle.ts'
import { seedRandom, stayOnPage } from './stay.ts'
import { interest, missedSelectors, watchScripts } from './watch.ts'

let explorer: Explorer | RouteTour
let steps: Iterator<number>
const scriptsAreBlocked = !mayRunScripts()

installClock()
onlyRead()
seedRandom()
stayOnPage()
watchResponses()
watchScripts()
watchRuleAccess()
watchObservers()

publish('__unladenDriver', {
  async advance(horizon, afresh) {
    if (afresh) {
      rewind()
      needPaint()
    }
    return !scriptsAreBlocked && advance(horizon)
  },
  interest,
  hasStored: () => localStorage.length + sessionStorage.length + document.cookie.length > 0,
  forget() {
    freezeClock()
    // It would be laid out once more if the screen changed before the next page came.
    document.documentElement?.style?.setProperty('display', 'none', 'important')
    sessionStorage.clear()
    window.name = ''
  },
  misses: missedSelectors,
  begin(pass, progress, pages) {
    setPages(pages)
    explorer = pass === 'routes' ? new RouteTour(progress) : new Explorer(progress)
    steps = explorer.run()
  },
  async step() {
    if (scriptsAreBlocked) return explorer.progress
    rewind()
    try {
      const { done, value } = steps.next()
      if (!done) return { horizon: value, isBusy: (await advance(0)) || isWaiting(value) }
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error
    }
    return explorer.progress
  },
})
