// Pages that a router swaps into one another.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { readInstalled } from '../../../../testing/installed.mjs'
import { inEveryEngine, THOROUGH } from '../testing/engines.ts'
import { buildProject, createProject, page, vites, writeFiles } from '../testing/project.ts'
import { serve, slow, startBuilt, startDev } from '../testing/site.ts'

const turbo = readInstalled('@hotwired/turbo/dist/turbo.es2017-umd.js')
const loggers = (...names) => Object.fromEntries(names.map((name) => [`${name}.js`, `log('${name}')`]))
const marked = (name, needs, more = '') =>
  `<script src="${name}.js" data-later="${name}" data-needs="${needs}" ${more}></script>`

/** Swaps one part of the page, as many small routers do. */
const ownRouter = `async function go(url) {
  const next = new DOMParser().parseFromString(await (await fetch(url)).text(), 'text/html')
  const main = document.querySelector('main')
  main.innerHTML = next.querySelector('main').innerHTML
  for (const old of main.querySelectorAll('script')) {
    const copy = Object.assign(document.createElement('script'), { text: old.text })
    for (const { name, value } of old.attributes) copy.setAttribute(name, value)
    old.replaceWith(copy)
  }
}`

/** The same, but it goes on to the next script only when a file has loaded. */
const waitingRouter = ownRouter.replace(
  'old.replaceWith(copy)',
  `$&; if (copy.src) await new Promise((done) => (copy.onload = copy.onerror = done))`,
)

let cdn
const sites = {}
beforeAll(async () => {
  cdn = await serve(() => (_request, response) => response.setHeader('Content-Type', 'text/javascript').end(turbo))
  const remote = `<script src="${cdn.origin}/turbo.js"></script><script src="shared.js"></script>`
  const unread = {
    ...loggers('shared', 'extra', 'a', 'b', 'lib', 'user', 'lazy'),
    'one.html': page(`<script src="a.js"></script><script>log('one')</script><p></p>`, remote),
    'two.html': page(
      `<p></p><script src="b.js"></script><script>log('two')</script><hr>${marked('user', 'lib')}${marked('lib', '', 'data-when="idle"')}${marked('lazy', 'user', 'data-when="manual"')}`,
      `${remote}<script src="extra.js"></script>`,
    ),
    'bare.html': page('<main></main>', `<script>${ownRouter}</script>`),
    'waiting.html': page('<main></main>', `<script>${waitingRouter}</script>`),
    'named.html': page(
      `<main>${marked('user', 'lib')}${marked('lib', '')}<hr><script src="a.js"></script></main>`,
      `<script>${waitingRouter}</script>`,
    ),
    'part.html': page(
      `<script src="a.js" data-unblock></script><hr><main><script src="b.js"></script><script>log('part')</script></main><p></p>`,
      `<script>${ownRouter}</script>`,
    ),
  }
  const local = '<script src="vendor/turbo.js" data-turbo-track="reload"></script>'
  const read = {
    ...loggers('a', 'b', 'lib', 'user'),
    'vendor/turbo.js': turbo,
    'vendor/unrelated.js': '',
    'one.html': page(`<script src="a.js"></script><p></p>`, local),
    'two.html': page(`<script src="b.js"></script><p></p>${marked('user', 'lib')}${marked('lib', '')}`, local),
  }
  for (const [mode, start] of Object.entries({ dev: startDev, build: startBuilt })) {
    sites[`unread ${mode}`] = await start(vites['Vite 8'], createProject(unread))
    sites[`read ${mode}`] = await start(vites['Vite 8'], createProject(read))
  }
})
afterAll(() => Promise.all([cdn, ...Object.values(sites)].map((site) => site.close())))

inEveryEngine((visit, engine) => {
  const modes = THOROUGH || engine === 'Chromium' ? ['dev', 'build'] : ['build']

  /** Returns a function that does something in the page and expects what it logs. A full load would lose the log. */
  async function start(site, path, rules, first) {
    const tab = await visit(site, path, { rules })
    await tab.logs(first)
    await tab.waitFor(`document.readyState === 'complete'`)
    const step = async (code, expected, order = 'logs') => {
      await tab.evaluate(`new Promise((done) => setTimeout(done)).then(() => { logged = ['kept']; ${code} })`)
      await tab[order](['kept', ...expected])
    }
    return Object.assign(step, { logged: tab.logged })
  }

  test.for(modes)('%s: with Turbo from a CDN, the body runs on each visit and the head once', async (mode) => {
    const site = sites[`unread ${mode}`]
    const step = await start(site, '/one.html', { 'a.js': slow, 'b.js': slow }, ['shared', 'a', 'one'])
    const inOrder = async (...names) =>
      expect((await step.logged()).filter((name) => names.includes(name))).toEqual(names)
    await step(`Turbo.visit('/two.html')`, ['extra', 'b', 'two', 'lib', 'user'], 'logsAll')
    // Routers run inline code at once, and files when they arrive.
    await inOrder('two', 'extra', 'b')
    await inOrder('lib', 'user')
    await step(`later.load('lazy')`, ['lazy'])
    await step('history.back()', ['one', 'a'])
    await step('history.forward()', ['b', 'two', 'lib', 'user'], 'logsAll')
    await inOrder('two', 'b')
    await inOrder('lib', 'user')
  })

  test.for(modes)('%s: a part of a page runs in a page that had no loader', async (mode) => {
    const step = await start(sites[`unread ${mode}`], '/bare.html', { 'b.js': slow }, [])
    await step(`go('/part.html')`, ['part', 'b'])
    await step(`go('/part.html')`, ['part', 'b'])
  })

  test.for(modes)('%s: a router that waits for each file gets past those that the loader runs', async (mode) => {
    const step = await start(sites[`unread ${mode}`], '/waiting.html', {}, [])
    await step(`go('/named.html').then(() => log('swapped'))`, ['lib', 'user', 'a', 'swapped'], 'logsAll')
  })

  test.for(modes)('%s: beside a router that can be read, only marked scripts are taken', async (mode) => {
    const site = sites[`read ${mode}`]
    const step = await start(site, '/one.html', { 'lib.js': slow }, ['a'])
    await step(`Turbo.visit('/two.html')`, ['b', 'lib', 'user'], 'logsAll')
    expect((await step.logged()).filter((name) => name !== 'b')).toEqual(['kept', 'lib', 'user'])
    expect(site.messages.warn.join('\n')).toMatch(/two\.html: The router at one\.html:2 .* turbo\.js, b\.js\./)
    if (mode === 'build') expect(site.files).not.toContain('vendor/unrelated.js')
  })

  test('scripts() in the head brings the bundles of each page that Turbo visits', async () => {
    const root = createProject({ ...loggers('a', 'b'), 'server.js': `export { scripts } from 'virtual:unladen/later'` })
    const options = { bundles: { a: 'a.js', b: { src: 'b.js', needs: ['a'] } } }
    const site = await startBuilt(vites['Vite 8'], root, { options })
    onTestFinished(site.close)
    await buildProject(vites['Vite 8'], root, { options, build: { ssr: 'server.js', outDir: 'server' } })
    const { scripts } = await import(pathToFileURL(join(root, 'server/server.js')))
    const view = (name) => page('', `<script src="${cdn.origin}/turbo.js"></script>${scripts(name)}`)
    writeFiles(site.dist, { 'one.html': view('a'), 'two.html': view('b') })
    await (
      await start(site, '/one.html', {}, ['a'])
    )(`Turbo.visit('/two.html')`, ['b'])
  })
})

test('the `router` option says what the code does not', async () => {
  const root = createProject({
    ...loggers('a', 'b'),
    'index.html': page(`<script src="a.js"></script>${marked('b', '')}<p></p>`),
  })
  const built = async (router) => {
    const html = (await buildProject(vites['Vite 8'], root, { options: { router } })).read('index.html')
    return [html.includes(' data-later-deferred '), html.includes('__laterSwap')]
  }
  expect([await built(undefined), await built(true)]).toEqual([
    [true, false],
    [false, true],
  ])
  writeFiles(root, { 'a.js': `history.pushState(); document.createRange().createContextualFragment()` })
  expect([await built(undefined), await built(false)]).toEqual([
    [false, true],
    [true, false],
  ])
})
