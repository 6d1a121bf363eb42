// Each contender as a process of its own, run on a built site.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { globSync } from 'tinyglobby'
import { cssCommand, suiteCommand } from '../../../testing/command.mjs'
import { shell } from '../../support/consumer.mjs'
import { copyRepository, pack } from '../../support/packed.mjs'
import { linkedFiles, pagesOf } from '../../support/sites.mjs'
import { measure } from './measure.mjs'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

export const purgeCssCommand = here('../../node_modules/purgecss/bin/purgecss.js')

/** The working folder of every run. Its `node_modules` keeps our cache from anybody else's. */
export const work = realpathSync(mkdtempSync(join(tmpdir(), 'unladen-bench-')))
mkdirSync(join(work, 'node_modules'))
process.on('exit', () => rmSync(work, { recursive: true }))

export const emptyCache = () => rmSync(join(work, 'node_modules/.cache'), { recursive: true, force: true })

const newFolder = () => mkdtempSync(join(work, 'out-'))

function copyOf(site) {
  const folder = newFolder()
  cpSync(site, folder, { recursive: true })
  return folder
}

/** The files are put back afterwards, as the next build would. */
export async function pruneInPlace(site, flags) {
  const list = () => globSync('**/*.{css,html,js}', { cwd: site, absolute: true })
  const originals = list().map((file) => [file, readFileSync(file)])
  const cost = await measure([cssCommand, 'prune', site, '--json', ...flags], work)
  for (const file of list()) rmSync(file)
  for (const [file, bytes] of originals) writeFileSync(file, bytes)
  const { opened, pages } = summaryOf(cost)
  return { ...cost, opened: `${opened} of ${pages}` }
}

/** A run that gave up on a page would be quick for the wrong reason, so a warning is an error. */
function summaryOf({ output }, isExpected = () => false) {
  const summary = JSON.parse(output)
  const warnings = summary.warnings.filter((warning) => !isExpected(warning))
  if (warnings.length > 0) throw new Error(warnings.join('\n'))
  return summary
}

// Each gives what `measure` does, and the `folder` that holds the site as it left it.

export async function ours(site, ...flags) {
  const folder = newFolder()
  const cost = await measure([cssCommand, 'prune', site, '--out', folder, '--json', ...flags], work)
  const { opened } = summaryOf(cost, (warning) => warning.includes('looks hashed'))
  return { ...cost, folder, opened }
}

/** Installs the checkout with npm, from a `tarball` or from a `git` URL. Gives the path of its `unladen` command. */
export async function installUnladen(from = 'tarball') {
  if (!['tarball', 'git'].includes(from))
    throw new Error(`Unladen is installed from \`tarball\` or \`git\`, not ${from}.`)
  const repository = await copyRepository(newFolder())
  const source = from === 'git' ? `git+${pathToFileURL(repository)}` : await pack(repository)
  const project = newFolder()
  writeFileSync(join(project, 'package.json'), '{ "private": true }')
  await shell(`npm install "${source}"`, project)
  const installed = join(project, 'node_modules/unladen')
  return join(installed, JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8')).bin.unladen)
}

/** `unladen DIR` with no flags and an empty cache, on a copy. */
export async function unladen(site, env, command = suiteCommand) {
  const folder = copyOf(site)
  emptyCache()
  return { ...(await measure([command, folder], work, env)), folder }
}

/** Its command, with its defaults, given the pages and the scripts that they load. */
export async function purgeCss(site) {
  const [folder, written, sheets] = [copyOf(site), newFolder(), linkedFiles(site, 'css')]
  const content = [...pagesOf(site), ...linkedFiles(site, 'js')].map((file) => relative(site, file))
  const args = ['--css', ...sheets, '--content', ...content, '--output', written]
  const cost = await measure([purgeCssCommand, ...args], site)
  for (const sheet of sheets) cpSync(join(written, basename(sheet)), join(folder, relative(site, sheet)))
  return { ...cost, folder }
}

/** `name` is a script in peers/, which is given the folder and its pages, or only those named. */
export async function peer(name, site, pages) {
  const folder = copyOf(site)
  const files = pages?.map((page) => join(folder, page)) ?? pagesOf(folder)
  return { ...(await measure([here(`peers/${name}.mjs`), folder, ...files], work)), folder }
}
