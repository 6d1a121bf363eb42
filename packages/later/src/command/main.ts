import { editFolder } from '#shared/output/edit-folder'
import { leadsOut } from '#shared/site/folder'
import type { SiteFiles } from '#shared/site/site'
import { LaterError, message } from '../support/messages.ts'
import { HELP, type Invocation, parseArguments } from './arguments.ts'
import type { Result } from './result.ts'
import { isPage, unblockSite } from './site.ts'

export async function runCommand({ folder, out, json, settings, base }: Invocation): Promise<Result> {
  const log = (text: string) => console.error(message(undefined, text))
  const { result } = await editFolder({ folder, out, base, log }, async (files, isInPlace) => {
    if (!files.files.some(isPage)) {
      throw new LaterError(folder, 'There is no HTML file in it. Give the folder of the built site.')
    }
    // In a copy, each link becomes a file of its own.
    const site: SiteFiles = isInPlace
      ? { ...files, isReadOnly: (file) => leadsOut(folder, file) }
      : { ...files, realPath: undefined }
    const result = await unblockSite(site, settings, { root: process.cwd(), log: json ? undefined : console.error })
    return { result, changes: { contents: result.contents } }
  })
  return result
}

export async function main(args: string[]): Promise<void> {
  const invocation = await parseArguments(args)
  if (!invocation) return console.log(HELP)
  const result = await runCommand(invocation)
  if (invocation.json) return console.log(JSON.stringify(result, null, 2))
  result.print({ info: console.log, warn: console.error })
}
