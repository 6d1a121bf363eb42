// Whether a page needs its ready events held back, and until when.
import { does, mayMissReady } from '../code/source.ts'
import type { Page } from '../html/parse.ts'
import { kindOf, type PageScript } from '../read/page-script.ts'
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
  const known = new Map<string, boolean>()
  const isCertain = (task: Task): boolean => !task.script.marks.when && task.needs.every(willCome)
  const willCome = (name: string): boolean => {
    if (name === 'dom' || tasks.some(({ step }) => step === name)) return true
    if (!known.has(name)) {
      const task = tasks.find((other) => other.name === name)
      const mayAwait = task && kindOf(task.script) === 'module' && does(task.script.source, 'listensForReady')
      known.set(name, task !== undefined && !mayAwait && !releasesItself(task) && isCertain(task))
    }
    return known.get(name)!
  }

  // A script that listens without asking whether it is too late would never start.
  const outOfOrder = tasks.filter(({ script }) => script.marks.marked && !/^(?:ordered|deferred)$/.test(script.role))
  const heldFor = outOfOrder.filter(
    (task) =>
      does(task.script.source, 'listensForReady') && !does(task.script.source, 'readsReadyState') && isCertain(task),
  )
  const replayed = outOfOrder.filter(
    (task) => mayMissReady(task.script.source) && !(task.script.source.code && isCertain(task)),
  )
  const bodiless = tasks.filter(
    ({ script: { role, tag } }) =>
      role === 'ordered' &&
      tag.inHead &&
      scripts.some(
        (other) => other.tag.kind === 'classic' && other.tag.start <= tag.start && does(other.source, 'testsBody'),
      ),
  )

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
