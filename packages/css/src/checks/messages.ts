import type { Outcome } from '../pipeline/outcome.ts'
import type { Summary } from '../report/data.ts'
import type { Site } from '../site/site.ts'
import { hostPolicyWarnings } from './host-policies.ts'
import { sameUrlMessages } from './same-url.ts'

type Messages = Pick<Summary, 'warnings' | 'notes'>

/** What caches and policies will need once the site is deployed. Call it before the changes are written. */
export async function deployMessages(root: string, site: Site, outcome: Outcome): Promise<Messages[]> {
  return [sameUrlMessages(site, outcome.changes), { warnings: await hostPolicyWarnings(root, site, outcome) }]
}

export function withMessages(summary: Summary, ...messages: Messages[]): Summary {
  const warnings = [summary, ...messages].flatMap((one) => one.warnings)
  const notes = [summary, ...messages].flatMap((one) => one.notes ?? [])
  return { ...summary, warnings, ...(notes.length > 0 && { notes }) }
}
