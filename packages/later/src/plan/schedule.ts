// Turns the order that a browser would have kept into needs.
import { labelOf, type PageScript } from '../read/page-script.ts'

/** A script that the loader runs. */
export interface Task {
  script: PageScript
  name: string
  needs: string[]
  /** Set where something waits for the script's turn to be over, whether or not it failed. */
  step?: string
  /** Which stylesheets a browser would have waited for. */
  sheets?: 'above' | 'all'
}

/** The name of a task's step. The task gets one when it is first asked for. */
export const stepOf = (task: Task): string => (task.step ??= `step of ${task.name}`)

export interface Schedule {
  tasks: Task[]
  /** The last of the scripts that blocked, and the last of those that ran before `DOMContentLoaded`. */
  lastOrdered: Task | undefined
  lastDeferred: Task | undefined
}

/**
 * @param scripts In the order written.
 * @param unblocked Those of the ordered scripts that need not block.
 */
export function schedule(scripts: PageScript[], unblocked: PageScript[]): Schedule {
  const tasks: Task[] = []
  const numbers = new Map(scripts.map((script, index) => [script, index + 1]))
  const numberOf = (script: PageScript) => numbers.get(script)!
  const add = (script: PageScript, needs: string[], sheets?: Task['sheets']): Task => {
    const name = script.marks.name ?? `${script.tag.src ? labelOf(script) : 'inline'} (${numberOf(script)})`
    const task = { script, name, needs, ...(sheets && { sheets }) }
    tasks.push(task)
    return task
  }
  const after = (task: Task | undefined) => (task ? [(task.step ??= `step ${numberOf(task.script)}`)] : [])
  const lastAbove = (script: PageScript, chain: Task[]) =>
    chain.findLast((task) => numberOf(task.script) < numberOf(script))

  const ordered: Task[] = []
  for (const script of unblocked) ordered.push(add(script, after(ordered.at(-1)), 'above'))

  // The browser runs deferred scripts well enough, unless they must follow ours, or ours them.
  const natural = scripts.filter(({ role }) => role === 'deferred')
  const isClassic = (script: PageScript) => script.tag.kind === 'classic'
  const mustManage = natural.some(
    (script, index) =>
      ordered.length > 0 ||
      script.marks.marked ||
      script.tag.start < (natural[index - 1]?.tag.start ?? 0) ||
      (isClassic(script) && scripts.slice(scripts.indexOf(script)).some(({ role }) => role === 'bundle')),
  )
  const deferred: Task[] = []
  for (const script of mustManage ? natural : []) {
    deferred.push(add(script, [...after(deferred.at(-1) ?? ordered.at(-1)), 'dom'], 'all'))
  }

  for (const script of scripts) {
    const { role, marks } = script
    if (role === 'declared') add(script, [...marks.needs!])
    if (role === 'bundle') {
      const classics = deferred.filter((task) => isClassic(task.script))
      add(script, [...after(lastAbove(script, classics) ?? ordered.at(-1)), 'dom'], 'all')
    }
    if (role === 'async') {
      const previous = lastAbove(script, ordered)
      if (previous || marks.marked) add(script, after(previous))
    }
  }
  return { tasks, lastOrdered: ordered.at(-1), lastDeferred: deferred.at(-1) }
}
