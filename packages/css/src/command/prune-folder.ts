import type { FolderArguments } from '#shared/command/arguments'
import { editFolder } from '#shared/output/edit-folder'
import { deployMessages, withMessages } from '../checks/messages.ts'
import { inPlace } from '../output/links.ts'
import type { Outcome } from '../pipeline/outcome.ts'
import type { Runner } from '../pipeline/runner.ts'
import { isPagePath, isSheetPath, type Site } from '../site/site.ts'
import { prefixed, UnladenError } from '../support/error.ts'
import { someOf } from '../support/missing-evidence.ts'
import type { Settings } from '../support/options.ts'

export interface FolderRun extends FolderArguments {
  /** Whether the outcome should list every verdict. */
  explains?: boolean
}

/** Runs on a folder, and writes the changes unless the mode is `report`. */
export async function pruneFolder(job: FolderRun, settings: Settings, { run }: Runner): Promise<Outcome> {
  const { folder, json, explains } = job
  const context = { root: process.cwd(), log: json ? undefined : console.error, explains }
  const log = (text: string) => console.error(prefixed(text))
  const writes = settings.mode !== 'report'

  const { outcome } = await editFolder({ ...job, log }, async (found, isInPlace) => {
    const site = isInPlace && writes ? inPlace(found, folder) : found
    if (!site.files.some(isPagePath) && settings.pages.length === 0) {
      throw new UnladenError(
        `${folder}: there is no HTML file in it. Give the folder of the built site, or URLs with --pages.`,
      )
    }
    const outcome = await run(site, settings, context)
    const messages = settings.mode === 'prune' ? await deployMessages(context.root, site, outcome) : []
    const summary = withMessages(outcome.summary, { warnings: linkWarnings(site, folder) }, ...messages)
    return { outcome: { ...outcome, summary }, changes: writes ? outcome.changes : undefined }
  })
  return outcome
}

function linkWarnings(site: Site, folder: string): string[] {
  const linked = site.files.filter((path) => isSheetPath(path) && site.isReadOnly?.(path))
  if (linked.length === 0) return []
  return [
    `${someOf(linked)}: a link leads out of ${folder} to it, or to a page that holds its SRI hash, so it is not pruned. Give --out to have a copy pruned.`,
  ]
}
