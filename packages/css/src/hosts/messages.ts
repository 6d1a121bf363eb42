import type { Summary } from '../report/data.ts'

/** What a host has to say about a run, beyond what the run itself found. */
export interface Messages {
  warnings?: string[]
  notes?: string[]
}

export function withMessages(summary: Summary, ...messages: Messages[]): Summary {
  const warnings = [summary, ...messages].flatMap((one) => one.warnings ?? [])
  const notes = [summary, ...messages].flatMap((one) => one.notes ?? [])
  return { ...summary, warnings, ...(notes.length > 0 && { notes }) }
}
