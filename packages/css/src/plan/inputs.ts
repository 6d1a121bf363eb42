import { type HostPolicy, hostPolicies } from '#shared/csp/host-files'
import { memoize } from '#shared/support/memoize'
import type { Evidence } from '../evidence/evidence.ts'
import { PageMarkup } from '../site/page-markup.ts'
import type { Resources } from '../site/resources.ts'
import type { Site } from '../site/site.ts'
import type { Addresses } from '../site/urls.ts'
import type { Settings } from '../support/options.ts'
import { findServiceWorker } from './service-worker.ts'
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
  /** The file that shows the site to have a service worker. */
  serviceWorker: string | undefined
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
  const serviceWorker = settings.guard || settings.inline ? findServiceWorker(site, evidence.loads.values()) : undefined
  return {
    evidence,
    settings,
    resources,
    site,
    addresses,
    graph,
    markupOf,
    hostPolicies: [...hostPolicies(site), ...ofProject],
    serviceWorker,
  }
}
