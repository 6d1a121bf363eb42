import { prefixed, UnladenError } from '../support/error.ts'
import { someOf } from '../support/missing-evidence.ts'
import { applyToFolders, staleCopies, withCompressedCopies } from '../output/apply.ts'
import { fileToWrite, inPlace } from '../output/links.ts'
import { deployMessages, withMessages } from '../checks/messages.ts'
import { folderSite, isInside, readInside, realFolder } from '#shared/site/folder'
import { type Changes, isPagePath, isSheetPath, type Site } from '../site/site.ts'
import { remove, writeAll } from '../support/write.ts'
import { resolveOptions } from '../support/options.ts'
import { printSummary } from '../report/terminal.ts'
import { run } from '../pipeline/run.ts'
import { parseArguments } from './arguments.ts'
import { guessBase } from '#shared/site/base'
import { HELP } from './help.ts'

export async function main(args: string[]): Promise<void> {
  const invocation = await parseArguments(args)
  if (!invocation) return console.log(HELP)
  const { command, folder, selector, out, base, json, options } = invocation
  const settings = resolveOptions(options)
  const found = folderSite(folder)
  found.base = base?.replace(/^(?!\/|https?:)/, '/') ?? guessBase(found)
  const copy = out !== undefined && realFolder(out) !== realFolder(folder) ? out : undefined
  const writesInPlace = !copy && command !== 'why' && settings.mode !== 'report'
  const site = writesInPlace ? inPlace(found, folder) : found
  if (copy && isInside(realFolder(folder), realFolder(copy))) {
    throw new UnladenError(`${copy}: the output would be inside the site itself. Give --out a folder beside ${folder}.`)
  }
  if (!site.files.some(isPagePath) && settings.pages.length === 0) {
    throw new UnladenError(
      `${folder}: there is no HTML file in it. Give the folder of the built site, or URLs with --pages.`,
    )
  }

  const context = { root: process.cwd(), log: json ? undefined : console.error, explains: command === 'why' }
  const outcome = await run(site, settings, context)
  const { changes, summary, details } = outcome
  if (details && command === 'why') {
    const { formatAnswer, why } = await import('../report/why.ts')
    for (const warning of summary.warnings) console.error(prefixed(warning))
    const answers = why(selector, details)
    return console.log(json ? JSON.stringify(answers, null, 2) : answers.map(formatAnswer).join('\n'))
  }

  const messages = settings.mode === 'prune' ? await deployMessages(context.root, site, outcome) : []
  if (copy && command !== 'report') writeCopy(site, changes, copy)
  else applyToFolders([{ folder, site, changes }])
  const linked = site.files.filter((path) => isSheetPath(path) && site.isReadOnly?.(path))
  if (linked.length > 0) {
    summary.warnings.push(
      `${someOf(linked)}: a link leads out of ${folder} to it, or to a page that holds its SRI hash, so it is not pruned. Give --out to have a copy pruned.`,
    )
  }
  const result = withMessages(summary, ...messages)
  if (json) console.log(JSON.stringify(result, null, 2))
  else printSummary(result, settings, { info: console.log, warn: console.error })
}

function writeCopy(site: Site, changes: Changes, out: string): void {
  const stale = staleCopies(site, changes.contents)
  writeAll(copyOf({ ...site, files: site.files.filter((path) => !stale.has(path)) }, changes, out))
  for (const path of stale) remove(fileToWrite(out, path))
}

/** One file at a time, so that a site full of videos need not fit in memory. What is there already is skipped. */
function* copyOf(site: Site, changes: Changes, out: string): Generator<[string, Buffer]> {
  const contents = withCompressedCopies(site, changes.contents)
  for (const path of new Set([...site.files, ...contents.keys()])) {
    const bytes = contents.get(site.realPath?.(path) ?? path) ?? (site.read(path) as Buffer)
    if (!readInside(out, path)?.equals(bytes)) yield [fileToWrite(out, path), bytes]
  }
}
