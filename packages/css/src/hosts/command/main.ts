import { prefixed, UnladenError } from '../../support/error.ts'
import { someOf } from '../../support/gaps.ts'
import { applyToFolders, withCompressedCopies } from '../apply.ts'
import { fileToWrite, inPlace } from '../links.ts'
import { folderSite, isInside, readInside, realFolder } from '../../site/folder.ts'
import { type Changes, isPagePath, isSheetPath, type Site } from '../../site/site.ts'
import { writeAll } from '../../support/write.ts'
import { resolveOptions } from '../../support/options.ts'
import { printSummary } from '../../report/terminal.ts'
import { run } from '../../pipeline/run.ts'
import { parseArguments } from './arguments.ts'
import { guessBase } from './base.ts'
import { HELP } from './help.ts'

/** Eight or more characters, not all of them small letters, between a name and its extension. */
const LOOKS_HASHED = /[-.](?=[\w-]*[\dA-Z])(?:[\w-]{8}|[\da-f]{8,})(?:\.\w+)?\.\w+$/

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
  const { changes, summary, details } = await run(site, settings, context)
  if (details && command === 'why') {
    const { formatAnswer, why } = await import('../../report/why.ts')
    for (const warning of summary.warnings) console.error(prefixed(warning))
    const answers = why(selector, details)
    return console.log(json ? JSON.stringify(answers, null, 2) : answers.map(formatAnswer).join('\n'))
  }

  if (copy && command !== 'report') writeAll(copyOf(site, changes, copy))
  else applyToFolders([{ folder, site, changes }])
  const linked = site.files.filter((path) => isSheetPath(path) && site.isReadOnly?.(path))
  if (linked.length > 0) {
    summary.warnings.push(
      `${someOf(linked)}: a link leads out of ${folder} to it, or to a page that holds its digest, so it stays whole. Give --out to have a copy pruned.`,
    )
  }
  const hashed = [...changes.contents.keys()].filter(
    (path) => site.files.includes(path) && !path.endsWith('.map') && LOOKS_HASHED.test(path),
  )
  if (hashed.length > 0) {
    const remedy = 'Prune in the bundler, with the Vite or Rollup plugin, so that names follow content.'
    summary.warnings.push(
      `${someOf(hashed)}: the name looks hashed but stays the same, so caches may go on serving an older version. ${remedy}`,
    )
  }
  if (json) console.log(JSON.stringify(summary, null, 2))
  else printSummary(summary, settings, { info: console.log, warn: console.error })
}

/** One file at a time, so that a site full of videos need not fit in memory. What is there already is skipped. */
function* copyOf(site: Site, changes: Changes, out: string): Generator<[string, Buffer]> {
  const contents = withCompressedCopies(site, changes.contents)
  for (const path of new Set([...site.files, ...contents.keys()])) {
    const bytes = contents.get(site.realPath?.(path) ?? path) ?? (site.read(path) as Buffer)
    if (!readInside(out, path)?.equals(bytes)) yield [fileToWrite(out, path), bytes]
  }
}
