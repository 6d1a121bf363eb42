import { type HostPolicy, hostPolicies } from '#shared/csp/host-files'
import { memoize } from '#shared/support/memoize'
import type { Evidence } from '../evidence/evidence.ts'
import { PageMarkup } from '../site/page-markup.ts'
import type { Resources } from '../site/resources.ts'
import type { Site } from '../site/site.ts'
import type { Addresses } from '../site/urls.ts'
import type { Settings } from '../support/options.ts'
import { findLinkHandles } from './link-handles.ts'
import { SheetGraph } from './sheet-graph.ts'

/** What a plan is made from: the evidence, and the site's files as they are written. */
export interface PlanInputs {
  evidence: Evidence
  settings: Settings
  resources: Resources
  site: Site
  addresses: Addresses
  graph: SheetGraph
  /** Parses each page once. */
  markupOf(path: string): PageMarkup
  /** The Content Security Policies that files of the site or of the project have the host send. */
  hostPolicies: HostPolicy[]
  /** The ids, classes and attributes of stylesheets' links by which a script may switch them, each with its file. */
  linkHandles(): Map<string, string>
}

export function planInputsOf(
  evidence: Evidence,
  resources: Resources,
  settings: Settings,
  ofProject: HostPolicy[],
): PlanInputs {
  const { site, addresses } = resources
  const markupOf = memoize((path) => new PageMarkup(site.read(path) as Buffer))
  const graph = new SheetGraph(evidence.sheets, addresses, markupOf)
  const search = (): Map<string, string> => {
    const tags = evidence.pages.flatMap(({ path }) => (path === undefined ? [] : markupOf(path).tags))
    return findLinkHandles(site, tags)
  }
  let handles: Map<string, string> | undefined
  const linkHandles = (): Map<string, string> => (handles ??= search())
  return {
    evidence,
    settings,
    resources,
    site,
    addresses,
    graph,
    markupOf,
    hostPolicies: [...hostPolicies(site), ...ofProject],
    linkHandles,
  }
}
