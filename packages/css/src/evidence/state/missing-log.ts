import type { Sheet } from '../../sheets/sheet.ts'
import type { MissingEvidence } from '../../support/missing-evidence.ts'

export interface MissingEntry extends MissingEvidence {
  /** The stylesheets that it affects. If undefined, it may affect any of them. */
  sheets: Set<Sheet> | undefined
  /** Whether to warn even if it affects no stylesheet. */
  isFault: boolean
}

/** The evidence that could not be gathered, once for each cause. */
export class MissingLog {
  readonly #entries = new Map<string, MissingEntry>()

  /** By cause, whichever page came first. */
  get entries(): MissingEntry[] {
    return [...this.#entries.values()].sort((a, b) => (a.cause < b.cause ? -1 : 1))
  }

  add(missing: MissingEvidence, sheets?: Iterable<Sheet>, isFault = false): void {
    const entry = this.#entries.get(missing.cause) ?? { ...missing, sheets: new Set(), isFault }
    if (sheets) for (const sheet of sheets) entry.sheets?.add(sheet)
    else entry.sheets = undefined
    this.#entries.set(missing.cause, entry)
  }
}
