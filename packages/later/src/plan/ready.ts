// Whether a page needs its ready events held back, and until when.
import { does } from '../code/source.ts'
import type { Page } from '../html/parse.ts'
import { kindOf, type PageScript } from '../read/page-script.ts'
import type { Warn } from '../support/messages.ts'
import type { Schedule, Task } from './schedule.ts'

interface Context {
  page: Page
  scripts: PageScript[]
  releasesItself(task: Task): boolean
  warn: Warn
}

/** The steps that `readyState` waits for, and those that the events wait for; or nothing, if no code would notice. */
export function readySteps({ tasks, lastOrdered, lastDeferred }: Schedule, context: Context) {
  const { page, scripts, releasesItself, warn } = context
  const stepsOf = (...some: (Task | undefined)[]) =>
    some.flatMap((task) => (task ? (task.step ??= `step of ${task.name}`) : []))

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
  const listeners = tasks.filter(({ script: { role, marks, source } }) => {
    const outOfOrder = marks.marked && role !== 'ordered' && role !== 'deferred'
    return outOfOrder && does(source, 'listensForReady') && !does(source, 'readsReadyState')
  })
  for (const { script } of listeners.filter((task) => !isCertain(task))) {
    const cause = 'This script listens for a ready event, which may be over by the time it runs.'
    warn(script.where, `${cause} Use \`later('dom', fn)\` instead.`)
  }
  const heldFor = listeners.filter(isCertain)

  const body = page.tags.find(({ name }) => name === 'body' || name === 'frameset')
  const noticed = () =>
    ['onload', 'onpageshow'].some((name) => body?.attributes.has(name)) ||
    scripts.some(({ source }) => !source.code || does(source, 'mayHearReady') || does(source, 'readsReadyState'))
  if (heldFor.length === 0 && !((lastOrdered ?? lastDeferred) && noticed())) return undefined
  return [[...stepsOf(lastOrdered), 'dom'], stepsOf(lastDeferred ?? lastOrdered, ...heldFor)]
}
