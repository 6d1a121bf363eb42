import type { Outcome } from '../pipeline/outcome.ts'
import { run } from '../pipeline/run.ts'
import { type Printer, printSummary } from '../report/terminal.ts'
import type { Site } from '../site/site.ts'
import type { Settings } from '../support/options.ts'
import type { BuildNotes } from './bundler/notes.ts'
import { withMessages } from './messages.ts'
import { sameUrlMessages } from './same-url.ts'

/** What every host that builds with Vite knows. */
export interface Project {
  settings: Settings
  /** The folder that the paths in the options start from. */
  root: string
  notes: BuildNotes
  printer: Printer
  showsProgress: boolean
}

/** The summary is printed only once the changes have been made. */
export async function pruneSite(
  site: Site,
  { settings, root, notes, printer, showsProgress }: Project,
  apply: (outcome: Outcome) => void,
): Promise<Outcome> {
  const log = showsProgress ? (line: string) => printer.info(line) : undefined
  const outcome = await run(site, settings, { root, log, sources: notes.sources.notes })
  apply(outcome)
  const messages = settings.mode === 'prune' ? [sameUrlMessages(site, outcome.changes)] : []
  printSummary(withMessages(outcome.summary, ...messages), settings, printer)
  return outcome
}
