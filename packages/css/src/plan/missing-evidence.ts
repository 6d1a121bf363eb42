// What follows from evidence that could not be gathered.
import type { Evidence } from '../evidence/evidence.ts'
import type { Sheet } from '../sheets/sheet.ts'
import { someOf } from '../support/missing-evidence.ts'

const RARER = 'To make misses rarer:'

interface Consequences {
  /** The stylesheets that must not be pruned, each with the cause. */
  unpruned: Map<Sheet, string>
  warnings: string[]
  /** Of what the guard covers. */
  notes: string[]
}

/** Of the stylesheets that could be pruned, those with missing evidence are not, unless the guard watches them. */
export function weighMissingEvidence(
  { missing }: Evidence,
  prunable: Sheet[],
  isWatched: (sheet: Sheet) => boolean,
): Consequences {
  const result: Consequences = { unpruned: new Map(), warnings: [], notes: [] }
  for (const { cause, remedy, sheets, isFault } of missing) {
    const affected = prunable.filter((sheet) => sheets?.has(sheet) ?? true)
    const unpruned = affected.filter((sheet) => !isWatched(sheet))
    for (const sheet of unpruned) if (!result.unpruned.has(sheet)) result.unpruned.set(sheet, cause)
    const effect = `${someOf(unpruned.map(({ name }) => name))} ${unpruned.length === 1 ? 'is' : 'are'} not pruned`
    if (unpruned.length > 0) result.warnings.push(`${cause}, so ${effect}. ${remedy}`)
    else if (affected.length > 0)
      result.notes.push(`${cause}, so the guard covers what it may need. ${RARER} ${remedy}`)
    else if (isFault) result.warnings.push(`${cause}. ${remedy}`)
  }
  return result
}

/** One message for each reason why exploring was incomplete. */
export function describeIncompletePages({ incomplete, names }: Evidence, isGuarded: boolean): string[] {
  const remedies = new Map([...incomplete.values()].map(({ cause, remedy }) => [cause, remedy]))
  return [...remedies].sort().map(([cause, remedy]) => {
    const pages = someOf(names.filter((_name, page) => incomplete.get(page)?.cause === cause))
    if (!isGuarded) {
      const effect = `${pages}: ${cause}, so all that its scripts could use is kept.`
      return remedy ? `${effect} ${remedy}` : effect
    }
    const advice = remedy ?? 'Add a scenario, or feed misses back through `keep`.'
    return `${pages}: ${cause}, so the guard covers the states that were not reached. ${RARER} ${advice}`
  })
}
