// The examples of the manual and the READMEs, as they are printed. later-visitors.spec.mjs clicks through the recipes
// for consent and widgets.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import postcss from 'postcss'
import sirv from 'sirv'
import pruneCss from 'unladen/css/postcss'
import unladen from 'unladen/vite'
import { createServer } from 'vite'
import { root } from '../scripts/run.mjs'
import { launchOptions } from '../testing/browser.mjs'
import { cssCommand, laterCommand, suiteCommand } from '../testing/command.mjs'
import { examples, read } from './support/manual.mjs'
import { serve } from '../testing/serve.mjs'
import { freePort, Project } from './walker/project.mjs'

const FRAMEWORKS = ['astro', 'nuxt', 'react-router', 'sveltekit', 'tanstack-start', 'vitepress']
/** These import packages that have no types here, or files that a build makes. A `fragment` shows private code. */
const UNTYPED = [...FRAMEWORKS, 'express', 'rollup', 'vitest', 'fragment']

const inLanguage = (...languages) => examples.filter(({ language }) => languages.includes(language))
const scripts = inLanguage('js', 'ts')
const marked = (wanted) => scripts.filter(({ mark }) => mark === wanted)
const nameOf = ({ file, line, language }) => `${file.replaceAll('/', '_')}_${line}.${language}`
const filesOf = (list) => Object.fromEntries(list.map((example) => [nameOf(example), example.code]))

/** An example names its file in a comment on its first line. */
const pathOf = ({ code }) => /^\/\/ (\S+)\n/.exec(code)?.[1]
function filesPrintedIn(page, ...paths) {
  const printed = scripts.filter(({ file }) => file === page)
  return Object.fromEntries(paths.map((path) => [path, printed.find((example) => pathOf(example) === path).code]))
}

let project
test.afterEach(() => project?.close())

async function expectSuccess(args) {
  const running = project.run(args)
  expect(await running.exited, `${args.join(' ')}\n${running.output}`).toBe(0)
  return running.output
}

test('every script is of a kind that this file runs', () => {
  const known = [undefined, 'browser', 'playwright', ...UNTYPED]
  expect(scripts.filter(({ mark }) => !known.includes(mark)).map(nameOf)).toEqual([])
})

test('the scripts type-check', () => {
  const faulty = ['js', 'ts'].map((language) => ({ file: 'faulty', line: 1, language, code: "later.og('a')" }))
  project = new Project({ files: filesOf([...scripts.filter(({ mark }) => !UNTYPED.includes(mark)), ...faulty]) })
  const shared = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'nodenext',
    moduleDetection: 'force',
    types: ['node', 'vite/client', 'unladen/later/client', 'unladen/css/client'],
  }
  const configs = { ts: shared, js: { ...shared, allowJs: true, checkJs: true, noImplicitAny: false } }
  for (const [language, compilerOptions] of Object.entries(configs)) {
    project.write(`${language}.json`, JSON.stringify({ compilerOptions, include: [`*.${language}`] }))
  }
  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '--build', 'ts.json', 'js.json', '--pretty', 'false']
  const { stdout, stderr } = spawnSync(process.execPath, tsc, { cwd: project.root, encoding: 'utf8' })
  const errors = (stdout + stderr).trim().split(/\r?\n(?! )/)
  expect(errors).toEqual(faulty.map(() => expect.stringMatching(/^faulty.*'og'/)))
})

test('the scripts for Node run, and those for a browser do what they say', async ({ page }) => {
  const [forNode, forBrowser] = [marked(undefined), marked('browser')]
  const tags = forBrowser.map((example) => `<script type="module" src="${nameOf(example)}" data-needs="dom"></script>`)
  project = new Project({
    files: {
      ...filesOf([...forNode, ...forBrowser]),
      'index.html': `<!doctype html><p class="handle progress"></p><p class="cover" style="width: 10px"></p>${tags.join('')}`,
      'public/config.json': '{}',
      'empty.js': '',
      'pages/index.md': '',
    },
  })
  const server = await createServer({
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    plugins: [unladen({ later: { bundles: { menu: 'empty.js', chart: 'empty.js' } } })],
    ssr: { external: ['unladen'] },
    server: { host: '127.0.0.1', port: Number(await freePort()) },
  })
  // `folder('pages')` looks in the working folder.
  const before = process.cwd()
  process.chdir(project.root)
  try {
    expect(forNode.length).toBeGreaterThan(20)
    for (const name of forNode.map(nameOf)) await expect(server.ssrLoadModule(`/${name}`), name).resolves.toBeDefined()

    const errors = []
    page.on('pageerror', (error) => errors.push(error))
    await server.listen()
    await page.goto(server.resolvedUrls.local[0])
    await expect(page.locator('.cover')).toHaveCSS('height', '15px')
    await page.waitForFunction(() => sessionStorage.getItem('config') === '{}')
    await expect(async () => {
      await page.mouse.move(7, 7)
      expect(await page.locator('.handle').getAttribute('style')).toContain('translateX(7px)')
    }).toPass()
    const beacon = page.waitForRequest('**/css-misses')
    await page.evaluate(() => dispatchEvent(new CustomEvent('unladen:miss', { detail: { name: '.new' } })))
    await beacon
    expect(errors).toEqual([])
  } finally {
    process.chdir(before)
    await server.close()
  }
})

test("each framework's example is part of the config that its own tests build", () => {
  const linesOf = (code) => code.split('\n').map((line) => line.trim())
  for (const framework of FRAMEWORKS) {
    const [example] = marked(framework)
    const config = read(`playground/frameworks/${framework}/${pathOf(example)}`)
    const withoutAdapter = config.replace(/sveltekit\(.*\}\)/, 'sveltekit()')
    expect(linesOf(withoutAdapter)).toEqual(expect.arrayContaining(linesOf(example.code).slice(1)))
  }
})

test('the markup builds, and the comments in the CSS decide what is pruned', async () => {
  const markup = inLanguage('html')
  const sources = markup.flatMap(({ code }) => code.match(/(?<=src=")[\w/.]+(?=")/g))
  project = new Project({ files: Object.fromEntries(sources.map((source) => [source, ''])) })
  for (const example of markup) project.write(nameOf(example), `<!doctype html><title>Page</title>${example.code}`)
  const { changed, warnings } = JSON.parse(await expectSuccess([laterCommand, '.', '--json']))
  expect({ changed, warnings }).toEqual({ changed: markup.length, warnings: [] })

  project.write('empty.html', '<!doctype html><p class="btn">')
  const [kept, annotated] = ['docs/css-pruning.md', 'docs/reference.md'].map(
    (page) => inLanguage('css').find(({ file }) => file === page).code,
  )
  const prune = async (css, options) => (await postcss(pruneCss(options)).process(css, { from: undefined })).css
  expect(await prune(annotated, { remove: 'unused' })).toContain('.btn, .btn.active {')
  const judged = await prune(`${kept}.gone{top:0}`, { pages: project.path('empty.html'), browser: false, cache: false })
  expect(judged.match(/from-cms|print-only|pulse|gone/g)).toEqual(['from-cms', 'print-only', 'pulse'])
})

test('the Playwright suite records its usage, and every command succeeds', async () => {
  const head = '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="app.css">'
  project = new Project({
    files: {
      'dist/cart.html': `${head}<label>Coupon <input></label><p role="alert" class="menu">Refused</p>`,
      'dist/help.html': `${head}<p>Help</p>`,
      'dist/app.css': '.menu { top: 0 } .menu.open { top: 1px }',
      'site/index.html': '<!doctype html><p>Home</p>',
      'cms-sample.html': '<p class="open">',
      'cart.spec.ts': marked('playwright')[0].code,
    },
  })
  const { origin, close } = await serve(sirv(project.path('dist'), { dev: true }))
  const config = { workers: 1, use: { baseURL: origin, launchOptions } }
  project.write('playwright.config.js', `export default ${JSON.stringify(config)}`)
  await expectSuccess([join(root, 'node_modules/@playwright/test/cli.js'), 'test']).finally(close)
  expect(readdirSync(project.path('unladen-usage'))).toHaveLength(1)

  const programs = { unladen: suiteCommand, 'unladen-css': cssCommand, 'unladen-later': laterCommand }
  const lines = inLanguage('sh').flatMap(({ code }) => code.match(/(?<=^npx )unladen[^#\n]*/gm) ?? [])
  expect(lines.length).toBeGreaterThan(10)
  for (const line of new Set(lines.map((text) => text.trim()))) {
    const [program, ...args] = line.split(' ')
    // To save time, a browser starts only for the commands that need one.
    const canSkipBrowser = program !== 'unladen-later' && !/observed|--verify/.test(line)
    await expectSuccess([programs[program], ...args, ...(canSkipBrowser ? ['--no-browser'] : [])])
  }
})

test('with the Rollup config, a page has its stylesheet, its image and its script', async ({ page }) => {
  project = new Project({
    files: {
      ...filesPrintedIn('docs/frameworks.md', 'rollup.config.js'),
      'src/index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><link rel="stylesheet" href="css/site.css">
        <h1>Title</h1><img src="images/mark.svg"><output></output><script type="module" src="main.js"></script>`,
      'src/css/site.css': 'h1 { color: rgb(1, 2, 3); background: url(../images/mark.svg) }',
      'src/images/mark.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
      'src/main.js': "import { lookup } from 'mrmime'; document.querySelector('output').value = lookup('a.css')",
    },
  })
  await expectSuccess([join(root, 'node_modules/rollup/dist/bin/rollup'), '--config'])
  const failed = []
  page.on('response', (response) => response.status() >= 400 && failed.push(response.url()))
  const { origin, close } = await serve(sirv(project.path('dist'), { dev: true, dotfiles: true }))
  await page.goto(origin).finally(close)
  await expect(page.locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)')
  await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 8)
  await expect(page.locator('output')).toHaveText('text/css')
  expect(failed).toEqual([])
})

test("walker's first site passes its test under Vitest, and is served in Express", async ({ request }) => {
  const [example] = marked('vitest')
  project = new Project({
    files: {
      ...filesPrintedIn('docs/walker.md', 'src/site.ts'),
      ...filesPrintedIn('docs/walker-deployment.md', 'vite.config.js', 'server.js'),
      // As the guide says to do where there is a base.
      [pathOf(example)]: example.code.replaceAll('/fiction', '/handbook/fiction'),
    },
  })
  const vitest = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--config', 'vite.config.js']
  expect(await expectSuccess(vitest)).toMatch(/Tests +1 passed/)

  await project.build()
  for (const flags of [[], ['--dev']]) {
    const { url } = await project.listen(['server.js', ...flags])
    expect(await (await request.get(`${url}handbook/fiction/index.json`)).json()).toEqual({ title: 'Fiction' })
    expect(await (await request.get(`${url}health`)).text()).toBe('up')
  }
})
