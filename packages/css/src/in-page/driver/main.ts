import { mayRunScripts, publish } from '../globals.ts'
import { freezeClock, installClock, isWaiting } from './clock.ts'
import { Explorer, OutOfBudget } from './explorer.ts'
import { watchObservers } from './observers.ts'
import { onlyRead } from './offline.ts'
import { advance, needPaint, rewind, watchResponses } from './settle.ts'
import { seedRandom, stayOnPage } from './stay.ts'
import { interest, missedSelectors, watchScripts } from './watch.ts'

let explorer: Explorer
let steps: Iterator<number>
const isDeaf = !mayRunScripts()

installClock()
onlyRead()
seedRandom()
stayOnPage()
watchResponses()
watchScripts()
watchObservers()

publish('__unladenDriver', {
  async advance(horizon, afresh) {
    if (afresh) {
      rewind()
      needPaint()
    }
    return !isDeaf && advance(horizon)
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
  begin(progress) {
    explorer = new Explorer(progress)
    steps = explorer.run()
  },
  async step() {
    if (isDeaf) return explorer.progress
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
