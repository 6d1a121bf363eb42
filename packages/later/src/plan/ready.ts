// Whether a page needs its ready events held back, and until when.
import { memoize } from '#shared/support/memoize'
import { does, mayMissReady } from '../code/source.ts'
import type { Page } from '../html/parse.ts'
import { kindOf, type PageScript } from '../read/page-script.ts'
import { allNeedsIn } from '../support/graph.ts'
import { type Schedule, stepOf, type Task } from './schedule.ts'

interface Context {
  page: Page
  scripts: PageScript[]
  releasesItself(task: Task): boolean
}

export interface Readiness {
  /** The steps that `readyState` waits for, and those that the events wait for; or nothing, if no code depends on them. */
  steps: string[][] | undefined
  /** The tasks that the events cannot be held for, and that get them replayed. */
  replayed: Task[]
  /** The tasks in the head that must find no `document.body`, since they or the code that they call may test for it. */
  bodiless: Task[]
}

export function planReady({ tasks, lastOrdered, lastDeferred }: Schedule, context: Context): Readiness {
  const { page, scripts, releasesItself } = context
  const stepsOf = (...some: (Task | undefined)[]) => some.flatMap((task) => (task ? stepOf(task) : []))

  // Holding the events for a script is safe if nothing that it waits for can itself be waiting for them.
  const allNeeds = allNeedsIn(tasks)
  const followsItsNeeds = memoize((name) => {
    if (name === 'dom' || tasks.some(({ step }) => step === name)) return true
    const task = tasks.find((other) => other.name === name)
    if (!task || task.script.marks.when) return false
    const mayAwait = kindOf(task.script) === 'module' && does(task.script.source, 'listensForReady')
    return !mayAwait && !releasesItself(task)
  })
  const isCertain = (task: Task): boolean => !task.script.marks.when && [...allNeeds(task.needs)].every(followsItsNeeds)

  // A script that listens without asking whether it is too late would never start.
  const outOfOrder = tasks.filter(({ script }) => script.marks.marked && !/^(?:ordered|deferred)$/.test(script.role))
  const heldFor = outOfOrder.filter(
    (task) =>
      does(task.script.source, 'listensForReady') && !does(task.script.source, 'readsReadyState') && isCertain(task),
  )
  const replayed = outOfOrder.filter(
    (task) => mayMissReady(task.script.source) && !(task.script.source.code && isCertain(task)),
  )
  const inHead = tasks.filter(({ script: { role, tag } }) => role === 'ordered' && tag.inHead)
  const lastStart = inHead.at(-1)?.script.tag.start ?? -1
  const testers = scripts.filter(
    ({ tag, source }) => tag.kind === 'classic' && tag.start <= lastStart && does(source, 'testsBody'),
  )
  const bodiless = inHead.filter(({ script }) => testers.some(({ tag }) => tag.start <= script.tag.start))

  const body = page.tags.find(({ name }) => name === 'body' || name === 'frameset')
  const isObserved = () =>
    bodiless.length > 0 ||
    ['onload', 'onpageshow'].some((name) => body?.attributes.has(name)) ||
    scripts.some(({ source }) => !source.code || does(source, 'mayHearReady') || does(source, 'readsReadyState'))
  const isHeld = heldFor.length > 0 || ((lastOrdered ?? lastDeferred) && isObserved())
  const steps = isHeld
    ? [[...stepsOf(lastOrdered), 'dom'], stepsOf(lastDeferred ?? lastOrdered, ...heldFor)]
    : undefined
  return { steps, replayed, bodiless }
}
