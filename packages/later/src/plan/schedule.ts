// Keeps the order that a browser would have kept, once the blocking scripts are deferred.
import { hearsFailures } from '../code/hints.ts'
import type { Turn } from '../loader/instructions.ts'
import { canMove, labelOf, type PageScript } from '../read/page-script.ts'

/** A script that runs at another time than it was written to, or whose name is awaited. */
export interface Task {
  script: PageScript
  name: string
  needs: string[]
  /** The last script that it follows without naming it. */
  after?: PageScript | undefined
  /** Set if the loader has to wait for that script, as the browser would not. */
  turn?: Turn | undefined
  /** Whether the global `later` has to know it. */
  hasPlan: boolean
}

export interface Schedule {
  tasks: Task[]
  /** The scripts that used to block. */
  chain: PageScript[]
  /** Deferred scripts whose tags stand above one that must run first, each with the offset that it has to go to. */
  moved: { script: PageScript; to: number }[]
}

/** `defer` runs scripts in the order of their tags. A bundler may have moved a module up, too. */
function misplaced(chain: PageScript[], deferred: PageScript[]): Schedule['moved'] {
  const moved = []
  let last = chain.at(-1)?.tag
  for (const script of deferred) {
    if (last && script.tag.start < last.start) moved.push({ script, to: last.end })
    else last = script.tag
  }
  return moved
}

/**
 * @param scripts In the order written.
 * @param chain Those of the ordered scripts that need not block.
 */
export function schedule(scripts: PageScript[], chain: PageScript[]): Schedule {
  const numbers = new Map(scripts.map((script, index) => [script, index + 1]))
  const lastAbove = (script: PageScript, some: PageScript[]) =>
    some.findLast((other) => numbers.get(other)! < numbers.get(script)!)
  const taskOf = (script: PageScript, more: Partial<Task>): Task => {
    const name = script.marks.name ?? `${script.tag.src ? labelOf(script) : 'inline'} (${numbers.get(script)})`
    return { script, name, needs: [], hasPlan: true, ...more }
  }

  const deferred = scripts.filter(canMove)
  const classics = deferred.filter(({ tag }) => tag.kind === 'classic')
  const isWatched = scripts.some(({ source }) => source.code?.some(hearsFailures))
  const tasks = chain.map((script, index) =>
    taskOf(script, { after: chain[index - 1], hasPlan: isWatched || script.marks.marked }),
  )
  for (const script of scripts) {
    const { role, marks } = script
    if (role === 'declared') tasks.push(taskOf(script, { needs: marks.needs! }))
    if (role === 'deferred' && marks.marked) tasks.push(taskOf(script, { needs: ['dom'], after: chain.at(-1) }))
    if (role === 'bundle') {
      const after = lastAbove(script, classics) ?? chain.at(-1)
      tasks.push(taskOf(script, { needs: ['dom'], after, turn: after && 'all' }))
    }
    if (role === 'async') {
      const after = lastAbove(script, chain)
      if (after || marks.marked) tasks.push(taskOf(script, { after, turn: after && 'above' }))
    }
  }
  return { tasks, chain, moved: misplaced(chain, deferred) }
}
