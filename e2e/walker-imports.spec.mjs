// What the server and the client import: shared stylesheets, stylesheets as values, and modules for the server only.
import { readdirSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { VITE_VERSIONS } from '../testing/extent.mjs'
import { ask } from './walker/http.mjs'
import { Project, viteConfig } from './walker/project.mjs'

const plugins =
  "later({ bundles: { late: { src: 'late.js', when: 'idle' } } }), walker({ entry: 'site.js', client: 'client.js' })"
const configWith = (settings) => viteConfig(plugins, settings, "import later from 'unladen/later/vite'")
const files = {
  'vite.config.js': configWith(),
  'button.css': '.button { color: rgb(1, 1, 1); margin-top: 1px }',
  'card.module.css': '.card { padding-left: 2px; padding-top: 2px }',
  'page.css': '.button { color: rgb(2, 2, 2) } p[class] { padding-left: 3px } .button { margin-left: 1px }',
  'own.css': '.button { margin-left: 4px }',
  'print.css': 'body { border-top: 5px solid }',
  'sample.css': 'body { border-left: 5px solid }',
  'inline.css': '@import "./sample.css";',
  'db.server.js': "export const password = 'a private detail'",
  'client.js': `import './button.css'
    import { card } from './card.module.css'
    import './own.css'
    document.querySelector('p').className = card
    import('./lazy.js')`,
  'lazy.js': "import './button.css'; document.body.dataset.lazy = ''",
  'late.js': "import './button.css'; document.body.dataset.late = ''",
  'site.js': `
    import { createSite, html, raw } from 'unladen/walker'
    import { scripts } from 'virtual:unladen/later'
    import './button.css'
    import './card.module.css'
    import './page.css'
    import print from './print.css?url'
    import sample from './sample.css?raw'
    import inline from './inline.css?inline'
    import { password } from './db.server.js'
    export default createSite({ root: { password } }).view({}, () => html\`<!doctype html><link rel="icon" href="data:,">
      \${raw(scripts('late'))}<body><b class="button"></b><p></p><a href="\${print}">\${sample}\${inline}</a>\`)`,
}

function builtCss(project) {
  const sheets = readdirSync(project.path('dist/client/assets')).filter((file) => file.endsWith('.css'))
  return sheets.map((file) => project.read(`dist/client/assets/${file}`)).join('')
}
const copiesOfButton = (project) => builtCss(project).match(/margin-top: ?1px/g).length

async function expectStyles(page, url) {
  const failed = []
  page.on('response', (response) => response.status() >= 400 && failed.push(response.url()))
  await page.goto(url)
  await page.locator('body[data-lazy][data-late]').waitFor()
  for (const [selector, property, value] of [
    ['b', 'color', 'rgb(2, 2, 2)'],
    ['b', 'margin-top', '1px'],
    ['b', 'margin-left', '4px'],
    ['p', 'padding-top', '2px'],
    ['body', 'border-top-width', '0px'],
    ['body', 'border-left-width', '0px'],
  ]) {
    await expect(page.locator(selector)).toHaveCSS(property, value)
  }
  const print = await ask(url, await page.locator('a').getAttribute('href'), { headers: { accept: 'text/css' } })
  expect([print.text, failed]).toEqual([expect.stringContaining('border-top'), []])
}

let project
test.afterEach(() => project.close())

for (const vite of VITE_VERSIONS) {
  test(`Vite ${vite}: a shared stylesheet stands once, in the server's order, and one imported as a value is not applied`, async ({
    page,
  }) => {
    project = new Project({ files, vite })
    await project.build()
    expect([copiesOfButton(project), builtCss(project).match(/padding-top/g).length]).toEqual([1, 1])
    for (const mode of ['built', 'dev']) await expectStyles(page, (await project.serve(mode)).url)
  })
}

test("an HTML entry keeps a stylesheet that the server has too, and Vite's build() links the site's", async () => {
  const others = {
    'vite.config.js': configWith({ environments: { client: { build: { rollupOptions: { input: 'admin.html' } } } } }),
    'admin.html': '<!doctype html><script type="module">import "./button.css"</script>',
    'build.js': "import { build } from 'vite'; await build()",
  }
  project = new Project({ files: { ...files, ...others } })
  const building = project.run(['build.js'])
  expect(await building.exited, building.output).toBe(0)
  const { url } = await project.serve('built')
  const cssOf = async (path) => {
    const links = [...(await ask(url, path)).text.matchAll(/<link rel="stylesheet"[^>]* href="([^"]+)"/g)]
    return (await Promise.all(links.map(([, href]) => ask(url, href)))).map(({ text }) => text).join('')
  }
  expect(await cssOf('/admin.html')).toContain('margin-top')
  expect(await cssOf('/')).toMatch(/padding-top[^]*margin-left: ?4px/)
})

test('client code cannot import a .server module, in the build or in dev', async () => {
  project = new Project({ files: { ...files, 'worker.js': "import './db.server.js'" } })
  for (const code of [
    "import './db.server'",
    "import('./db.server.js?raw').then(console.log)",
    "console.log(new URL('./db.server.js', import.meta.url))",
    "new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })",
  ]) {
    project.write('lazy.js', code)
    await expect(project.build(), code).rejects.toThrow(
      /db\.server\.js: it is for the server only, and (?:lazy|worker)\.js imports it/,
    )
  }

  project.write('lazy.js', "import './db.server.js'")
  const server = await project.serve('dev')
  expect((await ask(server.url, '/')).status).toBe(200)
  for (const path of ['/lazy.js', '/db.server.js', '/db.server.js?raw', `/@fs${project.path('db.server.js')}`]) {
    const { status, text } = await ask(server.url, path)
    expect([status >= 400, text.includes('a private detail')], path).toEqual([true, false])
  }
  expect(server.output).toContain('lazy.js imports it')
})
