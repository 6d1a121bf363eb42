// The last pass over a page: tags → plan → tags.
import MagicString from 'magic-string'
import { parsePage, relOf } from '../html/parse.ts'
import { type Attributes, editTag, writeScript } from '../html/write.ts'
import { checked, END, inertMarkup, writeMarker } from '../inert.ts'
import { GATE, loaderText } from '../loader.ts'
import { LaterError, type Warn } from '../messages.ts'
import type { Settings } from '../options.ts'
import { type BundleTags, joinBundles, neededBundles } from '../scripts.ts'
import { releasesItself } from '../source.ts'
import { Additions } from './additions.ts'
import { CLAIM } from './claim.ts'
import { type PagePlan, planPage } from './plan.ts'
import { policyObjection } from './policy.ts'
import { type Reader, readScripts } from './read.ts'
import type { Task } from './schedule.ts'
import { kindOf, type PageScript, urlOfScript } from './script.ts'
import type { Page } from '../html/parse.ts'

/** What the bundler, or its dev server, knows about one page. */
export interface Host extends Reader {
  settings: Settings
  nonce: string | undefined
  warn: Warn
  bundleTags(): Promise<Record<string, BundleTags>>
  /** The digest of a linked file of the build, where integrity is asked for. */
  integrityOf?(url: string): string | undefined
  /** In dev: the markup that every module waits for, and the names that it releases. */
  dev?: { markup: string; needs: string[] }
}

/** What a preload must share with its script, or the browser fetches the file twice. */
const REQUEST = ['crossorigin', 'integrity', 'referrerpolicy', 'charset', 'fetchpriority']

/** The attributes that point a tag at what was built for it. */
function relocation({ tag, claim, source }: PageScript): Attributes {
  const { link, kind } = source
  const rebuilt = claim?.location?.type === 'module'
  return {
    ...(link && link.url !== tag.src && { src: link.url }),
    ...(rebuilt && { integrity: undefined }),
    ...(link && (rebuilt || !tag.attributes.has('integrity')) && checked(link)),
    ...(tag.attributes.has('crossorigin') && link?.integrity && { crossorigin: tag.attributes.get('crossorigin') }),
    ...(tag.kind === 'module' && kind === 'classic' && { type: undefined, defer: true }),
  }
}

/** Where the parser has passed the stylesheets that a task waits for, if there are any. */
function pastSheets({ script, sheets }: Task, page: Page): number | undefined {
  const { tag, claim, source, marks } = script
  const hasOwn = !marks.when && (source.css?.length ?? 0) > 0
  if (sheets === 'all' && (hasOwn || page.sheets.length > 0)) return page.bodyEnd
  const above = sheets && page.sheets.some(({ start }) => start < tag.start)
  const moved = sheets && claim?.followsSheet && page.sheets.length > 0 && !above
  if (hasOwn || moved) return Math.max(page.headEnd, tag.runEnd)
  return above ? tag.runEnd : undefined
}

function addTasks(page: Page, plan: PagePlan, host: Host, nonce: string | undefined) {
  const additions = new Additions(page, nonce)
  const markups = new Map<PageScript, { attributes: Attributes; template: string }>()
  const linked = new Set(page.sheets.map(({ attributes }) => attributes.get('href')))
  let sheetsPassed = 0

  for (const task of plan.tasks) {
    const { script, name, step } = task
    const { tag, source, marks } = script
    const needs = [...task.needs]
    const gate = pastSheets(task, page)
    // An ordered script follows one that has waited already, unless more stylesheets came between.
    const waited =
      script.role === 'ordered' &&
      sheetsPassed > 0 &&
      !page.sheets.some(({ start }) => start >= sheetsPassed && start < tag.start)
    if (gate !== undefined && !waited) {
      needs.push(additions.gate(gate))
      if (script.role === 'ordered') sheetsPassed = gate
    }
    const kind = kindOf(script)
    if (kind === 'module' && host.dev) needs.push(...host.dev.needs)

    const href = urlOfScript(script)
    const now: Attributes = { ...Object.fromEntries(tag.attributes), ...relocation(script) }
    const request =
      href === undefined ? undefined : { href, ...Object.fromEntries(REQUEST.map((key) => [key, now[key]])) }
    const { imports } = source
    const css = source.css?.filter(({ url }) => !linked.has(url))
    const itself = marks.name !== undefined && releasesItself(source, name, host.settings.released)
    const markup = inertMarkup(
      { name, needs, kind, step, when: marks.when, request, imports, css, releasesItself: itself },
      nonce,
    )
    if (!request) additions.add(tag.end, END)
    additions.link(page.headEnd, markup.sheets)
    additions.link(tag.runEnd, markup.preloads)
    markups.set(script, markup)
  }
  for (const { tag, marks } of plan.pinned) additions.add(tag.runEnd, writeMarker(marks.name!, nonce))
  return { additions, markups }
}

/** Returns the page as it is to be served, and the scripts in it that the loader runs. */
export async function rewritePage(source: string, host: Host): Promise<{ html: string; tasks: Task[] }> {
  const page = parsePage(source)
  const scripts = await readScripts(page, host)
  const plan = planPage(page, scripts, host.file, host.settings, host.warn)
  const nonce = host.nonce ?? page.scripts.map(({ attributes }) => attributes.get('nonce')).find(Boolean)
  const { additions, markups } = addTasks(page, plan, host, nonce)

  const bundles = plan.bundles.length > 0 ? neededBundles(await host.bundleTags(), plan.bundles) : []
  const firstDependent = scripts.find(({ marks }) => marks.needs?.some((need) => plan.bundles.includes(need)))
  if (firstDependent) additions.add(firstDependent.tag.runEnd, joinBundles(bundles, nonce))
  const firstModule = plan.tasks.find(({ script }) => kindOf(script) === 'module')
  if (host.dev && firstModule) additions.add(page.headEnd, host.dev.markup)

  const triggers = [...plan.tasks.map(({ script }) => script.marks), ...bundles].some(({ when }) => when)
  const loader = loaderText({ triggers, ready: plan.ready !== undefined, dev: host.dev !== undefined })
  const inlined = additions.hasGates || bundles.some(({ css }) => css.length > 0) ? [loader, GATE] : [loader]
  const objection = plan.needsLoader ? policyObjection(page, inlined, nonce) : undefined
  const marked = scripts.find(({ marks }) => marks.marked)
  if (objection && marked) throw new LaterError(marked.where, objection)
  if (objection) host.warn(host.file, `${objection} Until then its scripts load as they were written.`)

  const html = new MagicString(source)
  const active = plan.needsLoader && !objection
  if (active)
    additions.write(html, writeScript({ nonce, 'data-ready': plan.ready && JSON.stringify(plan.ready) }, loader))
  for (const tag of page.scripts) {
    const script = scripts.find((other) => other.tag === tag)
    const markup = script && active ? markups.get(script) : undefined
    editTag(html, tag, { [CLAIM]: undefined, ...(script && relocation(script)), ...markup?.attributes })
    if (markup?.template) html.appendRight(tag.start, markup.template)
    // An inline module has become a file.
    const codeEnd = source.lastIndexOf('</', tag.end - 1)
    if (script?.source.link && tag.src === undefined && tag.code) html.remove(tag.open, codeEnd)
  }
  for (const tag of page.tags) {
    const url = tag.attributes.get('href')
    if (!url || tag.attributes.has('integrity') || !relOf(tag).some((rel) => CHECKED_LINKS.has(rel))) continue
    const attributes = checked({ url, integrity: host.integrityOf?.(url) })
    if (tag.attributes.has('crossorigin')) delete attributes.crossorigin
    editTag(html, tag, attributes)
  }
  return { html: html.toString(), tasks: active ? plan.tasks : [] }
}

const CHECKED_LINKS = new Set(['stylesheet', 'modulepreload', 'preload'])
