// What follows from evidence that could not be gathered.
import type { Evidence } from '../evidence/evidence.ts'
import type { Sheet } from '../sheets/sheet.ts'
import { blockedScripts, someOf } from '../support/missing-evidence.ts'

const RARER = 'To make misses rarer:'

/** Without the guard: the stylesheets that missing evidence keeps from being pruned, each with the cause. */
export function weighMissingEvidence(
  { missing }: Evidence,
  prunable: Sheet[],
): { unpruned: Map<Sheet, string>; warnings: string[] } {
  const unpruned = new Map<Sheet, string>()
  const warnings: string[] = []
  for (const { cause, remedy, sheets, isFault } of missing) {
    const affected = prunable.filter((sheet) => sheets?.has(sheet) ?? true)
    for (const sheet of affected) if (!unpruned.has(sheet)) unpruned.set(sheet, cause)
    const effect = `${someOf(affected.map(({ name }) => name))} ${affected.length === 1 ? 'is' : 'are'} not pruned`
    if (affected.length > 0) warnings.push(`${cause}, so ${effect}. ${remedy}`)
    else if (isFault) warnings.push(`${cause}. ${remedy}`)
  }
  return { unpruned, warnings }
}

/** With the guard, missing evidence only makes misses more likely. */
export function describeMissingEvidence(
  { missing }: Evidence,
  pruned: Sheet[],
): { warnings: string[]; notes: string[] } {
  const covered = missing.filter(({ sheets }) => pruned.some((sheet) => sheets?.has(sheet) ?? true))
  const faults = missing.filter((one) => one.isFault && !covered.includes(one))
  const urls = covered.flatMap(({ blocked }) => blocked ?? [])
  const merged = urls.length > 1 ? [blockedScripts(urls), ...covered.filter(({ blocked }) => !blocked)] : covered
  return {
    warnings: faults.map(({ cause, remedy }) => `${cause}. ${remedy}`),
    notes: merged.map(({ cause, remedy }) => `${cause}, so the guard covers what it may need. ${RARER} ${remedy}`),
  }
}

/** One message for each reason why exploring was incomplete. */
export function describeIncompletePages({ incomplete, pageNames }: Evidence, isGuarded: boolean): string[] {
  const remedies = new Map([...incomplete.values()].map(({ cause, remedy }) => [cause, remedy]))
  return [...remedies].sort().map(([cause, remedy]) => {
    const pages = someOf(pageNames.filter((_name, page) => incomplete.get(page)?.cause === cause))
    if (!isGuarded) {
      const effect = `${pages}: ${cause}, so all that its scripts could use is kept.`
      return remedy ? `${effect} ${remedy}` : effect
    }
    const advice = remedy ?? 'Add a scenario, or feed misses back through `keep`.'
    return `${pages}: ${cause}, so the guard covers the states that were not reached. ${RARER} ${advice}`
  })
}
