// Decides all that is to be done to a page. Nothing here writes markup.
import { does, mayMissReady, namesIn, releasesItself } from '../code/source.ts'
import type { Page } from '../html/parse.ts'
import type { Plan } from '../loader/instructions.ts'
import { isUnreadable, type PageScript, urlOfScript } from '../read/page-script.ts'
import { checkGraph } from '../support/graph.ts'
import type { Warn } from '../support/messages.ts'
import type { Settings } from '../support/options.ts'
import { showsContentSooner } from './gain.ts'
import { type Surroundings, unblockable } from './blocking.ts'
import { mayBeRouter, ownerOfLater, NAME_CLASH_WARNING, nameClashReason, routerReason } from './whole-page.ts'
import {
  eventsToHold,
  expectingNoBody,
  mayBlockScripts,
  mayObserveTags,
  mayWriteLate,
  watchesReadyState,
} from './loader-parts.ts'
import { awaitingCode, warnOfEarlyUse } from './on-demand.ts'
import { type Schedule, schedule, type Task } from './schedule.ts'

export interface PagePlan extends Schedule {
  /** Blocking scripts that are left so, as deferring them would show nothing sooner. */
  notWorthDeferring: PageScript[]
  /** Named scripts that stay blocking; a marker after each releases its name. */
  namedBlocking: PageScript[]
  /** The configured bundles that the page's scripts need, and that have no tag in it. */
  bundles: string[]
  /** The tasks that may listen for a ready event that is over. */
  missingReady: Task[]
  /** The scripts in the head that must find no `document.body`. */
  expectingNoBody: PageScript[]
  /** The tasks that wait for a name which the page's code releases. */
  awaitingCode: Task[]
  /** Whether a script that no longer blocks might still write. */
  mayWriteLate: boolean
  /** Whether a consent tool might block one of the loader's tags. */
  mayBeBlocked: boolean
  /** Whether one might block a script that has been deferred. */
  mayBeObserved: boolean
  /** The types of event that wait for the deferred scripts. */
  heldEvents: string[]
  /** Whether a router might swap this page into another. */
  swappable: boolean
  /** Whether there is one, or a script that cannot be read may be one. */
  hasRouter: boolean
  /** Whether the page needs the global `later`, and whether `defer` alone would not do for the chain. */
  needsNames: boolean
  needsChain: boolean
  /** Whether the author uses that global or our attributes. If not, it only runs the `async` scripts. */
  awaitsNames: boolean
}

/** The names on tags that `scripts()` wrote, in a page that a server rendered and then passed through Vite. */
const renderedNames = ({ scripts }: Page) =>
  scripts.flatMap(({ attributes }) => {
    const plan = attributes.get('data-later-plan')
    return plan ? [(JSON.parse(plan) as Plan).name] : []
  })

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

/** The blocking scripts to defer, and those for which that would not pay. */
function chooseChain(page: Page, scripts: PageScript[], settings: Settings, surroundings: Surroundings) {
  const ordered = scripts.filter(({ role }) => role === 'ordered')
  const isAskedFor = !settings.onlyIfSooner || scripts.some(({ marks }) => marks.marked || marks.unblock)
  const pays = (some: PageScript[]): boolean => isAskedFor || showsContentSooner(page, ordered, some)
  // Then it does not matter which of them must stay, and nobody need be warned.
  if (!pays(ordered)) return { toDefer: [], notWorthDeferring: ordered }
  const free = unblockable(page, scripts, surroundings)
  if (pays(free)) return { toDefer: free, notWorthDeferring: [] }
  const holdsNothingUp = (script: PageScript): boolean => !script.tag.inHead && script.tag.start > page.lastContent
  return { toDefer: [], notWorthDeferring: ordered.filter((one) => free.includes(one) || holdsNothingUp(one)) }
}

export function planPage(page: Page, all: PageScript[], { file, settings, warn, router }: Setting): PagePlan {
  const scripts = all.filter(({ tag }) => tag.kind !== 'other' && !tag.inTemplate)
  const needed = new Set(scripts.flatMap(({ marks }) => marks.needs ?? []))
  // A tag that another plugin wrote for a bundle has the bundle's name, though no attribute says so.
  const bundleNames = new Set(
    scripts.filter(({ tag }) => !tag.attributes.has('data-later')).map(({ marks }) => marks.name),
  )
  const bundles = settings.bundles.filter(({ name }) => !bundleNames.has(name))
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

  const owner = ownerOfLater(scripts)
  const pageReason = owner ? nameClashReason(owner) : routerReason(router, file, settings)
  const swappable = settings.router ?? (router !== undefined || scripts.some(mayBeRouter))
  const surroundings = { file, warn, pageReason, mayBeSwapped: swappable }
  const { toDefer, notWorthDeferring } = chooseChain(page, scripts, settings, surroundings)
  const planned = schedule(scripts, toDefer)
  const { tasks, chain, moved } = planned
  for (const { script } of tasks) {
    if (script.role !== 'declared' || !does(script.source, 'writes')) continue
    const cause = 'This script calls `document.write`, which works only in part once it has stopped blocking.'
    warn(script.where, `${cause} Remove its \`data-needs\` if that call is ever made.`)
  }
  const selfReleasing = (script: PageScript, name: string) => releasesItself(script.source, name, settings.released)
  const namedBlocking = scripts.filter(
    (script) =>
      script.marks.name && !tasks.some((task) => task.script === script) && !selfReleasing(script, script.marks.name),
  )
  const byCode = scripts.flatMap((script) => {
    const { name } = script.marks
    return name !== undefined && selfReleasing(script, name) ? name : []
  })

  const named = tasks.filter(({ hasPlan }) => hasPlan)
  const isUsed = named.length > 0 || namedBlocking.length > 0
  if (owner && isUsed) warn(owner.where, NAME_CLASH_WARNING)
  const usesLoader = !owner && sources.some((source) => does(source, 'usesLoader'))
  const heldEvents = eventsToHold(page, chain)
  const withoutBody = expectingNoBody(scripts, chain)
  const hasSteps = tasks.some(
    ({ script, turn }) => turn || (urlOfScript(script) === undefined && script.role === 'ordered'),
  )
  const isNoticed = heldEvents.length > 0 || withoutBody.length > 0 || (chain.length > 0 && watchesReadyState(scripts))
  return {
    ...planned,
    notWorthDeferring,
    awaitingCode: awaitingCode(tasks, nodes, [...byCode, ...settings.released]),
    mayWriteLate: mayWriteLate(scripts, tasks),
    mayBeBlocked: mayBlockScripts(scripts, named),
    mayBeObserved: chain.length > 0 && mayObserveTags(scripts, tasks),
    missingReady: named.filter(
      ({ script }) => script.marks.marked && !/^(?:ordered|deferred)$/.test(script.role) && mayMissReady(script.source),
    ),
    expectingNoBody: withoutBody,
    heldEvents,
    swappable,
    hasRouter:
      settings.router ?? (router !== undefined || scripts.some((one) => isUnreadable(one) && mayBeRouter(one))),
    namedBlocking,
    bundles: bundles.map(({ name }) => name).filter((name) => needed.has(name)),
    needsNames: isUsed || usesLoader,
    awaitsNames: usesLoader || scripts.some(({ marks }) => marks.marked || marks.name !== undefined),
    needsChain: hasSteps || moved.length > 0 || isNoticed,
  }
}
