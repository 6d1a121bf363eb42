// Decides all that is to be done to a page. Nothing here writes markup.
import { does, namesIn, releasesItself } from '../code/source.ts'
import type { Page } from '../html/parse.ts'
import type { Plan } from '../loader/instructions.ts'
import { isUnreadable, type PageScript } from '../read/page-script.ts'
import { checkGraph } from '../support/graph.ts'
import type { Warn } from '../support/messages.ts'
import type { Settings } from '../support/options.ts'
import { unblockable } from './blocking.ts'
import { mayBeRouter, ownerOfLater, RIVAL_WARNING, rivalCaution, routerCaution } from './cautions.ts'
import { mayBlockScripts, mayBlockWhileParsing, mayWriteLate, stepsBeforeControls } from './loader-parts.ts'
import { awaitingCode, warnOfEarlyUse } from './on-demand.ts'
import { planReady, type Readiness } from './ready.ts'
import { schedule, type Task } from './schedule.ts'

export interface PagePlan {
  tasks: Task[]
  /** The tasks that the browser runs itself, with `defer`. */
  deferred: Task[]
  /** Named scripts that stay blocking; a marker after each releases its name. */
  pinned: PageScript[]
  /** The configured bundles that the page's scripts need, and that have no tag in it. */
  bundles: string[]
  ready: Readiness
  /** The tasks that wait for a name which the page's code releases. */
  awaitingCode: Task[]
  /** Whether a script that no longer blocks might still write. */
  mayWriteLate: boolean
  /** Whether a consent tool might block one of the loader's tags. */
  mayBeBlocked: boolean
  /** The steps that clicks and forms below them wait for. */
  clickSteps: string[]
  /** Whether a router might swap this page into another. */
  swappable: boolean
  needsLoader: boolean
}

/** The names on tags that `scripts()` wrote, in a page that a server rendered and then passed through Vite. */
const renderedNames = ({ scripts }: Page) =>
  scripts.flatMap(({ attributes }) => {
    const plan = attributes.get('data-later-plan')
    return plan ? [(JSON.parse(plan) as Plan)[0]] : []
  })

/**
 * The files of a chain that has nothing after it. There `defer` is as early as the loader can be, and on a busy
 * processor it measures a fifth faster, since the browser does not stop to render between the files. It is the ready
 * part of the loader that reports their turns, so a page without that part keeps inert tags.
 */
function closingFiles({ tags }: Page, tasks: Task[]): Task[] {
  const chain = tasks.filter(({ script }) => script.role === 'ordered')
  const start = chain[0]?.script.tag.start ?? 0
  const isLast = tags.every((tag) => tag.start < start || tag.name === 'script')
  // Only the loader can tell whether a named script has thrown.
  return isLast && !chain.some(({ script }) => script.marks.marked) ? chain.filter(({ script }) => script.tag.src) : []
}

function handlersOf({ tags }: Page): string[] {
  const handlers = []
  for (const { attributes } of tags)
    for (const name of attributes.keys()) if (name.startsWith('on')) handlers.push(attributes.get(name)!)
  return handlers
}

export interface Setting {
  file: string
  settings: Settings
  warn: Warn
  /** The place of a router in any page of the site. */
  router: string | undefined
}

export function planPage(page: Page, all: PageScript[], { file, settings, warn, router }: Setting): PagePlan {
  const scripts = all.filter(({ tag }) => tag.kind !== 'other' && !tag.inTemplate)
  const needed = new Set(scripts.flatMap(({ marks }) => marks.needs ?? []))
  // A tag that another plugin wrote for a bundle has the bundle's name, though no attribute says so.
  const named = new Set(scripts.filter(({ tag }) => !tag.attributes.has('data-later')).map(({ marks }) => marks.name))
  const bundles = settings.bundles.filter(({ name }) => !named.has(name))
  const nodes = [
    ...bundles,
    ...scripts.map(({ marks, where }) => ({ name: marks.name, needs: marks.needs ?? [], where })),
  ]
  const sources = [...scripts.map(({ source }) => source), { code: handlersOf(page) }]
  checkGraph(nodes, [
    ...settings.released,
    ...renderedNames(page),
    ...sources.flatMap((source) => namesIn(source, 'releases')),
  ])
  warnOfEarlyUse(page, scripts, nodes, warn)

  const rival = ownerOfLater(scripts)
  const caution = rival ? rivalCaution(rival) : routerCaution(router, file, settings)
  const planned = schedule(scripts, unblockable(page, scripts, { file, warn, caution }))
  const { tasks } = planned
  for (const { script } of tasks) {
    if (script.role !== 'declared' || !does(script.source, 'writes')) continue
    const cause = 'This script calls `document.write`, which works only in part once it has stopped blocking.'
    warn(script.where, `${cause} Remove its \`data-needs\` if that call is ever made.`)
  }
  const selfReleasing = (script: PageScript, name: string) => releasesItself(script.source, name, settings.released)
  const pinned = scripts.filter(
    (script) =>
      script.marks.name && !tasks.some((task) => task.script === script) && !selfReleasing(script, script.marks.name),
  )
  const ready = planReady(planned, { page, scripts, releasesItself: (task) => selfReleasing(task.script, task.name) })
  const byCode = scripts.flatMap((script) => {
    const { name } = script.marks
    return name !== undefined && selfReleasing(script, name) ? name : []
  })

  const swappable = settings.router ?? (router !== undefined || scripts.some(mayBeRouter))
  // A file that a consent tool removes reports no turn.
  const closing = ready.steps && !mayBlockWhileParsing(scripts, tasks) ? closingFiles(page, tasks) : []
  // The browser would not wait for what a script of another origin writes, nor a router report the files' turns.
  const isPlain = closing.length === tasks.length || !swappable
  const isKnown = !scripts.some((script) => script.role === 'ordered' && isUnreadable(script))
  const isUsed = tasks.length > 0 || pinned.length > 0
  if (rival && isUsed) warn(rival.where, RIVAL_WARNING)
  return {
    tasks,
    deferred: isPlain && isKnown ? closing : [],
    awaitingCode: awaitingCode(tasks, nodes, [...byCode, ...settings.released]),
    mayWriteLate: mayWriteLate(scripts, tasks),
    mayBeBlocked: mayBlockScripts(scripts, tasks),
    clickSteps: stepsBeforeControls(page, tasks),
    swappable,
    pinned,
    bundles: bundles.map(({ name }) => name).filter((name) => needed.has(name)),
    ready,
    needsLoader: isUsed || (!rival && sources.some((source) => does(source, 'usesLoader'))),
  }
}
