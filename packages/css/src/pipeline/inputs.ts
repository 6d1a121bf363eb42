import { readFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { UnladenError } from '../support/error.ts'
import { toPosix } from '#shared/site/folder'
import type { InputFile, Inputs } from '../evidence/gather.ts'
import type { Site } from '../site/site.ts'
import type { Settings } from '../support/options.ts'
import type { SourceNotes } from '../sheets/origins.ts'

/** Reads the files that the options name, from the project's root. A server's code counts as `content`. */
export async function readInputs(
  site: Site,
  settings: Settings,
  root: string,
  sources: SourceNotes[] = [],
): Promise<Inputs> {
  const nameOf = (file: string): string => toPosix(relative(root, resolve(root, file)))
  const read = (file: string): InputFile => ({ name: nameOf(file), bytes: readFileSync(resolve(root, file)) })
  const content = [...(await find('content', settings.content, root)), ...(site.server?.files ?? [])]
  const given = (site.content ?? []).map(({ file, ...rest }) => ({ name: nameOf(file), ...rest }))
  return {
    content: [...content.map(read), ...given],
    usage: (await find('usage', settings.usage, root)).map(read),
    sources,
  }
}

async function find(option: string, globs: string[], root: string): Promise<string[]> {
  if (globs.length === 0) return []
  const { glob } = await import('tinyglobby')
  const negated = globs.filter((pattern) => pattern.startsWith('!'))
  const files = new Set<string>()
  for (const pattern of globs.filter((one) => !negated.includes(one))) {
    const found = await glob([pattern, ...negated], { cwd: root })
    // A typing error here would silently prune what the files were meant to protect.
    if (found.length === 0)
      throw new UnladenError(
        `Option \`${option}\`: \`${pattern}\` matches no file in ${root}. Fix the glob, or take it out.`,
      )
    for (const file of found) files.add(file)
  }
  return [...files].sort()
}
