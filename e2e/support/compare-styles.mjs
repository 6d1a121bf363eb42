// Walks a pruned site once, and compares each state with the same DOM under the sheets of other builds.
// It shares no code with the pruner, so that one mistake cannot be made in both.
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect } from '@playwright/test'
import sirv from 'sirv'
import { globSync } from 'tinyglobby'
import { installNameProbe, noteNames } from './names-met.mjs'
import { serve } from '../../testing/serve.mjs'
import { installStyleProbe } from './style-probe.mjs'
import { onErrorResponse } from '../../testing/page-faults.mjs'

const COPY_MARK = /\.unladen-\w{8}(?=\.)/
const withoutHash = (name) => name.replace(/-[\w-]{8}\.css$/, '')

/** The path of a file in another build, where a sheet has another hash, or is no copy. */
function counterpart(folder, path) {
  if (!path.endsWith('.css') || existsSync(join(folder, path))) return path
  if (COPY_MARK.test(path)) return path.replace(COPY_MARK, '')
  const { dir, base } = posix.parse(path)
  const found = globSync('*.css', { cwd: join(folder, dir) }).filter((name) => withoutHash(name) === withoutHash(base))
  return found.length === 1 ? posix.join(dir, found[0]) : path
}

/** Serves the first build, and with `?build=NAME` the same file of another. */
function serveBuilds(folders) {
  const names = Object.keys(folders)
  const handlers = new Map(names.map((name) => [name, sirv(folders[name], { single: true })]))
  return serve((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    const build = searchParams.get('build') ?? names[0]
    request.url = counterpart(folders[build], pathname)
    handlers.get(build)(request, response)
  })
}

/**
 * Runs `walk({ page, open, compare })` on the first of `folders`, which are builds of one site by name, one of them
 * `original`. `open(path)` loads a page and compares it; `compare(state)` compares the page as it is.
 * Gives the page's errors, the guard's misses, and the differences as `{ state, build, element, changes }`.
 */
export async function walkAndCompare(page, folders, walk) {
  const { origin, close } = await serveBuilds(folders)
  const errors = []
  const differences = []
  page.on('pageerror', (error) => errors.push(`${page.url()}: ${error.message}`))
  onErrorResponse(page, (response) => errors.push(`${response.url()}: not found`))
  await page.addInitScript(installStyleProbe, Object.keys(folders))
  await page.exposeFunction('noteNames', (names) => noteNames(folders.original, names))
  await page.addInitScript(installNameProbe)
  const misses = []
  let isLoading = false
  await page.exposeFunction('noteMiss', (miss) => misses.push({ ...miss, isLoading }))
  await page.addInitScript(() => {
    // Each page starts afresh, so that each can have a miss of its own.
    if (window === top)
      for (const key of Object.keys(sessionStorage)) if (key.startsWith('unladen')) sessionStorage.removeItem(key)
    addEventListener('unladen:miss', ({ detail }) => window.noteMiss({ page: location.pathname, name: detail.name }))
  })

  async function compare(state) {
    const found = await page.evaluate(() => window.styleDifferences())
    differences.push(...found.map((difference) => ({ state, ...difference })))
  }
  async function open(path) {
    isLoading = true
    await page.goto(origin + path)
    await compare(path)
    isLoading = false
  }

  try {
    await walk({ page, open, compare })
  } catch (error) {
    // A step that fails is most often the effect of a difference.
    if (differences.length > 0) error.message += `\nStyles differed before that:\n${summarize(differences).join('\n')}`
    throw error
  } finally {
    close()
  }
  return { errors, differences, misses }
}

/** Walks the build with the guard and critical CSS, which must need no miss. Those without the guard are compared too. */
export async function expectUnbroken(page, { inlined, safe, noBrowser, observed, original }, walk) {
  const folders = Object.fromEntries(
    Object.entries({ inlined, safe, noBrowser, observed, original }).filter(([, folder]) => folder),
  )
  const { errors, differences, misses } = await walkAndCompare(page, folders, walk)
  expect.soft(misses).toEqual([])
  expect([...errors, ...summarize(differences)]).toEqual([])
}

/** Walks the build with the guard and `observed`. The walk may reach a state that exploring did not, on one page. */
export async function expectRepaired(page, { guardedObserved, original }, walk) {
  const { errors, differences, misses } = await walkAndCompare(page, { guardedObserved, original }, walk)
  expect.soft(misses.filter(({ isLoading }) => isLoading)).toEqual([])
  expect.soft(new Set(misses.map((miss) => miss.page)).size, JSON.stringify(misses)).toBeLessThanOrEqual(1)
  expect([...errors, ...summarize(differences)]).toEqual([])
}

const FOLLOWS_FROM_LAYOUT = /^(?:width|height|top|right|bottom|left|.*-(?:origin|size)|inset.*)$/

/** The first few differences as lines. One lost rule can move a thousand boxes, so causes come before effects. */
function summarize(differences) {
  const lines = differences.map(({ state, build, element, changes }) => {
    const causes = Object.keys(changes).filter((name) => name === 'font-size' || !FOLLOWS_FROM_LAYOUT.test(name))
    const shown = (causes.length > 0 ? causes : Object.keys(changes)).slice(0, 3)
    const text = `${build}: ${element} { ${shown.map((name) => `${name}: ${changes[name]}`).join('; ')} }`
    return { text, state, isCause: causes.length > 0 }
  })
  const firsts = new Map()
  for (const { text, state } of lines.sort((a, b) => b.isCause - a.isCause))
    if (!firsts.has(text)) firsts.set(text, state)
  return [...firsts].slice(0, 20).map(([text, state]) => `${text} at "${state}"`)
}
