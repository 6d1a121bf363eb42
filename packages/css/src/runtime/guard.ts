// Adds the guard to a response, and links the original of each stylesheet from which the page needs a pruned rule.
import { memoize } from '#shared/support/memoize'
import { SHORT_PAGE } from '../edits/guard/pages.ts'
import { attribute } from '../edits/page-edit.ts'
import { compilePattern } from '../in-page/guard/pattern.ts'
import { ADDED } from '../site/own-files.ts'
import { declaresCharset, type Element, handlesOf, hrefOf, isSheetLink } from '../site/page-markup.ts'
import { OTHER_HOST } from '../site/urls.ts'
import type { GuardData, PrunedFile } from '../support/server-data.ts'
import { type Edit, insert, replaceIn, type Shared } from './edits.ts'
import { fallbackFor, prunedFileOf, sheetsInNoscripts, swapLink } from './late-links.ts'
import { nameReader } from '../scanner/page-names.ts'
import type { PagePolicies } from './policies.ts'
import type { ScannedPage } from '../scanner/scanner.ts'

export interface GuardedPage {
  page: ScannedPage
  policies: PagePolicies
  isHydrated: boolean
  /** False for the start of a stream. */
  isComplete: boolean
  /** For a head that comes in several parts: how much of it has been sent. */
  sent: number
}

/** A link to a pruned stylesheet from which the page needs more. */
export interface Original {
  href: string
  /** Whether it takes the place of the pruned one. If not, it is linked as well. */
  isInstead: boolean
}

export interface GuardEdits {
  edits: Edit[]
  /** The tags that end the head. */
  last: string
  originals: Map<Element, Original>
}

const NOT_ASCII = /[^\0-\x7f]/
const COPIED_ATTRIBUTES = ['rel', 'title', 'media', 'nonce']

export class Guard {
  readonly #data: GuardData
  readonly #initScript: Shared
  readonly #readNames: ReturnType<typeof nameReader<PrunedFile[]>>

  constructor(data: GuardData) {
    this.#data = data
    this.#initScript = { text: data.initScript }
    const patternOf = memoize((file: PrunedFile) => compilePattern(file.pattern))
    this.#readNames = nameReader((names) =>
      data.files.filter((file) => names.some((name) => patternOf(file).test(name))),
    )
  }

  editsFor(guarded: GuardedPage): GuardEdits {
    const { page, policies, isHydrated, isComplete, sent } = guarded
    const late = this.#editLate(guarded)
    if (policies.forbid('script'))
      return { edits: [...this.#swapAll(guarded), ...late], last: '', originals: new Map() }
    const { edits, last, originals } = this.#linkOriginals(guarded)
    edits.push(...late)
    if (!page.isHeadComplete || hasGuard(page)) return { edits, last, originals }

    const common = ` ${ADDED}${attribute('nonce', policies.nonceFor('script'))}`
    // At the end of the head, an inline script would hold the parser up until the stylesheets have arrived.
    const hasInitScript = this.#data.initScript !== '' && !isHydrated
    if (hasInitScript) {
      const first = page.head.find(isSheetLink)?.startOffset ?? -1
      // The charset has to come early.
      const canPrecede = first >= sent && first > (page.head.find(declaresCharset)?.startOffset ?? -1)
      edits.push(insert(canPrecede ? first : page.headEnd, `<script${common}>`, this.#initScript, '</script>'))
    }
    const integrity = attribute('integrity', policies.exist ? this.#data.integrity : undefined)
    const short = hasInitScript && isComplete && page.html.length <= SHORT_PAGE ? ' data-unladen-short' : ''
    return { edits, last: `${last}<script${common}${this.#data.attributes}${integrity}${short}></script>`, originals }
  }

  /** A page without the guard gets all originals. */
  #swapAll({ page, sent }: GuardedPage): Edit[] {
    const links = page.head.filter((element) => isSheetLink(element) && element.startOffset >= sent)
    return links.flatMap((link) => swapLink(page.html, link, this.#data.files))
  }

  /** For the links that are no children of the head. One that a framework may hydrate keeps its URL. */
  #editLate({ page, policies, isHydrated, isComplete, sent }: GuardedPage): Edit[] {
    const { files } = this.#data
    const swap = (links: Element[]) => links.flatMap((link) => swapLink(page.html, link, files))
    // The body of a stream that has paused gets its fallback when it ends.
    const isDue = ({ startOffset }: Element) => startOffset >= sent && (isComplete || startOffset < page.headEnd)
    const edits = swap([...sheetsInNoscripts(page).filter(isDue), ...page.shadowSheets])
    if (!isComplete) return edits

    const canSwap = (link: Element): boolean => {
      const file = prunedFileOf(link, files)
      return !file || policies.forbid('script') || (!isHydrated && canReplace(link, file, page))
    }
    if (page.lateSheets.every(canSwap)) return [...edits, ...swap(page.lateSheets)]
    return [...edits, insert(page.bodyEnd ?? page.html.length, ...fallbackFor(page, files, true))]
  }

  /** At once if the page needs a pruned rule, and otherwise for visitors with scripts off. */
  #linkOriginals(guarded: GuardedPage): GuardEdits {
    const { page, isHydrated, sent } = guarded
    const missed = this.#missedFiles(guarded)
    const result: GuardEdits = { edits: [], last: '', originals: new Map() }
    for (const link of page.head.filter((element) => isSheetLink(element) && !element.attributes.has('disabled'))) {
      const file = prunedFileOf(link, this.#data.files)
      if (!file) {
        // What came after a stylesheet must still override its original.
        if (result.last) result.last += inNoscript(linkTo(hrefOf(link), link, link.attributes.get('integrity')))
        continue
      }
      // A stream's encoding is not known, so no copy could be made of such a link.
      if (NOT_ASCII.test(hrefOf(link) + (link.attributes.get('title') ?? ''))) {
        if (link.startOffset >= sent) result.edits.push(...swapLink(page.html, link, [file]))
        continue
      }
      const href = hrefOf(link).replace(...file.swap)
      const isMissed = missed.includes(file)
      if (!isMissed && hasGuard(page)) continue
      const isInstead = isMissed && !isHydrated && canReplace(link, file, page)
      const original = originalOf(link, file)
      const tag = isMissed ? original : inNoscript(original)
      if (isMissed) result.originals.set(link, { href, isInstead })

      if (isInstead) result.edits.push(...replaceIn(page.html, link.startOffset, link.endOffset, ...file.swap))
      // React 18 throws the server's DOM away if it meets a tag of ours anywhere else. The guard then restores the order.
      else if (isHydrated) result.last += tag
      else if (link.startOffset >= sent) result.edits.push(insert(link.endOffset, tag))
    }
    return page.isHeadComplete ? result : { ...result, last: '' }
  }

  /** By the guard's own test, so that it has nothing left to find. */
  #missedFiles({ page, sent }: GuardedPage): PrunedFile[] {
    if (!page.isHeadComplete || sent > 0) return []
    const missed = new Set<PrunedFile>()
    this.#readNames(page.names, (files) => {
      for (const file of files) missed.add(file)
    })
    return [...missed]
  }
}

/** The build has put it, with the fallbacks, into the template that this page is rendered into. */
const hasGuard = ({ scripts }: ScannedPage): boolean =>
  scripts.some(({ attributes }) => attributes.get('src')?.includes('unladen-guard-'))

/** Code that knows the pruned stylesheet would link it again, after the original, and so upset the cascade. */
function canReplace(link: Element, { swap: [pruned], isInCode }: PrunedFile, { html }: ScannedPage): boolean {
  const first = html.indexOf(pruned)
  // A router that tracks the link, as Turbo does, would reload the page if its URL differed from the last page's.
  const isPlain = handlesOf(link).length === 0 && !link.attributes.has('integrity')
  return !isInCode && isPlain && !html.includes(pruned, first + 1)
}

const inNoscript = (tag: string): string => `<noscript ${ADDED}>${tag}</noscript>`

const originalOf = (link: Element, { swap, integrity }: PrunedFile): string =>
  linkTo(hrefOf(link).replace(...swap), link, link.attributes.has('integrity') ? integrity : undefined)

function linkTo(href: string, { attributes }: Element, integrity: string | undefined): string {
  const copied = COPIED_ATTRIBUTES.map((name) => attribute(name, attributes.get(name))).join('')
  // Where CORS is not needed, it would only keep the barrier's import from sharing the request.
  const crossOrigin = integrity || OTHER_HOST.test(href) ? attributes.get('crossorigin') : undefined
  return `<link ${ADDED}${copied}${attribute('href', href)}${attribute('crossorigin', crossOrigin)}${attribute('integrity', integrity)}>`
}
