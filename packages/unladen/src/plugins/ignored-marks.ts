// Browsers ignore `data-needs` and `data-when`. Where `later` cannot run, a tracker would load without its consent.
import { prefixed, UnladenError } from '#shared/support/messages'
import { readText } from '#shared/site/encoding'
import { describeLiveNeeds, lineOfLiveNeeds } from '#shared/site/live-needs'
import { isPagePath, type SiteFiles } from '#shared/site/site'
import type { Plugin } from 'vite'

const MARKED_SCRIPT = /<script\b[^<>]*\sdata-(?:needs|when)\b/i

/** Markdown may only show such a tag. If it has one, so has its page. */
const MARKDOWN = /\.mdx?(?:\?|$)/

/** Fails a build whose script would not wait for its needs. Of other such tags it warns once. */
export class IgnoredMarks {
  /** Why the attributes do nothing, and the remedy. Unset while they work. */
  reason: string | undefined
  #isTold = false
  #isBuild = false

  check(where: string, text: string): void {
    if (!this.reason || !MARKED_SCRIPT.test(text)) return
    const line = this.#isBuild && !MARKDOWN.test(where) && lineOfLiveNeeds(text)
    if (line) throw new UnladenError(`${where}:${line}: ${describeLiveNeeds(this.reason.replace(/\.$/, ''))}`)
    if (this.#isTold) return
    this.#isTold = true
    // A framework's logger may hide what Vite's plugins say.
    console.warn(
      prefixed(
        `${where}: a script with \`data-needs\` or \`data-when\` loads at once, or never with \`type="later"\`, since ${this.reason}`,
      ),
    )
  }

  /** A framework's pages may have tags that were in no module, such as those of its config. */
  checkPages(site: SiteFiles): void {
    if (!this.reason) return
    for (const path of site.files.filter(isPagePath)) this.check(path, readText(site.read(path) ?? ''))
  }

  get plugin(): Plugin {
    return {
      name: 'unladen:ignored-marks',
      enforce: 'pre',
      configResolved: ({ command }) => void (this.#isBuild = command === 'build'),
      transformIndexHtml: { order: 'pre', handler: (html, { filename }) => this.check(filename, html) },
      transform: {
        filter: { code: /data-(?:needs|when)/ },
        handler: (code, id) => (id.includes('/node_modules/') ? undefined : this.check(id, code)),
      },
    }
  }
}
