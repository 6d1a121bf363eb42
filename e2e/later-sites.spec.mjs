// Real sites, as they were and after the plugin and the command: nothing breaks, and most scripts stop blocking.
import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from '@playwright/test'
import sirv from 'sirv'
import later from 'unladen/later/vite'
import { build } from 'vite'
import { laterCommand } from '../testing/command.mjs'
import { SITES } from './support/later-sites.mjs'
import { serve } from '../testing/serve.mjs'
import { onErrorResponse } from '../testing/page-faults.mjs'

// The last test adds up what the others have found.
test.describe.configure({ mode: 'serial' })

let work
test.beforeAll(() => (work = realpathSync(mkdtempSync(join(tmpdir(), 'unladen-later-sites-')))))
test.afterAll(() => rmSync(work, { recursive: true }))

/** How many elements the body has of each tag name and id. Some ids are random, and those have digits. */
function countElements() {
  const counts = {}
  for (const { localName, id } of document.body.querySelectorAll(':not(script, link, style)')) {
    const key = /^\D+$/.test(id) ? `${localName}#${id}` : localName
    counts[key] = (counts[key] ?? 0) + 1
  }
  return counts
}

/** The script files that hold up the parser, as the browser reads the page's source. The loader takes its own out. */
function findBlocking(html) {
  const page = new DOMParser().parseFromString(html, 'text/html')
  const last = [...page.body.querySelectorAll(':not(script, link, style, noscript, noscript *, template)')].at(-1)
  return [...page.querySelectorAll('script[src]:not([async], [defer], [nomodule], [data-later-own])')]
    .filter(({ type }) => /^$|javascript/.test(type))
    .map((tag) => ({
      url: new URL(tag.getAttribute('src'), location.href).href,
      hasContentBelow: Boolean(tag.compareDocumentPosition(last) & Node.DOCUMENT_POSITION_FOLLOWING),
    }))
}

/** Opens a page until its own requests are done, and gives it to `use` with the faults so far. */
async function visit(context, { folder, path, policy }, use) {
  const setHeaders = (response) => policy && response.setHeader('Content-Security-Policy', policy)
  const { origin, close } = await serve(sirv(folder, { dev: true, setHeaders }))
  const tab = await context.newPage()
  const faults = new Set()
  const pending = new Set()
  tab.on('pageerror', ({ message }) => faults.add(message))
  tab.on('request', (request) => request.url().startsWith(origin) && pending.add(request))
  for (const event of ['requestfinished', 'requestfailed']) tab.on(event, (request) => pending.delete(request))
  onErrorResponse(tab, (response) => faults.add(`404 ${response.url().split('/').at(-1)}`))
  try {
    await tab.goto(`${origin}/${path}`)
    await tab.waitForFunction(() => document.readyState === 'complete')
    await expect.poll(() => pending.size, { timeout: 60_000 }).toBe(0)
    const blocking = await tab.evaluate(findBlocking, readFileSync(join(folder, path), 'utf8'))
    const sizeOf = (url) =>
      (url.startsWith(origin) &&
        statSync(join(folder, decodeURI(new URL(url).pathname)), { throwIfNoEntry: false })?.size) ||
      0
    return await use({ tab, faults, blocking: blocking.map((script) => ({ ...script, bytes: sizeOf(script.url) })) })
  } finally {
    await tab.close()
    close()
  }
}

const blocking = { original: [], plugin: [], command: [] }

for (const [name, { pages, copy, absence }] of Object.entries(SITES)) {
  test(`${name} has no new error, 404 or missing element`, async ({ context }) => {
    test.skip(absence !== undefined, absence)
    const folder = mkdtempSync(join(work, 'site-'))
    const root = copy(join(folder, 'original'))
    const [plugin, command] = [join(folder, 'plugin'), join(folder, 'command')]
    const rollupOptions = { input: pages.map((page) => join(root, page)) }
    await Promise.all([
      promisify(execFile)(process.execPath, [laterCommand, root, '--out', command]),
      build({
        root,
        configFile: false,
        logLevel: 'silent',
        plugins: [later()],
        build: { outDir: plugin, cssMinify: false, reportCompressedSize: false, rollupOptions },
      }),
    ])

    /** The original stays open, since some of its elements come and go. */
    const compare = ({ path, policy }, original, way, edited) =>
      visit(context, { folder: edited, path, policy }, async ({ tab, faults, blocking: left }) => {
        const message = `${path}, by the ${way}, under ${policy ?? 'no policy'}`
        const missing = async () => {
          const [before, after] = await Promise.all([original.tab, tab].map((one) => one.evaluate(countElements)))
          return Object.keys(before).filter((key) => (after[key] ?? 0) < before[key])
        }
        await expect.poll(missing, { message, timeout: 30_000 }).toEqual([])
        expect(
          [...faults].filter((fault) => !original.faults.has(fault)),
          message,
        ).toEqual([])
        if (!policy) blocking[way].push(...left)
      })
    for (const path of pages) {
      await visit(context, { folder: root, path }, async (original) => {
        blocking.original.push(...original.blocking)
        for (const [way, edited] of Object.entries({ plugin, command })) await compare({ path }, original, way, edited)
      })
    }
    // The build cannot see these headers. Neither allows inline code, so the loader's file has to stand in.
    for (const [policy, path] of [
      ["script-src 'self'", pages[0]],
      ["default-src 'self'", pages.at(-1)],
    ]) {
      await visit(context, { folder: root, path, policy }, (original) =>
        compare({ path, policy }, original, 'command', command),
      )
    }
  })
}

test('most of the blocking scripts have stopped blocking', () => {
  const bytes = (scripts) => scripts.reduce((sum, script) => sum + script.bytes, 0)
  const aboveContent = (scripts) => scripts.filter((script) => script.hasContentBelow).length
  for (const way of ['plugin', 'command']) {
    const [left, all] = [blocking[way], blocking.original]
    console.log(
      `Left blocking by the ${way}: ${bytes(left)} of ${bytes(all)} bytes,`,
      `${aboveContent(left)} of ${aboveContent(all)} files with content below them`,
    )
    expect(bytes(left) / bytes(all), way).toBeLessThanOrEqual(0.4)
    expect(aboveContent(left) / aboveContent(all), way).toBeLessThanOrEqual(0.3)
  }
})
