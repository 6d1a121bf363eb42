// From the plan for a page to the markup of its scripts.
import { isRemote, releasesItself } from '../code/source.ts'
import type { Page } from '../html/parse.ts'
import type { Attributes } from '../html/write.ts'
import { checked, END, type InertMarkup, inertMarkup, writeMarker } from '../loader/inert.ts'
import type { PagePlan } from '../plan/page.ts'
import type { Task } from '../plan/schedule.ts'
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
export function relocation({ tag, claim, source: { link, kind } }: PageScript): Attributes {
  if (!link) return {}
  // The author's hash holds for a file that is shipped as it is, but not for a module that was bundled.
  const keepsIntegrity = tag.attributes.has('integrity') && claim?.location?.type !== 'module'
  return {
    ...(link.url !== tag.src && !claim?.isQuoted && { [tag.srcName]: link.url }),
    ...(!keepsIntegrity && !tag.inSvg && { integrity: undefined, ...checked(link, tag) }),
    ...(tag.kind === 'module' && kind === 'classic' && { type: undefined, defer: true }),
  }
}

function requestOf(script: PageScript): Attributes | undefined {
  const href = script.claim?.isQuoted ? script.tag.src : urlOfScript(script)
  if (href === undefined) return undefined
  const attributes: Attributes = { ...Object.fromEntries(script.tag.attributes), ...relocation(script) }
  return { href, ...Object.fromEntries(REQUEST.map((name) => [name, attributes[name]])) }
}

/**
 * Where the parser has passed the stylesheets that a task must wait for, if there are any.
 * @param passed Where the last wait for stylesheets stands that the in-order scripts so far have waited for.
 */
function stylesheetWaitFor({ script, sheets }: Task, page: Page, passed: number): number | undefined {
  const { tag, claim, source, marks } = script
  const hasOwn = !marks.when && (source.css?.length ?? 0) > 0
  const pending = page.sheets.filter(({ start }) => start >= passed)
  if (sheets === 'all') return hasOwn || pending.length > 0 ? page.bodyEnd : undefined
  const moved = sheets && claim?.followsSheet && tag.inHead && pending.some(({ start }) => start < page.headEnd)
  if (hasOwn || moved) return Math.max(page.headEnd, tag.runEnd)
  return sheets && pending.some(({ start }) => start < tag.start) ? tag.runEnd : undefined
}

/** Adds the links, waits for stylesheets and markers that the plan calls for, and returns what is to change on each script's tag. */
export function markUp(plan: PagePlan, context: Context): Map<PageScript, TagChange> {
  const { tasks, deferred, pinned, swappable, ready, awaitingCode } = plan
  const { page, additions, nonce, releasedByHand, modulesNeed } = context
  const markups = new Map<PageScript, TagChange>()
  const linked = new Set(page.sheets.map(({ attributes }) => attributes.get('href')))
  // A deferred file waits for every stylesheet by itself.
  let passed = deferred.length > 0 ? Infinity : 0

  for (const task of tasks) {
    const { script, name, step } = task
    const { tag, source, marks } = script
    if (deferred.includes(task)) {
      markups.set(script, { attributes: { defer: true, 'data-later-step': step }, template: '' })
      continue
    }
    const kind = kindOf(script)
    const wait = stylesheetWaitFor(task, page, passed)
    if (wait !== undefined && script.role === 'ordered') passed = wait
    const inert = {
      name,
      kind,
      step,
      needs: [
        ...task.needs,
        ...(wait === undefined ? [] : [additions.waitForStyles(wait)]),
        ...(kind === 'module' ? modulesNeed : []),
      ],
      when: marks.when,
      awaitsConsent: awaitingCode.includes(task) && isRemote(source),
      missesReady: ready.replayed.includes(task),
      request: requestOf(script),
      imports: source.imports,
      css: source.css?.filter(({ url }) => !linked.has(url)),
      releasesItself: marks.name !== undefined && releasesItself(source, name, releasedByHand),
    }
    const markup = inertMarkup(inert, nonce)
    if (ready.bodiless.includes(task)) markup.attributes['data-later-head'] = true
    if (!inert.request) additions.add(tag.end, END)
    additions.link(page.headEnd, markup.sheets)
    additions.link(tag.runEnd, markup.preloads)
    markups.set(script, markup)
  }
  for (const { tag, marks } of pinned) additions.add(tag.end, writeMarker(marks.name!, nonce))
  if (swappable) {
    // A router may take any one part of the body, so each run of scripts needs its own. One in the head runs only once.
    const inert = [...tasks.filter((task) => !deferred.includes(task)).map(({ script }) => script), ...pinned]
    for (const { tag } of inert) additions.swap(tag.inHead ? page.bodyEnd : tag.runEnd)
    if (inert.length > 0 && additions.hasStylesheetWaitAt(page.bodyEnd)) additions.swap(page.bodyEnd)
  }
  return markups
}
