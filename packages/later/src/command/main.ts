import { editFolder } from '#shared/output/edit-folder'
import { leadsOut } from '#shared/site/folder'
import { isPagePath, type SiteFiles } from '#shared/site/site'
import { Progress } from '#shared/support/progress'
import { LaterError, message } from '../support/messages.ts'
import { HELP, type Invocation, parseArguments } from './arguments.ts'
import { rewritePages } from './pages.ts'
import type { Result } from './result.ts'
import { Sources } from './sources.ts'

/** A run on fewer pages is over before anyone could read its progress. */
const FEWEST_PAGES_FOR_PROGRESS = 200

const isPage = (file: string) => isPagePath(file) && !/(?:^|\/)node_modules\//.test(file)

export async function runCommand({ folder, out, json, settings, base }: Invocation): Promise<Result> {
  const log = (text: string) => console.error(message(undefined, text))
  const { result } = await editFolder({ folder, out, base, log }, async (files, isInPlace) => {
    const pages = files.files.filter(isPage)
    if (pages.length === 0) {
      throw new LaterError(folder, 'There is no HTML file in it. Give the folder of the built site.')
    }
    // In a copy, each link becomes a file of its own.
    const site: SiteFiles = isInPlace
      ? { ...files, isReadOnly: (file) => leadsOut(folder, file) }
      : { ...files, realPath: undefined }
    const progress = new Progress(json || pages.length < FEWEST_PAGES_FOR_PROGRESS ? undefined : console.error, 'later')
    try {
      const result = await rewritePages(pages, { site, sources: new Sources(site), settings, progress })
      return { result, changes: { contents: result.contents } }
    } finally {
      progress.stop()
    }
  })
  return result
}

export async function main(args: string[]): Promise<void> {
  const invocation = await parseArguments(args)
  if (!invocation) return console.log(HELP)
  const result = await runCommand(invocation)
  if (invocation.json) return console.log(JSON.stringify(result, null, 2))
  console.log(result.format())
  for (const warning of result.warnings) console.error(message(undefined, warning))
}
