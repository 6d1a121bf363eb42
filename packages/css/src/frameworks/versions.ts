import { readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { targetOf } from '#shared/site/folder'
import { prefixed } from '../support/error.ts'
import type { BuildNotes } from '../bundler/notes.ts'
import { checkAtExit } from '../checks/at-exit.ts'

/** What the tests in e2e/frameworks build: from the oldest version to the newest major. */
const TESTED = {
  Astro: { package: 'astro', oldest: [5, 0], newest: 7 },
  Nuxt: { package: 'nuxt', oldest: [3, 21], newest: 4 },
  'React Router': { package: '@react-router/dev', oldest: [7, 0], newest: 8 },
  SvelteKit: { package: '@sveltejs/kit', oldest: [2, 20], newest: 3 },
  'TanStack Start': { package: '@tanstack/react-start', oldest: [1, 170], newest: 1 },
  VitePress: { package: 'vitepress', oldest: [1, 6], newest: 2 },
} as const

export type FrameworkName = keyof typeof TESTED

/** Looks where Node would. Not through `require`, as not every package exports its package.json. */
export function versionOf(name: FrameworkName, root: string): string | undefined {
  for (let folder = resolve(root); ; folder = dirname(folder)) {
    const file = join(folder, 'node_modules', TESTED[name].package, 'package.json')
    if (targetOf(file)?.isFile()) return JSON.parse(readFileSync(file, 'utf8')).version
    if (folder === dirname(folder)) return undefined
  }
}

export function versionWarning(name: FrameworkName, version: string | undefined): string | undefined {
  if (version === undefined) return undefined
  const [major = 0, minor = 0] = version.split('.').map(Number)
  const { oldest, newest } = TESTED[name]
  const tested = `those that are tested (${oldest.join('.')} to ${newest}.x), so pages could be missed`
  if (major > newest) return `${name} ${version} is newer than ${tested}. Check the built site, and update Unladen.`
  const isOlder = major < oldest[0] || (major === oldest[0] && minor < oldest[1])
  return isOlder ? `${name} ${version} is older than ${tested}. Check the built site, or update ${name}.` : undefined
}

/** Warns of an untested version, and at the end of a build if the framework's hooks never led to pruning. */
export function expectPruning(name: FrameworkName, root: string, notes: BuildNotes): void {
  if (notes.isExpected) return
  notes.isExpected = true
  const version = versionOf(name, root)
  const warning = versionWarning(name, version)
  if (warning) console.warn(prefixed(warning))
  const message = `${[name, version].join(' ').trim()} finished its build without reaching the step that prunes, so the CSS is as it was. This version or mode is not supported. Run \`unladen-css prune\` on the output folder, or use a version that the manual lists.`
  checkAtExit(notes, () => (notes.emitted.size > 0 && !notes.isPruned ? [{ message, failsBuild: false }] : []))
}
