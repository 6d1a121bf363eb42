// What keeps a page, or one of its stylesheets, from having critical CSS.
import type { HostPolicy } from '#shared/csp/host-files'
import type { Kind, Policy } from '#shared/csp/policy'
import type { PageLoad } from '../../evidence/first-paint/page-load.ts'
import type { Sheet } from '../../sheets/sheet.ts'
import { type Element, handlesOf, type PageMarkup, type Tag } from '../../site/page-markup.ts'
import type { PlanInputs } from '../inputs.ts'
import { propertyAcrossFolders } from './relative-urls.ts'

export interface PageToPlan {
  markup: PageMarkup
  path: string
  url: string
  load: PageLoad
}

export function obstacleIn({ markup, path, load }: PageToPlan, { hostPolicies }: PlanInputs): string | undefined {
  if (markup.forbidsScripts) return 'the page may have no scripts'
  const refuses = (policy: Policy, kind: Kind): boolean =>
    policy.forbids(kind) || (!policy.allowsInline(kind) && !markup.nonceFor(kind))
  const isRefusing = ({ policy, isEditable, appliesTo }: HostPolicy): boolean =>
    appliesTo(path) && (refuses(policy, 'style') || (isEditable ? policy.forbids('script') : refuses(policy, 'script')))
  const refusing = hostPolicies.find(isRefusing)?.file
  if (refusing) return `the Content Security Policy in ${refusing} would refuse it`
  const property = propertyAcrossFolders(markup.file.text, path, load.sheets)
  return property && `${property} holds a relative url() that is used from another folder. Start the URL with a slash`
}

export function obstacleAt(
  link: Tag,
  sheet: Sheet | undefined,
  markup: PageMarkup,
  { linkHandles, graph }: PlanInputs,
): string | undefined {
  const handles = linkHandles()
  const inTag = obstacleInTag(link, markup.charsetAt)
  if (inTag) return inTag
  const handle = handlesOf(link).find((word) => handles.has(word))
  if (handle) return `a script in ${handles.get(handle)} can find its link by \`${handle}\` and switch it`
  if (!sheet) return undefined
  // For a moment both may apply, and a second copy of an anonymous layer alters the cascade.
  return sheet.whyUnparsed ?? (graph.hasAnonymousLayer(sheet) ? 'it has a layer with no name' : undefined)
}

export function obstacleInTag(link: Element, charsetAt: number): string | undefined {
  // First paint would be in the default theme, and not in the visitor's own.
  if (link.attributes.has('title')) return 'its link has a title, by which it can be switched'
  const own = [...link.attributes.keys()].find((name) => /^(?:blocking|on[a-z]+)$/.test(name))
  if (own) return `its link has the attribute \`${own}\``
  return link.startOffset < charsetAt ? 'its link stands before <meta charset>' : undefined
}
