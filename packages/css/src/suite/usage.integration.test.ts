import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { chromium, devices } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { launchOptions } from '../../../../testing/browser.mjs'
import { project } from '../testing/builds.ts'
import { expectVerdicts, filesOf, ordersIn, page, pruneFiles, startHost, tempFolder } from '../testing/site.ts'

const PLAYWRIGHT = createRequire(import.meta.url).resolve('@playwright/test/cli')
const FIXTURE = new URL('../../dist/playwright.js', import.meta.url).href

const SITE = filesOf({
  body: '<input><a href="two.html">Next</a>',
  js: `const mark = (name) => document.body.classList.add(name)
    oninput = ({ target }) => target.value.startsWith('is-') && mark(target.value)
    window.unused = () => mark('is-idle'); onclick = ({ target }) => target.id && mark('is-clicked')`,
  css: '.is-red{order:1}.is-blue{order:2}.is-idle{order:3}.is-clicked{order:4}',
  files: { 'two.html': page('<input><button id="b"></button><script src="app.js"></script>') },
})

test('two shards merge to the same CSS as one run, and prune no rule that they did not see', async () => {
  const { origin } = await startHost(SITE)
  const root = project({
    'playwright.config.mjs': `export default { fullyParallel: true, workers: 1, use: ${JSON.stringify({ baseURL: origin, launchOptions: { ...launchOptions, env: undefined } }).replace(/}$/, ', usageDir: process.env.USAGE }')} }`,
    'site.spec.mjs': `import { test } from '${FIXTURE}'
      test('red', async ({ page }) => { await page.goto('/'); await page.fill('input', 'is-red'); await page.click('a') })
      test('blue', async ({ page, explore }) => { await page.goto('/two.html'); await page.fill('input', 'is-blue'); await page.close(); await explore('/two.html') })`,
  })
  const record = (USAGE, ...args) =>
    promisify(execFile)(process.execPath, [PLAYWRIGHT, 'test', ...args], {
      cwd: root,
      env: { ...process.env, ...launchOptions.env, USAGE },
    })
  await Promise.all([
    record('whole', '--output=a'),
    record('shards', '--shard=1/2', '--output=b').then(() => record('shards', '--shard=2/2', '--output=b')),
  ])
  const shards = readdirSync(join(root, 'shards')).map((name) => `shards/${name}`)
  expect(shards).toHaveLength(2)

  const prune = (usage, files = SITE, more = {}) => pruneFiles(files, { evidence: 'observed', usage, ...more }, root)
  const whole = await prune('whole')
  expect(ordersIn(whole.css)).toEqual([1, 2, 4])
  expect((await prune(shards.toReversed())).css).toBe(whole.css)
  // Only the page that the suite did not explore is explored here.
  expect((await prune('shards', SITE, { exploreBudget: 1 })).warnings).toEqual([
    expect.stringMatching(/^index\.html: its budget/),
  ])

  const newer = await prune('shards', { ...SITE, 'style.css': `${SITE['style.css']}.is-new{order:5}` })
  expect([ordersIn(newer.css), newer.warnings]).toEqual([
    [1, 2, 4, 5],
    [expect.stringContaining('recorded without 1 of the selectors')],
  ])
})

test('`explore` runs in projects that name a device', async () => {
  const { origin } = await startHost(SITE)
  const use = { baseURL: origin, launchOptions: { ...launchOptions, env: undefined } }
  const projects = ['Desktop Chrome', 'Pixel 5'].map((name) => ({ name, use: devices[name] }))
  const root = project({
    'playwright.config.mjs': `export default ${JSON.stringify({ workers: 1, use, projects })}`,
    'site.spec.mjs': `import { test } from '${FIXTURE}'
      test('two', ({ explore }) => explore('/two.html'))`,
  })
  const env = { ...process.env, ...launchOptions.env }
  await promisify(execFile)(process.execPath, [PLAYWRIGHT, 'test'], { cwd: root, env })
  const { css } = await pruneFiles(SITE, { evidence: 'observed', usage: 'unladen-usage' }, root)
  expect(ordersIn(css)).toEqual([4])
})

test('version 1 of the format is read, and what cannot be is refused by name', async () => {
  const selectors = ['main>.from-cms', ':is(.card)[data-k="v"]:nth-child(2n+1):not(.x):hover', '.unseen']
  const usage = {
    format: 'unladen-usage',
    version: 1,
    selectors,
    pages: { '/': [0, 1] },
    mentions: ['--ink'],
    worked: [],
  }
  const root = tempFolder({
    'v1.json': JSON.stringify(usage),
    'v9.json': JSON.stringify({ ...usage, version: 9 }),
    'cut.json': '{"format"',
    'bad.json': JSON.stringify({ ...usage, pages: { '/': [7] } }),
  })
  const files = filesOf({
    css: 'main > .from-cms{order:1} .card{ &[data-k=v]:nth-child(odd):not(.x):hover{order:2} } .unseen{order:3} :root{--ink:1}',
  })
  expect((await pruneFiles(files, { usage: 'v1.json' }, root)).css).toMatch(/order:1.*order:2}}:root{--ink/)
  for (const [name, cause] of Object.entries({
    'v9.json': 'has version 9',
    'cut.json': 'is not JSON',
    'bad.json': 'is damaged',
  })) {
    await expect(pruneFiles(files, { usage: name }, root)).rejects.toThrow(`${name}: the usage file ${cause}`)
  }
})

test('`browser` takes the endpoint of a Playwright server', async () => {
  const server = await chromium.launchServer({ ...launchOptions, host: '127.0.0.1' })
  onTestFinished(() => server.close())
  const site = { js: `document.body.className = atob('${btoa('seen')}')`, stays: ['.seen'], goes: ['.gone'] }
  await expectVerdicts({ ...site, options: { browser: server.wsEndpoint() } })
  await server.close()
  await expect(expectVerdicts({ ...site, options: { browser: server.wsEndpoint() } })).rejects.toThrow(
    'could not connect',
  )
})
