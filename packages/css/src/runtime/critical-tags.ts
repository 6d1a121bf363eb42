// Writes critical CSS into a response, as edits/critical-css.ts does into a file.
import { memoize } from '#shared/support/memoize'
import { criticalAttributes, importsByMedia } from '../edits/critical-css.ts'
import { attribute } from '../edits/page-edit.ts'
import { ADDED } from '../site/own-files.ts'
import { type Element, hrefOf } from '../site/page-markup.ts'
import { OTHER_HOST } from '../site/urls.ts'
import { type CriticalChoice, NO_CSS } from './critical-css.ts'
import { type Edit, insert, type Part, replaceIn, type Shared } from './edits.ts'
import type { GuardedPage, Original } from './guard.ts'

export interface CriticalScripts {
  defer: Shared
  barrier: Shared
}

export interface CriticalEdits {
  edits: Edit[]
  /** The text of each `<style>`, for a policy of hashes. */
  styles: Shared[]
}

const CROSS_ORIGIN = /\scrossorigin/i

/** So that the hash of a site's few imports is computed once. */
const sharedImport = memoize((text): Shared => ({ text }), 100)

export function criticalEdits(
  { deferrals, after, barrier }: CriticalChoice,
  { page, policies, isHydrated }: GuardedPage,
  originals: Map<Element, Original>,
  scripts: CriticalScripts,
): CriticalEdits {
  const styles: Shared[] = []
  const styleNonce = policies.nonceFor('style')
  const scriptStart = `<script ${ADDED}${attribute('nonce', policies.nonceFor('script'))}>`
  const scriptTag = (code: Shared): Part[] => [scriptStart, code, '</script>']
  function styleTag(css: Shared, attributes: string, link?: Element): Part[] {
    styles.push(css)
    return [
      `<style ${ADDED}${attributes}${attribute('nonce', link?.attributes.get('nonce') || styleNonce)}>`,
      css,
      '</style>',
    ]
  }

  // An original that is linked as well stops blocking in the same way, and has no rules to add.
  const linked = deferrals.flatMap(({ link, css }) => {
    const original = originals.get(link)
    if (original?.isInstead) return [{ link, css, url: original.href }]
    return [{ link, css, url: hrefOf(link) }, ...(original ? [{ link, css: NO_CSS, url: original.href }] : [])]
  })
  const edits = linked.map(({ link, css, url }) =>
    insert(Math.max(link.startOffset, after), ...styleTag(css, criticalAttributes(url), link)),
  )
  // After a link, an inline script would wait for the stylesheet.
  edits.unshift(insert(linked[0]?.link.startOffset as number, ...scriptTag(scripts.defer)))
  if (barrier === undefined) return { edits, styles }

  const imports = importsByMedia(linked).flatMap(([media, css]) =>
    styleTag(sharedImport(css), attribute('media', media)),
  )
  // Twice, since the first may have a stylesheet loaded once more: in WebKit, or under a policy of nonces.
  edits.push(insert(barrier, ...imports, ...scriptTag(scripts.barrier), ...scriptTag(scripts.barrier)))
  if (isHydrated || page.head.some(({ name }) => name === 'base')) return { edits, styles }

  // An import cannot share a request that is made with CORS. On the page's own origin the attribute has no other effect.
  const own = new Set(deferrals.map(({ link }) => hrefOf(link)).filter((href) => !OTHER_HOST.test(href)))
  for (const { startOffset, endOffset } of page.head.filter(
    (tag) => tag.attributes.has('crossorigin') && own.has(hrefOf(tag)),
  ))
    edits.push(...replaceIn(page.html, startOffset, endOffset, CROSS_ORIGIN, ` ${ADDED}-crossorigin`))
  return { edits, styles }
}
