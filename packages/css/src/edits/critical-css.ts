// Writes critical CSS into a page. It is switched off and the links stay as they were written, so the page is as it was
// unless in-page/defer runs.
import { widenHostFiles } from '#shared/csp/host-files'
import { sriHashOf } from '#shared/support/hash'
import type { Deferral } from '../plan/critical/links.ts'
import type { CriticalPlan } from '../plan/critical/pages.ts'
import type { PlanInputs } from '../plan/inputs.ts'
import type { Plan } from '../plan/plan.ts'
import { asStyleText } from '../sheets/css-text.ts'
import { ADDED } from '../site/own-files.ts'
import { type Element, hrefOf, type Range } from '../site/page-markup.ts'
import { OTHER_HOST } from '../site/urls.ts'
import { inPageScript } from '../support/in-page-script.ts'
import type { Edits } from './edits.ts'
import { attribute, type PageEdit } from './page-edit.ts'

/** The URL that a page's link will have in the output. */
export type FinalUrl = (deferral: Deferral, path: string) => string

export function writeCriticalCss({ critical }: Plan, { site }: PlanInputs, edits: Edits, finalUrl: FinalUrl): void {
  if (critical.size === 0) return
  const scripts = { defer: inPageScript('defer'), barrier: inPageScript('barrier') }
  for (const [path, plan] of critical) {
    const page = edits.page(path)
    const urlOf = (deferral: Deferral): string => deferral.imports?.[0] ?? finalUrl(deferral, path)
    writeStyles(page, plan, urlOf)
    // After a link, an inline script would wait for the stylesheet.
    page.text.prependRight((plan.deferrals[0] as Deferral).link.startOffset, scriptTag(page, scripts.defer))
    if (plan.barrier === undefined) continue

    // Twice, since the first may have a stylesheet loaded once more: in WebKit, or under a policy of nonces.
    page.text.appendLeft(
      plan.barrier,
      importTags(page, plan.deferrals, urlOf) + scriptTag(page, scripts.barrier).repeat(2),
    )
    if (plan.isHydrated) continue
    for (const { link } of plan.deferrals.filter(({ imports }) => !imports)) dropCrossOrigin(page, hrefOf(link))
  }
  const hasBarrier = [...critical.values()].some(({ barrier }) => barrier !== undefined)
  const hashes = (hasBarrier ? Object.values(scripts) : [scripts.defer]).map((code) => sriHashOf(code))
  for (const [path, bytes] of widenHostFiles(site, 'script', hashes)) edits.setFile(path, bytes)
}

function writeStyles(page: PageEdit, { deferrals, after }: CriticalPlan, urlOf: (deferral: Deferral) => string): void {
  for (const deferral of deferrals) {
    const { startOffset, attributes } = deferral.link
    const own = criticalAttributes(urlOf(deferral)) + (deferral.imports ? ' data-unladen-import' : '')
    const style = styleTag(page, deferral.css, own, attributes.get('nonce'))
    if (startOffset < after) page.text.appendLeft(after, style)
    else page.text.prependRight(startOffset, style)
  }
}

function importTags(page: PageEdit, deferrals: Deferral[], urlOf: (deferral: Deferral) => string): string {
  const linksOf = (deferral: Deferral) =>
    (deferral.imports ?? [urlOf(deferral)]).map((url) => ({ link: deferral.link, url }))
  const imports = importsByMedia(deferrals.flatMap(linksOf))
  return imports.map(([media, css]) => styleTag(page, css, attribute('media', media))).join('')
}

/** The parser stops at the next script until these imports have loaded. They share the links' requests, and add no rule. */
export function importsByMedia(links: { link: Element; url: string }[]): [media: string | undefined, css: string][] {
  const byMedia = new Map<string | undefined, string>()
  for (const { link, url } of links.filter((one) => isImportable(one.link))) {
    const media = link.attributes.get('media')
    const escaped = url.replaceAll(/[\t\n\r]/g, '').replaceAll(/["\\]/g, '\\$&')
    byMedia.set(media, `${byMedia.get(media) ?? ''}@import "${escaped}" not all;`)
  }
  return [...byMedia].map(([media, css]) => [media, asStyleText(css)])
}

/** Those of the `<style>` that holds the critical CSS of the link to a URL. */
export const criticalAttributes = (url: string): string => `${attribute('data-unladen-critical', url)} media="not all"`

/**
 * A policy of nonces would report an import, and one from another host would be a second request, with the referrer.
 * in-page/defer waits for such a link itself.
 */
function isImportable(link: Element): boolean {
  const { attributes } = link
  if (attributes.get('nonce')) return false
  return !OTHER_HOST.test(hrefOf(link)) || !(attributes.has('crossorigin') || attributes.has('referrerpolicy'))
}

/** An import cannot share a request that is made with CORS. On the page's own origin the attribute has no other effect. */
function dropCrossOrigin({ markup, text }: PageEdit, href: string): void {
  if (OTHER_HOST.test(href) || markup.tags.some(({ name }) => name === 'base')) return
  for (const { places } of markup.tags.filter((tag) => tag.attributes.has('crossorigin') && hrefOf(tag) === href))
    text.prependRight((places['crossorigin'] as Range).startOffset, `${ADDED}-`)
}

function styleTag(page: PageEdit, css: string, attributes: string, nonce = page.markup.nonceFor('style')): string {
  page.allow('style', css)
  return `<style ${ADDED}${attributes}${attribute('nonce', nonce)}>${css}</style>`
}

function scriptTag(page: PageEdit, code: string): string {
  page.allow('script', code)
  return `<script ${ADDED}${attribute('nonce', page.markup.nonceFor('script'))}>${code}</script>`
}
