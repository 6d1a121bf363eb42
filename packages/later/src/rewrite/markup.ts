// From the plan for a page to the markup of its scripts.
import { isRemote, releasesItself } from '../code/source.ts'
import type { Page } from '../html/parse.ts'
import { type Attributes, writeScript } from '../html/write.ts'
import { checked, END, type InertMarkup, inertMarkup, writeMarker, writePreload } from '../loader/inert.ts'
import type { PagePlan } from '../plan/page.ts'
import type { Task } from '../plan/schedule.ts'
import { NOTE } from '../read/first-pass.ts'
import { kindOf, type PageScript, urlOfScript } from '../read/page-script.ts'
import type { Additions } from './additions.ts'

export type TagChange = Pick<InertMarkup, 'attributes' | 'template'>

interface Context {
  page: Page
  additions: Additions
  nonce: string | undefined
  releasedByHand: string[]
  /** What every module waits for besides. */
  modulesNeed: string[]
}

/** What a preload must share with its script, or the browser fetches the file twice. */
const REQUEST = ['crossorigin', 'integrity', 'referrerpolicy', 'charset', 'fetchpriority']

/** The attributes that point a tag at what was built for it. */
export function relocation({ tag, note, source: { link, kind } }: PageScript): Attributes {
  if (!link) return {}
  // The author's hash holds for a file that is shipped as it is, but not for a module that was bundled.
  const keepsIntegrity = tag.attributes.has('integrity') && note?.location?.type !== 'module'
  return {
    ...(link.url !== tag.src && !note?.isQuoted && { [tag.srcName]: link.url }),
    ...(!keepsIntegrity && !tag.inSvg && { integrity: undefined, ...checked(link, tag) }),
    ...(tag.kind === 'module' && kind === 'classic' && { type: undefined, defer: true }),
  }
}

function requestOf(script: PageScript): Attributes | undefined {
  const href = script.note?.isQuoted ? script.tag.src : urlOfScript(script)
  if (href === undefined) return undefined
  const attributes: Attributes = { ...Object.fromEntries(script.tag.attributes), ...relocation(script) }
  return { href, ...Object.fromEntries(REQUEST.map((name) => [name, attributes[name]])) }
}

/** The tag of a script that used to block. Inline code has no `defer`, and is run by the loader. */
function chainAttributes(script: PageScript, plan: PagePlan, nonce: string | undefined): Attributes {
  const mark = { 'data-later-deferred': plan.expectingNoBody.includes(script) ? 'head' : true }
  if (urlOfScript(script) !== undefined) return { defer: true, ...mark }
  return { type: 'later', ...mark, ...(nonce && { nonce }) }
}

/** WebKit runs deferred scripts without waiting for the stylesheets, so the parser has to. */
function waitBeforeDeferred({ chain, tasks }: PagePlan, { page, additions }: Context) {
  const bundles = tasks.filter(({ script }) => script.role === 'bundle')
  const last = chain.at(-1)?.tag
  if (bundles.length > 0 && page.sheets.length > 0) return additions.holdParser(page.bodyEnd)
  // Vite moves stylesheets to the end of the head, past the scripts that were written after them.
  if (last && page.sheets.some(({ start }) => start < Math.max(last.start, page.headEnd))) {
    additions.holdParser(last.inHead ? page.headEnd : page.bodyEnd)
  }
}

/** The markup of a script that the global `later` has to know. */
function plannedMarkup(task: Task, plan: PagePlan, context: Context): InertMarkup {
  const { page, additions, nonce, releasedByHand, modulesNeed } = context
  const { script, name, turn } = task
  const { tag, source, marks, role } = script
  const kind = kindOf(script)
  const linked = new Set(page.sheets.map(({ attributes }) => attributes.get('href')))
  const css = source.css?.filter(({ url }) => !linked.has(url))
  const waitsForCss = !marks.when && (source.css?.length ?? 0) > 0
  const needs = [
    ...task.needs,
    ...(turn || role === 'ordered' ? [`turn of ${name}`] : []),
    ...(waitsForCss ? [additions.waitForStyles(Math.max(page.headEnd, tag.runEnd))] : []),
    ...(kind === 'module' ? modulesNeed : []),
  ]
  const inert = {
    name,
    kind,
    needs: isRunByBrowser(script) ? [] : needs,
    when: marks.when,
    awaitsConsent: plan.awaitingCode.includes(task) && (isRemote(source) || tag.attributes.get('type') === 'later'),
    missesReady: plan.missingReady.includes(task),
    staysForRouter: plan.hasRouter,
    request: requestOf(script),
    imports: source.imports,
    css,
    releasesItself: marks.name !== undefined && releasesItself(source, name, releasedByHand),
  }
  return inertMarkup(inert, nonce)
}

const isRunByBrowser = (script: PageScript) =>
  script.role === 'deferred' || (script.role === 'ordered' && urlOfScript(script) !== undefined)

function changeOf(task: Task, plan: PagePlan, context: Context): TagChange {
  const { page, additions, nonce } = context
  const { script, turn, hasPlan } = task
  const ofChain = script.role === 'ordered' ? chainAttributes(script, plan, nonce) : {}
  if (!hasPlan) return { attributes: ofChain, template: '' }
  const { attributes, template, sheets, preloads } = plannedMarkup(task, plan, context)
  if (isRunByBrowser(script)) {
    return { attributes: { ...ofChain, 'data-later-plan': attributes['data-later-plan'] }, template: '' }
  }
  if (urlOfScript(script) === undefined) additions.add(script.tag.end, END)
  additions.link(page.headEnd, [...sheets, ...preloads])
  return { attributes: { ...ofChain, ...attributes, 'data-later-turn': turn }, template }
}

/** Leaves a deferred script's tag inert, and adds a copy where it has to run. The loader puts that in the tag's place. */
function move({ script, to }: PagePlan['moved'][number], id: string, change: Attributes, context: Context): TagChange {
  const { page, additions, nonce } = context
  const { tag } = script
  const request = requestOf(script)
  const attributes = { ...Object.fromEntries(tag.attributes), ...relocation(script), ...change, [NOTE]: undefined }
  additions.add(to, writeScript({ ...attributes, 'data-later-copy': id }, request ? '' : tag.code))
  // Without a link, a file that was found in the head would be fetched later than it was.
  if (request && tag.inHead && to > page.headEnd) {
    additions.link(page.headEnd, [writePreload(kindOf(script), { ...request, fetchpriority: 'low' }, nonce)])
  }
  return { attributes: { type: 'later', 'data-later-moved': id }, template: '' }
}

/** A router may take any one part of the body, so each run of scripts needs its own. One in the head runs only once. */
function prepareForRouter({ tasks, namedBlocking }: PagePlan, { page, additions }: Context) {
  const placeOf = ({ tag }: PageScript) => (tag.inHead ? page.bodyEnd : tag.runEnd)
  const firstSheet = page.sheets[0]?.start ?? Infinity
  const inert = tasks.filter(({ script }) => !isRunByBrowser(script))
  for (const { script } of inert.filter(({ hasPlan }) => !hasPlan)) additions.swapInline(placeOf(script))
  for (const { script } of tasks.filter(({ hasPlan }) => hasPlan)) additions.swap(placeOf(script))
  for (const { script } of inert.filter(({ script }) => urlOfScript(script) !== undefined)) {
    // In the head, an inline script below a stylesheet would hold the parser up.
    additions.swapLoad(script.tag.inHead ? Math.min(script.tag.start, firstSheet) : script.tag.start)
  }
  for (const script of namedBlocking) additions.swap(placeOf(script))
}

/** Adds the links, waits for stylesheets and markers that the plan calls for, and returns what is to change on each script's tag. */
export function markUp(plan: PagePlan, context: Context): Map<PageScript, TagChange> {
  const { additions, nonce } = context
  const changes = new Map(plan.tasks.map((task) => [task.script, changeOf(task, plan, context)]))
  for (const [index, one] of plan.moved.entries()) {
    changes.set(one.script, move(one, String(index + 1), changes.get(one.script)?.attributes ?? {}, context))
  }
  for (const { tag, marks } of plan.namedBlocking) additions.add(tag.end, writeMarker(marks.name!, nonce))
  waitBeforeDeferred(plan, context)
  if (plan.swappable) prepareForRouter(plan, context)
  return changes
}
