// `unladen DIR`: what it writes and prints, how it fails, and what it leaves when it is killed.
import { spawnSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { extname, join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { readFolder, tempFolder, writeFiles } from '#shared/testing/folders'
import { launchBrowser } from '../../../testing/browser.mjs'
import { cssCommand, laterCommand, suiteCommand } from '../../../testing/command.mjs'
import { serve } from '../../../testing/serve.mjs'
import { FILES, page } from './testing/site.ts'

/** A folder with the site in `site`, and a cache of its own. */
function project(files = FILES) {
  const cwd = tempFolder({ 'package.json': '{}', 'node_modules/.keep': '' })
  const site = join(cwd, 'site')
  writeFiles(site, files)
  const node = (args, env) =>
    spawnSync(process.execPath, args, { cwd, encoding: 'utf8', env: { ...process.env, ...env } })
  function run(...args) {
    const { status, stdout, stderr } = node([suiteCommand, ...args])
    expect(status, stderr).toBe(0)
    return stdout
  }
  return { cwd, site, node, run, read: (folder = 'site') => readFolder(join(cwd, folder)) }
}

test('it writes what the two commands do, with one summary, and a second run changes nothing', () => {
  const { site, node, run, read } = project({ ...FILES, 'index.html.gz': gzipSync(FILES['index.html']) })
  node([laterCommand, 'site', '--out', 'apart'])
  node([cssCommand, 'prune', 'apart'])
  const summary = run('site')
  const written = read()
  expect(written).toEqual(read('apart'))
  expect(written['index.html']).toMatch(/<style data-unladen[^]*data-later-deferred/)
  expect(written['site.css']).toBe(FILES['site.css'])
  expect(gunzipSync(readFileSync(join(site, 'index.html.gz'))).toString()).toBe(written['index.html'])

  // The script and the stylesheet both blocked in the site as it came.
  expect(summary).toMatch(/^\[unladen\] Pruned 1 stylesheet for 1 page.*\n.*\n {2}index\.html .* 2 → 0\n/)
  expect(summary).toMatch(/Unblocked 1 of 1 blocking script tag\.\n {2}menu\.js /)
  expect(summary.match(/^\[unladen/gm)).toHaveLength(1)

  // The heading says how many pages were opened, which depends on the cache.
  expect(run('site').split('\n').slice(1)).toEqual(summary.split('\n').slice(1))
  expect(read()).toEqual(written)
})

test('after a page and a script have changed, it gives what a first run would', () => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'">`
  const files = {
    ...FILES,
    'about.html': page('<p class="shelf">About</p>', `${policy}<script src="about.js"></script>`),
  }
  const { cwd, site, run, read } = project({ ...files, 'about.js': '' })
  const change = { 'about.js': `document.documentElement.className = 'dark'` }
  const moved = (html) => ({ 'index.html': html.replace('<p class="shelf"', '<p class="aisle"') })
  run('site')
  writeFiles(site, { ...change, ...moved(read()['index.html']) })
  writeFiles(join(cwd, 'fresh'), { ...files, ...change, ...moved(FILES['index.html']) })
  run('site')
  run('fresh')
  expect(read()).toEqual(read('fresh'))
})

test('flags and the config reach each tool, and leave one out', () => {
  const { cwd, run, read } = project({
    ...FILES,
    'tracked.html': page('<script type="later" src="menu.js" data-needs="consent"></script>'),
  })
  writeFiles(cwd, {
    'both.mjs': `export default { later: { released: ['consent'] }, css: { keep: 'unused-1', browser: false } }`,
  })
  const json = (...args) => JSON.parse(run('site', '--json', '--config', 'both.mjs', ...args))
  expect(json('--out', 'plain', '--no-guard', '--no-inline')).toMatchObject({
    later: { pages: 2, changed: 2 },
    css: { pages: 2, opened: 0 },
  })
  expect(read('plain')['site.css'].match(/^\.[\w-]+/gm)).toEqual(['.shelf', '.unused-1'])
  expect(read('plain')['index.html']).not.toContain('data-unladen')

  expect(Object.keys(json('--out', 'scripts', '--no-css'))).toEqual(['later'])
  expect(Object.keys(read('scripts'))).toEqual([...Object.keys(read()), expect.stringMatching(/^unladen-later-/)])
  expect(Object.keys(json('--out', 'styles', '--no-later'))).toEqual(['css'])
  expect(read('styles')['index.html']).not.toContain('data-later')
  expect(read()).toMatchObject(FILES)
})

test('a page that a link brings in from outside is not edited', () => {
  const { cwd, site, node, read } = project()
  writeFiles(cwd, { 'source/a.html': FILES['index.html'].replaceAll(/(?:href|src)="/g, '$&/') })
  const source = read('source')
  symlinkSync(join(cwd, 'source'), join(site, 'linked'))
  const { status, stderr } = node([suiteCommand, 'site', '--no-browser'])
  expect([status, stderr]).toEqual([0, expect.stringContaining('linked/a.html: A link leads out')])
  expect(read('source')).toEqual(source)
})

test('if either tool fails, or the command is misused, it says why and writes nothing', () => {
  const files = { ...FILES, 'a.html': page('<script src="menu.js" data-needs="consent"></script>') }
  const { cwd, node, run, read } = project(files)
  writeFiles(cwd, {
    'released.mjs': `export default { later: { released: ['consent'] } }`,
    'flat.mjs': `export default { keep: 'a' }`,
    'report.mjs': `export default { css: { mode: 'report' } }`,
  })
  for (const [args, text] of [
    ['site', '[unladen:later] a.html:1: Nothing is named `consent`'],
    ['site --config released.mjs --verify --browser /missing', '[unladen:css]'],
    ['site --config flat.mjs', '[unladen] Option `keep` belongs to `css`. Write `{ css: { keep: … } }`.'],
    ['site --config report.mjs', 'Run: unladen-css report site'],
    ['site --no-later --no-css', 'nothing to do'],
    ['site --guard --no-guard', '`--guard` cannot go with `--no-guard`'],
    ['site --no-inlin', 'Did you mean `--no-inline`?'],
    ['prune site', 'It takes one folder, not 2 arguments. Run: unladen DIR'],
  ]) {
    expect(node([suiteCommand, ...args.split(' ')]), args).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(text),
    })
  }
  expect(read()).toEqual(files)
  expect(run('--help')).toContain('unladen DIR')
})

test('killed at any step of writing, it leaves every page working, and the next run finishes the job', async () => {
  const { cwd, site, node, run, read } = project()
  // After a first run and with a new page, there are files to add, to replace and to delete.
  run('site')
  writeFiles(site, { 'new.html': page('<p class="aisle">Persuasion</p>') })
  cpSync(site, join(cwd, 'start'), { recursive: true })
  run('site')
  const finished = read()
  expect(Object.keys(read('start')).filter((file) => !finished[file])).not.toEqual([])

  const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' }
  const missing = []
  const server = await serve(({ url }, response) => {
    const { pathname } = new URL(url, 'http://localhost')
    const content = read()[pathname.slice(1)]
    const type = TYPES[extname(pathname)]
    if (type && content === undefined) missing.push(url)
    response.writeHead(content === undefined ? 404 : 200, {
      'content-type': type ?? 'text/plain',
      'cache-control': 'no-store',
    })
    response.end(content)
  })
  const browser = await launchBrowser()
  onTestFinished(() => browser.close().then(server.close))
  const tab = await browser.newPage()
  async function expectPagesToWork() {
    for (const file of ['index.html', 'new.html']) {
      await tab.goto(`${server.origin}/${file}`)
      const state = () => tab.evaluate(() => [document.title, getComputedStyle(document.querySelector('p')).padding])
      await expect.poll(state, { timeout: 15_000 }).toEqual(['Ready', '16px'])
    }
    expect(missing).toEqual([])
  }

  const killer = new URL('testing/kill-at.mjs', import.meta.url).href
  const states = new Set()
  for (let step = 1; ; step++) {
    rmSync(site, { recursive: true })
    cpSync(join(cwd, 'start'), site, { recursive: true })
    const { signal } = node(['--import', killer, suiteCommand, site], { KILL_IN: site, KILL_AT: String(step) })
    if (signal !== 'SIGKILL') break
    // Steps that differ only in their temporary files leave the same site.
    const state = JSON.stringify(Object.entries(read()).filter(([file]) => !file.endsWith('.tmp')))
    const key = `${state} ${readdirSync(site).some((file) => file.endsWith('.tmp'))}`
    if (states.has(key)) continue
    states.add(key)
    await expectPagesToWork()
    run('site')
    expect(read(), `after step ${step}`).toEqual(finished)
  }
  expect(states.size).toBeGreaterThan(5)
})

test('with css alone, a script that would run without its consent is an error', () => {
  const { node } = project({ ...FILES, 'a.html': page('<script src="menu.js" data-needs="consent"></script>') })
  const { status, stderr } = node([suiteCommand, 'site', '--no-later', '--no-browser'])
  expect([status, stderr]).toEqual([1, expect.stringContaining('a.html:1: This script has `data-needs`')])
})
