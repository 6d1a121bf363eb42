import { publish } from '../globals.ts'
import { freezeClock, installClock } from './clock.ts'
import { Explorer, OutOfBudget } from './explorer.ts'
import { advance, needPaint, rewind, watchResponses } from './settle.ts'
import { seedRandom, stayOnPage } from './stay.ts'
import { missedSelectors, scriptsHaveMeasured, watchScripts } from './watch.ts'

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
  hasMeasured: scriptsHaveMeasured,
  freeze: freezeClock,
  misses: missedSelectors,
  begin(progress) {
    explorer = new Explorer(progress)
    steps = explorer.run()
  },
  step() {
    rewind()
    try {
      const { done, value } = steps.next()
      if (!done) return value
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error
    }
    return explorer.progress
  },
})
