// Tells a build's pruned stylesheets from the originals that lie beside them.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { globSync } from 'tinyglobby'

/** The start of a row in the guard's script: what it replaces in a pruned stylesheet's URL, and with what. */
const GUARD_ROW = /\["([^"]+)","([^"]*)","/g

const pathsIn = (folder, glob) => globSync(glob, { cwd: folder, dot: true }).sort()

/** The text of the stylesheets in a folder, without those that the guard loads after a miss. */
export function cssBeforeMiss(folder) {
  const read = (path) => readFileSync(join(folder, path), 'utf8')
  const sheets = pathsIn(folder, ['**/*.css', '!**/unladen-style-*'])
  const rows = pathsIn(folder, '**/unladen-guard-*.js').flatMap((path) => [...read(path).matchAll(GUARD_ROW)])
  const full = rows.flatMap(([, from, to]) =>
    sheets.filter((path) => path.includes(from)).map((path) => path.replace(from, to)),
  )
  return sheets
    .filter((path) => !full.includes(path))
    .map(read)
    .join('')
}

/** Each stylesheet of the unpruned build is in the pruned one, under the same name and with the same bytes. */
export function expectOriginalsUntouched(original, pruned) {
  const sheets = pathsIn(original, '**/*.css')
  const present = new Set(pathsIn(pruned, '**/*.css'))
  const isSame = (path) =>
    present.has(path) && readFileSync(join(original, path)).equals(readFileSync(join(pruned, path)))
  expect(sheets).not.toEqual([])
  expect.soft(sheets.filter((path) => !isSame(path))).toEqual([])
}
