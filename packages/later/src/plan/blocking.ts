// Which of a page's blocking scripts have to stay so. One stops blocking only if nothing suggests that it depends on that.
import { contentStartOf } from '#shared/site/markup'
import type { Page } from '../html/parse.ts'
import { labelOf, type PageScript, urlOfScript } from '../read/page-script.ts'
import type { Warn } from '../support/messages.ts'
import { reasonsInCode } from './code-heuristics.ts'
import { type BlockingReason, reasonsInPage } from './page-heuristics.ts'
import { reasonsInTemplates } from './raw-template.ts'

export interface Surroundings {
  file: string
  warn: Warn
  /** A reason for every script with none of our attributes to stay as it is. */
  pageReason: PageReason | undefined
  /** Whether a router might swap this page into another. */
  mayBeSwapped: boolean
}

export type PageReason = Pick<BlockingReason, 'where' | 'reason' | 'remedy'>

const OVERRIDE = 'If none of them depends on blocking, put `data-unblock` on the first that may run later.'

/** Nothing is painted before its module has run, which waits for the other scripts. The loader would only add bytes. */
const isAppShell = (page: Page, scripts: PageScript[]): boolean =>
  scripts.some(({ tag }) => tag.kind === 'module' && tag.src) &&
  scripts.every(({ marks }) => !marks.marked && !marks.unblock) &&
  contentStartOf(page.html) === undefined

/** The ordered scripts that may be deferred. The others run in place, as they always did. */
export function unblockable(page: Page, scripts: PageScript[], surroundings: Surroundings): PageScript[] {
  const { file, warn, pageReason } = surroundings
  const ordered = scripts.filter(({ role }) => role === 'ordered')
  if (isAppShell(page, scripts)) return []
  const reasons = [
    ...reasonsInCode(page, scripts, ordered),
    ...reasonsInPage(page, scripts, ordered, surroundings),
    ...reasonsInTemplates(page, ordered),
  ]
  const plain = ordered.slice(
    0,
    [...ordered, undefined].findIndex((script) => !script || script.marks.marked),
  )
  if (pageReason && plain.length > 0) reasons.unshift({ ...pageReason, stay: plain })

  const isFile = (script: PageScript) => urlOfScript(script) !== undefined
  // With `data-unblock` the author has said where the line is.
  const overridden = ordered.findIndex(({ marks }) => marks.unblock)
  const released = new Set(overridden < 0 ? [] : ordered.slice(overridden).filter(({ tag }) => !tag.inShadow))
  const free = new Set(ordered)
  // The reason that holds the most comes first, and the others are told of only if they hold more.
  for (const { stay, where, reason, remedy = OVERRIDE, cause } of reasons.sort(
    (a, b) => b.stay.length - a.stay.length,
  )) {
    const held = stay.filter((script) => free.has(script) && !released.has(script))
    const files = held.filter(isFile).map(labelOf)
    for (const script of held) free.delete(script)
    if (files.length === 0 || overridden >= 0) continue
    const key = `${cause && isFile(cause) ? labelOf(cause) : ''} ${reason.replaceAll(file, '')}`
    warn(where, `${reason}, so these stay blocking: ${files.join(', ')}. ${remedy}`, key)
  }
  // Inline code with no unblocked file above it runs in place.
  const rest = [...free]
  const first = rest.findIndex((script) => isFile(script) || script.marks.marked)
  return first < 0 ? [] : rest.slice(first)
}
