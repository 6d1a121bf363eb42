import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Result, Root } from 'postcss'
import { globSync } from 'tinyglobby'
import { UnladenError } from '../support/error.ts'

/** The files that a sheet was made from: its own, and those that were imported into it. */
function sourcesOf(root: Root): Set<string | undefined> {
  const files = new Set([root.source?.input.file])
  root.walk(({ source }) => void files.add(source?.input.file))
  return files
}

/** The custom properties that the files outside this sheet name other than in `var()`, and so may set. */
export function namedInContent(globs: string[], root: Root, result: Result): Set<string> {
  const names = new Set<string>()
  if (globs.length === 0) return names
  const files = globSync(globs, { absolute: true }).map((file) => resolve(file))
  if (files.length === 0) {
    throw new UnladenError(`Option \`content\`: no file matches ${globs.join(', ')}. Give globs from ${process.cwd()}.`)
  }
  const own = sourcesOf(root)
  for (const file of files.filter((file) => !own.has(file))) {
    result.messages.push({ type: 'dependency', plugin: 'unladen:inline-variables', file, parent: result.opts.from })
    // Without its zero bytes, the ASCII in a UTF-16 file reads as it does in any other.
    const text = readFileSync(file, 'utf8').replaceAll('\0', '')
    for (const [, read, name] of text.matchAll(/(var\(\s*)?(--[\w\u0080-\uffff-]+)/gi)) if (!read) names.add(name!)
  }
  return names
}
