import { LaterError, message } from '../support/messages.ts'
import { HELP, type Invocation, parseArguments } from './arguments.ts'
import { Folder, isInside, realPath } from './folder.ts'
import { rewritePages } from './pages.ts'
import type { Result } from './result.ts'
import { Sources } from './sources.ts'
import { withCompressedCopies, writeSite } from './write.ts'

const PROGRESS_MS = 2000

const isPage = (file: string) => /\.html?$/i.test(file) && !/(?:^|\/)(?:node_modules|\.git)\//.test(file)

/** A short run stays silent. */
function progressPrinter(total: number): (done: number) => void {
  let last = performance.now()
  return (done) => {
    if (performance.now() - last < PROGRESS_MS) return
    last = performance.now()
    console.error(message(undefined, `${done} of ${total} pages`))
  }
}

export async function runCommand(invocation: Invocation): Promise<Result> {
  const { out, json, settings, base } = invocation
  const folder = new Folder(invocation.folder)
  const target = out === undefined ? folder.root : realPath(out)
  const isInPlace = target === folder.root
  if (!isInPlace && isInside(folder.root, target)) {
    throw new LaterError(
      out,
      `The output would be inside the site itself. Give --out a folder beside ${invocation.folder}.`,
    )
  }
  const pages = [...folder.files].filter(isPage)
  if (pages.length === 0) {
    throw new LaterError(invocation.folder, 'There is no HTML file in it. Give the folder of the built site.')
  }

  const progress = json ? () => {} : progressPrinter(pages.length)
  const result = await rewritePages(pages, {
    folder,
    sources: new Sources(folder, base),
    settings,
    isInPlace,
    progress,
  })
  writeSite(folder, withCompressedCopies(folder, result.contents), target)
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
