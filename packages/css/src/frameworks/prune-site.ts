import type { Outcome } from '../pipeline/outcome.ts'
import { cssRunner, type Runner } from '../pipeline/runner.ts'
import type { Summary } from '../report/data.ts'
import type { Printer } from '../report/terminal.ts'
import type { Site } from '../site/site.ts'
import { timed } from '../support/debug.ts'
import type { Settings } from '../support/options.ts'
import type { BuildNotes } from '../bundler/notes.ts'
import { withPackageNames } from '../bundler/packages.ts'
import { deployMessages, withMessages } from '../checks/messages.ts'

/** What every host that builds with Vite knows. */
export interface Project {
  settings: Settings
  runner?: Runner
  /** The folder that the paths in the options start from. */
  root: string
  notes: BuildNotes
  printer: Printer
  showsProgress: boolean
}

export interface Target {
  site: Site
  /** The site without what its server adds to it, if that differs. */
  files?: Site
  /** Where its pages are or will be on disk. */
  folders: string[]
}

/** Settings under which `Site.whyNoGuard` keeps every stylesheet as it is. */
export const withGuard = (project: Project): Project => ({
  ...project,
  settings: { ...project.settings, guard: project.settings.guard || true },
})

/** The summary is printed only once the changes have been made. */
export async function pruneSite(
  { site, files = site, folders }: Target,
  { settings, runner = cssRunner, root, notes, printer, showsProgress }: Project,
  apply: (outcome: Outcome) => void | Promise<void>,
  explain: (summary: Summary) => Summary = (summary) => summary,
): Promise<Outcome> {
  notes.isPruned = true
  const log = showsProgress ? (line: string) => printer.info(line) : undefined
  const outcome = await runner.run(site, settings, { root, log, sources: notes.sources.notes })
  const messages = settings.mode === 'prune' ? await deployMessages(root, files, outcome) : []
  if (settings.mode === 'prune' && folders.length > 0) {
    const { watchForLatePages } = await import('../checks/late-pages.ts')
    watchForLatePages(folders, files, outcome.changes)
  }
  await timed('writing the output', () => apply(outcome))
  const summary = withPackageNames(explain(outcome.summary), notes.packages)
  runner.printSummary(withMessages(summary, ...messages), settings, printer)
  return outcome
}
