// The last pass over a page: tags → plan → tags.
import MagicString from 'magic-string'
import type { HostPolicy } from '#shared/csp/host-files'
import { type Page, parsePage, relOf } from '../html/parse.ts'
import { editTag, writeLink } from '../html/write.ts'
import { checked } from '../loader/inert.ts'
import { AS_WRITTEN, BLOCKED, REPLAY, SKIP_FALLBACK, SWAP_LOAD, WAIT_FOR_STYLES } from '../loader/text.ts'
import { planPage } from '../plan/page.ts'
import { NOTE } from '../read/first-pass.ts'
import { kindOf, type PageScript } from '../read/page-script.ts'
import { type Reader, readScripts } from '../read/scripts.ts'
import { type BundleTags, joinBundles, neededBundles } from '../server/scripts.ts'
import { LaterError, type Warn } from '../support/messages.ts'
import type { Settings } from '../support/options.ts'
import { Additions } from './additions.ts'
import { markUp, relocation, type TagChange } from './markup.ts'
import { type AddFile, partsOf, writeFallback, writeOldBrowserFallback, writeParts } from './parts.ts'
import { amendPolicies, hasKnownPolicy, policyConflict, reportedHashes } from './policy.ts'
import { type Editor, plainEditor } from './restore.ts'

/** What the bundler, its dev server or the command knows about one page. */
export interface Host extends Reader {
  settings: Settings
  nonce: string | undefined
  warn: Warn
  bundleTags(): Promise<Record<string, BundleTags>>
  /** The hash of a linked file of the build, where integrity is asked for. */
  integrityOf?(url: string): string | undefined
  /** Whether a `<meta>` policy gets the loader's hashes. In a project, that is for the author to do in the source. */
  amendsPolicy?: boolean
  addFile?: AddFile
  headerPolicies?: HostPolicy[]
  editor?: Editor
  /** In dev: the markup that every module waits for, and the names that it releases. */
  dev?: { markup: string; needs: string[] }
}

const CHECKED_LINKS = new Set(['stylesheet', 'modulepreload', 'preload'])

function editScripts(html: MagicString, { page, scripts, host }: ReadPage, markups?: Map<PageScript, TagChange>) {
  const { editor = plainEditor } = host
  const byTag = new Map(scripts.map((script) => [script.tag, script]))
  for (const tag of page.scripts) {
    const script = byTag.get(tag)
    const markup = script && markups?.get(script)
    editor.editTag(html, tag, { [NOTE]: undefined, ...(script && relocation(script)), ...markup?.attributes })
    if (markup?.template) html.appendRight(tag.start, editor.added(markup.template))
    // An inline module has become a file.
    if (script?.source.link && tag.src === undefined) html.remove(tag.open, page.html.lastIndexOf('</', tag.end - 1))
  }
}

function checkLinks(html: MagicString, { tags }: Page, host: Host) {
  for (const tag of tags) {
    const url = tag.attributes.get('href')
    if (!url || tag.attributes.has('integrity') || !relOf(tag).some((rel) => CHECKED_LINKS.has(rel))) continue
    editTag(html, tag, checked({ url, integrity: host.integrityOf?.(url) }, tag))
  }
}

/** A page with all its scripts read. */
export interface ReadPage {
  page: Page
  scripts: PageScript[]
  host: Host
}

export async function readPage(source: string, host: Host): Promise<ReadPage> {
  const page = parsePage(source)
  return { page, scripts: await readScripts(page, host), host }
}

/**
 * Returns the page as it is to be served, and the scripts in it that run at another time.
 * @param router The place of a router in any page of the site.
 */
export async function rewritePage({ page, scripts, host }: ReadPage, router: string | undefined) {
  const { file, settings, warn, dev, amendsPolicy = false, editor = plainEditor } = host
  const plan = planPage(page, scripts, { file, settings, warn, router })
  const nonce = host.nonce ?? page.scripts.map(({ attributes }) => attributes.get('nonce')).find(Boolean)
  const additions = new Additions(page, nonce, plan.hasRouter)
  const markups = markUp(plan, {
    page,
    additions,
    nonce,
    releasedByHand: settings.released,
    modulesNeed: dev?.needs ?? [],
  })

  const bundles = plan.bundles.length > 0 ? neededBundles(await host.bundleTags(), plan.bundles) : []
  const firstDependent = scripts.find(({ marks }) => marks.needs?.some((need) => plan.bundles.includes(need)))
  if (firstDependent) additions.add(firstDependent.tag.runEnd, joinBundles(bundles, nonce))
  if (dev && plan.tasks.some(({ script }) => kindOf(script) === 'module')) additions.add(page.headEnd, dev.markup)

  const triggers = [...plan.tasks.map(({ script }) => script.marks), ...bundles].some(({ when }) => when)
  const waitsForStyles = bundles.some(({ css, when }) => css.length > 0 && !when)
  const parts = partsOf(plan, triggers)
  const ofBundles = [BLOCKED, REPLAY].filter((code) => bundles.some(({ tags }) => tags.includes(code)))
  const added = new Set([...parts, ...ofBundles, ...additions.inlined, ...(waitsForStyles ? [WAIT_FOR_STYLES] : [])])
  if (plan.needsChain && plan.hasRouter) added.add(SWAP_LOAD)
  const isChanged = parts.length > 0 || plan.tasks.length > 0
  const inlined = { code: [...added], nonce }
  const headers = host.headerPolicies?.filter(({ appliesTo }) => appliesTo(file)) ?? []
  const conflict = isChanged && policyConflict(page, inlined, headers, amendsPolicy)
  const marked = scripts.find(({ marks }) => marks.marked)
  if (conflict && marked) throw new LaterError(marked.where, conflict)
  if (conflict) warn(file, `${conflict} Until then its scripts load as they were written.`)

  const html = new MagicString(page.html)
  const active = isChanged && !conflict
  const reported = active ? reportedHashes(headers, inlined) : []
  for (const { file: where, hashes } of reported.filter(({ isEditable }) => !isEditable)) {
    warn(
      file,
      `The Content-Security-Policy-Report-Only in \`${where}\` reports the inline loader. Add '${hashes.join("' '")}' to it.`,
    )
  }
  if (active) {
    if (amendsPolicy) amendPolicies(html, page, inlined, editor)
    const attributes = { nonce, 'data-events': plan.heldEvents.join(' ') || undefined }
    // A policy that the build can see, or that goes by a nonce, lets the inline parts run.
    const mayBeRefused = parts.length > 0 && !nonce && !hasKnownPolicy(page, headers)
    const fallback = mayBeRefused && host.addFile ? writeFallback(parts, attributes, host.addFile) : undefined
    const inline = writeParts(fallback ? [...parts, SKIP_FALLBACK] : parts, attributes, dev !== undefined)
    const link = plan.needsChain && host.addFile?.(AS_WRITTEN, additions.isAboveBase)
    const oldBrowserFallback = link ? writeOldBrowserFallback(link, nonce, plan.hasRouter) : []
    additions.write(html, { first: [...oldBrowserFallback, ...inline], fallback }, editor)
  }
  editScripts(html, { page, scripts, host }, active ? markups : undefined)
  if (settings.integrity) checkLinks(html, page, host)
  const { notWorthDeferring } = plan
  return { html: html.toString(), tasks: active ? plan.tasks : [], notWorthDeferring, hasLoader: active, reported }
}

/** The page with its scripts built, but loaded as they were written. */
export function withoutLoader(read: ReadPage): string {
  const { page, scripts, host } = read
  const html = new MagicString(page.html)
  editScripts(html, read)
  if (host.settings.integrity) checkLinks(html, page, host)
  const sheets = new Set(scripts.flatMap(({ source }) => source.css?.map(({ url }) => url) ?? []))
  for (const href of sheets) html.appendLeft(page.headEnd, writeLink({ rel: 'stylesheet', href }))
  return html.toString()
}
