import { publish } from '../globals.ts'
import { freezeClock, installClock, isWaiting } from './clock.ts'
import { Explorer, OutOfBudget } from './explorer.ts'
import { advance, needPaint, rewind, watchResponses } from './settle.ts'
import { seedRandom, stayOnPage } from './stay.ts'
import { interestInScreen, missedSelectors, watchScripts } from './watch.ts'

let explorer: Explorer
let steps: Iterator<number>

installClock()
seedRandom()
stayOnPage()
watchResponses()
watchScripts()

publish('__unladenDriver', {
  advance,
  rewind() {
    rewind()
    needPaint()
  },
  interestInScreen,
  freeze: freezeClock,
  hasStored: () => localStorage.length + sessionStorage.length + document.cookie.length > 0,
  forget() {
    freezeClock()
    sessionStorage.clear()
    window.name = ''
  },
  misses: missedSelectors,
  begin(progress) {
    explorer = new Explorer(progress)
    steps = explorer.run()
  },
  async step() {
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
