// Rewrites the pages of a folder, one at a time, so that only the results need fit in memory.
import { type HostPolicy, widenHostFiles } from '#shared/csp/host-files'
import { decode } from '#shared/site/encoding'
import { isAlias, type SiteFiles } from '#shared/site/site'
import { shortHash } from '#shared/support/hash'
import type { Progress } from '#shared/support/progress'
import { checkUnedited } from '../build/unedited.ts'
import { does } from '../code/source.ts'
import type { ScriptTag } from '../html/parse.ts'
import { parseQuickly } from '../html/quick-parse.ts'
import { isLoader, OWN } from '../loader/text.ts'
import { readScripts } from '../read/scripts.ts'
import { type Host, rewritePage } from '../rewrite/page.ts'
import { FALLBACK_NAME } from '../rewrite/parts.ts'
import { recordingEditor, restorePage } from '../rewrite/restore.ts'
import type { Settings } from '../support/options.ts'
import { Result } from './result.ts'
import type { PageContext, Sources } from './sources.ts'

export interface Job {
  site: SiteFiles
  sources: Sources
  settings: Settings
  policies: HostPolicy[]
  progress: Progress
  takePage?(file: string, bytes: Buffer): Promise<void>
}

/** Any other HTML file is a fragment, which some script puts into a page and runs in its own way. */
const WHOLE_PAGE = /<(?:!doctype|html|head|body|title)[\s>]/i

/** What `unladen-css` adds has to run when it does now, and needs none of the page's scripts. */
const ADDED_BY_CSS = 'data-unladen'

function openPage(file: string, site: SiteFiles) {
  const bytes = site.read(file) ?? Buffer.alloc(0)
  const { text, encoding, encode, asInBrowser } = decode(bytes)
  if (!WHOLE_PAGE.test(text) || !/<script|\blater\b/i.test(text)) return undefined
  const source = restorePage(text, file)
  const context: PageContext = { file, page: parseQuickly(source), charset: encoding, decode: asInBrowser }
  return { bytes, restored: source === text ? undefined : encode(source), encode, context }
}

/** A plugin's work cannot be taken out: it has bundled the scripts, and only the loader knows their stylesheets. */
const isFromPlugin = ({ code, attributes }: ScriptTag) =>
  ['data-later-plan', 'data-later-deferred', OWN].some((name) => attributes.has(name)) || isLoader(code)

function findRouter(context: PageContext, sources: Sources): string | undefined {
  // The tags that a plugin has made inert count too.
  const tags = context.page.scripts.filter((tag) => tag.kind !== 'other' || tag.attributes.has('data-later-plan'))
  const router = tags.find((tag) => {
    const isModule = tag.attributes.get('data-later-plan')?.includes('"type":"module"')
    const source = sources.sourceOf(isModule ? { ...tag, kind: 'module' } : tag, context)
    return !tag.inTemplate && !tag.attributes.has(OWN) && does(source, 'swapsPages')
  })
  return router && `${context.file}:${router.line}`
}

/** @param router The place of a router in any page. When one turns up, the work starts over with it. */
export async function rewritePages(files: string[], job: Job, router?: string): Promise<Result> {
  const { site, sources, settings, policies, progress } = job
  const result = new Result(files.length)
  const reportedHashes = new Set<string>()
  const planned = new Set<string>()

  for (const file of progress.track('Reading pages', files)) {
    progress.tick()
    const opened = openPage(file, site)
    if (!opened) continue
    const { bytes, restored, encode, context } = opened
    const { page } = context
    const found = router === undefined && settings.router === undefined && findRouter(context, sources)
    if (found) return rewritePages(files, job, found)
    if (page.scripts.some(isFromPlugin)) {
      result.alreadyDone++
      continue
    }
    if (site.isReadOnly?.(file)) {
      result.warn(
        file,
        'A link leads out of the folder to this page, so it is left as it is. Give --out to have a copy edited.',
      )
      continue
    }
    if (isAlias(site, file)) continue

    const host: Host = {
      file,
      settings,
      nonce: undefined,
      warn: (where, text, cause) => result.warn(where, text, cause, file),
      amendsPolicy: true,
      editor: recordingEditor,
      headerPolicies: policies,
      addFile(code, isAboveBase) {
        const name = `${FALLBACK_NAME}-${shortHash(code)}.js`
        if (!result.contents.has(name) && site.read(name)?.toString() !== code)
          result.contents.set(name, Buffer.from(code))
        const above = { ...page, base: undefined, scripts: [] }
        return { url: sources.urlOfRootFile(name, isAboveBase ? { ...context, page: above } : context) }
      },
      bundleTags: async () => ({}),
      sourceOf: async (tag) => (tag.attributes.has(ADDED_BY_CSS) ? undefined : sources.sourceOf(tag, context)),
    }
    planned.add(file)
    const scripts = await readScripts(page, host)
    const { html, hasLoader, reported, ...plan } = await rewritePage({ page, scripts, host }, router)
    for (const hash of reported.flatMap(({ hashes }) => hashes)) reportedHashes.add(hash)
    result.tally.addPage(file, scripts, plan, ({ tag }) => sources.fileOf(tag, context))
    const edited = hasLoader ? encode(html) : (restored ?? bytes)
    if (restored) result.restored.set(file, restored)
    if (!edited.equals(bytes)) result.contents.set(file, edited)
    else if (hasLoader) result.alreadyDone++
    await job.takePage?.(file, edited)
  }
  const unedited = site.files.filter((file) => !planned.has(site.realPath?.(file) ?? file))
  checkUnedited({ files: unedited, read: (file) => site.read(file) })
  const widened = widenHostFiles(site, 'script', [...reportedHashes], 'report-only')
  for (const [file, bytes] of widened) result.contents.set(file, bytes)
  return result
}
