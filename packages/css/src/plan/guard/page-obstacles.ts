// What keeps a page, or a part of one, from having the guard.
import { posix } from 'node:path'
import { fileForbiddingScripts } from '#shared/csp/host-files'
import { sriHashOf } from '#shared/support/hash'
import type { Sheet } from '../../sheets/sheet.ts'
import { attributeOf, elementsOf, type HtmlElement, parseHtml } from '../../site/html.ts'
import { hrefOf, isSheetLink, type Tag } from '../../site/page-markup.ts'
import { inPageScript } from '../../support/in-page-script.ts'
import type { PlanInputs } from '../inputs.ts'

/** The guard cannot see into a closed declarative shadow root or a sandboxed `srcdoc` iframe. */
function isSealed(element: HtmlElement): boolean {
  const has = (name: string): boolean => attributeOf(element, name) !== undefined
  if (element.tagName === 'iframe') return has('srcdoc') && has('sandbox')
  return element.tagName === 'template' && attributeOf(element, 'shadowrootmode')?.toLowerCase() === 'closed'
}

/** Why the page at a path cannot have the guard, if it cannot. */
export function whyNoGuardIn(path: string, { site, markupOf, hostPolicies }: PlanInputs): string | undefined {
  if (site.isReadOnly?.(path)) return `${path} uses it, which is not part of the output`
  const markup = markupOf(path)
  if (markup.isAmp) return `${path} is an AMP page, which may have no scripts`
  if (markup.forbidsScripts) return `the policy of ${path} forbids scripts`
  const hostFile = fileForbiddingScripts(hostPolicies, path)
  return hostFile && `the policy in ${hostFile} would refuse the guard's script`
}

/** The stylesheets that a page uses where no script can reach them. */
export function sealedSheetsIn(path: string, { evidence, addresses, graph, markupOf }: PlanInputs): Sheet[] {
  const markup = markupOf(path)
  const { text } = markup.file
  if (!/shadowrootmode\s*=\s*["']?closed|srcdoc/i.test(text)) return []
  const sealed = elementsOf(parseHtml(text)).filter(isSealed)
  return sealed.flatMap(({ sourceCodeLocation }) => {
    const start = sourceCodeLocation?.startOffset ?? 0
    const end = sourceCodeLocation?.endTag?.endOffset ?? text.length
    const html = text.slice(start, end)
    const hrefs = [...html.matchAll(/href\s*=\s*(?:["']|&quot;)?([^\s"'&>]+)/gi)].map(([, href = '']) => href)
    const linked = hrefs.flatMap((href) => graph.at(href, markup.baseUrl(addresses.urlOf(path))) ?? [])
    const isInside = ({ path: own, span }: Sheet) => own === path && span && span.start > start && span.end < end
    return [...linked, ...evidence.sheets.filter(isInside)]
  })
}

/**
 * With scripts off, the original has to follow its pruned stylesheet in a `<noscript>`. In the body, that element would
 * shift the positions that selectors count.
 */
export const isInBody = ({ parent, isInTemplate }: Tag): boolean => !isInTemplate && !/^(?:head|noscript)$/.test(parent)

export const inBodyReason = (path: string): string => `${path} has it in its body. Move it to the head`

/** The stylesheets that a page links in its body. */
export function bodySheetsIn(path: string, { addresses, graph, markupOf }: PlanInputs): Sheet[] {
  const markup = markupOf(path)
  const links = markup.tags.filter((tag) => isSheetLink(tag) && isInBody(tag))
  return links.flatMap((link) => graph.at(hrefOf(link), markup.baseUrl(addresses.urlOf(path))) ?? [])
}

/** Whether the guard may have its inline script, which it can do without. */
export function hasInitScript({ settings, hostPolicies }: PlanInputs): boolean {
  const hash = sriHashOf(inPageScript('guard-init'))
  const isAllowed = hostPolicies.every(({ policy, isEditable }) => isEditable || policy.allowsHash('script', hash))
  return settings.guard !== 'external' && isAllowed
}

/** Whether pages that the build does not write may link the bundler's files. */
export function hasBackEnd({ site, evidence }: PlanInputs): boolean {
  if (site.server) return false
  const names = [...(site.hashes?.keys() ?? [])].map((path) => posix.basename(path))
  const namesBundle = site.content?.some(({ bytes }) => names.some((name) => bytes.includes(name)))
  const { pages } = evidence
  return site.hasTemplates === true || namesBundle === true || pages.length === 0 || pages.some(({ isLive }) => isLive)
}
