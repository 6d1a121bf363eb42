// From a response's markup to its edits: the guard, the originals that it needs, and critical CSS.
import { ADDED } from '../site/own-files.ts'
import { hasHydratedLink } from '../site/page-markup.ts'
import type { ServerData } from '../support/server-data.ts'
import { CriticalCss } from './critical-css.ts'
import { criticalEdits, type CriticalScripts } from './critical-tags.ts'
import { insert, type Insertion } from './edits.ts'
import { Guard } from './guard.ts'
import { fallbackFor } from './late-links.ts'
import { hashOf, type Hashes, PagePolicies } from './policies.ts'
import { type PageEdits, RepeatedPages } from './repeated-pages.ts'
import { outlineOf, scan, type ScannedPage } from '../scanner/scanner.ts'

/** What is known of a response besides its body. Nothing in it may differ by visitor, as caches go by the URL. */
export interface PageContext {
  /** Its path will do. */
  url: string
  /** The Content Security Policies of its headers, the enforced one first. */
  policies: string[]
}

export interface Progress {
  /** False for the start of a stream. */
  isComplete: boolean
  /** How much of a head that comes in several parts has been sent. */
  sent: number
  /** Once that has happened, the policies can no longer be changed. */
  areHeadersSent: boolean
}

export class PageEditor {
  /** Those that any page may need. */
  readonly hashes: Hashes
  readonly #data: ServerData
  readonly #valued: Set<string>
  readonly #guard: Guard | undefined
  readonly #scripts: CriticalScripts
  readonly #repeated = new RepeatedPages()
  /** Made for the first page, so that a server which only answers an API does not pay for it. */
  #critical: CriticalCss | undefined

  constructor(data: ServerData) {
    this.hashes = { script: data.scriptHashes, style: [] }
    this.#data = data
    this.#valued = new Set(data.guard?.valued)
    this.#guard = data.guard && new Guard(data.guard)
    this.#scripts = { defer: { text: data.critical?.defer ?? '' }, barrier: { text: data.critical?.barrier ?? '' } }
  }

  scan(html: string): ScannedPage {
    return scan(html, this.#valued)
  }

  /** For a page that is all there. */
  editWhole(html: string, context: PageContext): PageEdits | Promise<PageEdits> {
    return this.#repeated.editsFor(html, context.url, context.policies, () => {
      const page = { ...this.scan(html), isHeadComplete: true }
      return this.edit(page, context, { isComplete: true, sent: 0, areHeadersSent: false })
    })
  }

  /** What is to follow a stream that `edit` was given only the start of. */
  endingFor(html: string, { policies }: PageContext): Insertion[] {
    const page = outlineOf(html)
    // In an element that was never closed, our tags could be text.
    if (page.html.length < html.length) return []
    return fallbackFor(page, this.#data.guard?.files ?? [], !new PagePolicies(page, policies).forbid('script'))
  }

  /** A promise only where a policy needs the hash of the critical CSS. */
  edit(page: ScannedPage, context: PageContext, progress: Progress): PageEdits | Promise<PageEdits> {
    const { isComplete, sent, areHeadersSent } = progress
    // A fragment goes into a page that has all it needs.
    if (!page.isDocument || isEdited(page)) return { edits: [], hashes: this.hashes }
    const policies = new PagePolicies(page, context.policies)
    const isHydrated = this.#data.hydratesDocument || hasHydratedLink(page.html.slice(0, page.headEnd), page.head)
    const given = { page, policies, isHydrated, sent, url: context.url, isComplete }

    const mayInline = page.isHeadComplete && sent === 0 && !(areHeadersSent && policies.needStyleHashes)
    const choice = mayInline ? this.#criticalCss()?.choose(given) : undefined
    const guard = this.#guard?.editsFor(given)
    const critical = choice && criticalEdits(choice, given, guard?.originals ?? new Map(), this.#scripts)
    const finish = (style: string[]): PageEdits => {
      const hashes = { ...this.hashes, style }
      const edits = [...(guard?.edits ?? []), ...(critical?.edits ?? [])]
      if (guard?.last) edits.push(insert(page.headEnd, guard.last))
      return { edits: [...edits, ...policies.widenMetas(hashes, sent)], hashes }
    }
    return critical && policies.needStyleHashes ? Promise.all(critical.styles.map(hashOf)).then(finish) : finish([])
  }

  #criticalCss(): CriticalCss | undefined {
    const { critical, hydratesDocument } = this.#data
    return (this.#critical ??= critical && new CriticalCss(critical, hydratesDocument))
  }
}

/** As a prerendered page may be, which a server passes on. A template that has only the guard is not. */
const isEdited = ({ head }: ScannedPage): boolean =>
  head.some(({ name, attributes }) => (name === 'style' || name === 'link') && attributes.has(ADDED))
