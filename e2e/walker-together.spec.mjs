// walker with later and css: what the build cannot render keeps its styles, in any order, watched, and relocated.
import { once } from 'node:events'
import { readdirSync, writeFileSync } from 'node:fs'
import { setTimeout as delay } from 'node:timers/promises'
import { expect, test } from '@playwright/test'
import express from 'express'
import { VITE_VERSIONS } from '../testing/extent.mjs'
import { Project, viteConfig } from './walker/project.mjs'
import { isWatching } from './walker/watching.mjs'

const kept = ['page', 'deep', 'branch', 'guarded', 'lost', 'tone-warm', 'opened', 'widget']
const files = {
  'src/site.css': `@import './more.css';
    ${[...kept.slice(0, -1), 'unused', 'gzip', 'added'].map((name) => `.${name} { margin-left: 7px }`).join('\n')}
    .page { background: url(./paper.svg?no-inline) }`,
  'src/more.css': '.page { margin-top: 1px }',
  'src/paper.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
  'src/widget.css': '.widget { margin-left: 7px } .unused-in-widget { color: red }',
  'src/shared.css': '.page { padding-top: 3px }',
  'src/widget.js': `import './widget.css'
    import './shared.css'
    document.querySelector('output').className = 'widget opened'`,
  'src/site.js': `
    import { scripts } from 'virtual:unladen/later'
    import { createSite, has, html, raw } from 'unladen/walker'
    import paper from './paper.svg?no-inline'
    import './shared.css'
    import './site.css'
    const page = (body) => html\`<!doctype html><meta charset="utf-8"><link rel="icon" href="\${paper}">
      \${raw(scripts('widget'))}<body class="page"><img src="\${paper}">\${body}<output></output>\`
    const principals = (request) => (request.url.includes('?staff') ? ['staff'] : [])
    export default createSite({ root: { kids: { a: { kids: { b: { leaf: true } } } } }, principals })
      .child(has('kids'), (parent, name) => parent.kids[name])
      .children(has('kids'), (parent) => Object.keys(parent.kids))
      .access(null, () => [['allow', 'staff', 'edit']])
      .view({}, ({ request, url, root }) => {
        const tone = new URL(request.url).searchParams.get('tone')
        return page(html\`<a href="\${url(root, 'a', 'b')}">Down</a>\${tone && html\`<p class="branch"><b class="tone-\${tone}"></b></p>\`}\`)
      })
      .view({ context: has('leaf') }, ({ url, root }) => page(html\`<a class="deep" href="\${url(root)}">Up</a>\`))
      .view({ name: 'edit', permission: 'edit' }, () => page(html\`<p class="guarded"></p>\`))
      .error(404, () => page(html\`<p class="lost"></p>\`))`,
}

function projectWith({ order, vite, base, prerender = false }) {
  const plugins = {
    later: "later({ bundles: { widget: { src: 'src/widget.js', needs: ['dom'] } }, integrity: true })",
    css: 'pruneCss({ guard: false, inline: false })',
    walker: `walker({ entry: 'src/site.js', prerender: ${prerender} })`,
  }
  const imports = "import later from 'unladen/later/vite'\nimport pruneCss from 'unladen/css/vite'"
  const config = viteConfig(
    order.split(' ').map((name) => plugins[name]),
    { base },
    imports,
  )
  return new Project({ vite, files: { ...files, 'vite.config.js': config } })
}

function builtCss(project) {
  const sheets = readdirSync(project.path('dist/client/assets')).filter((file) => file.endsWith('.css'))
  return sheets.map((file) => project.read(`dist/client/assets/${file}`)).join('')
}

function sheetOf(project, bundle) {
  const { bundles } = JSON.parse(project.read('dist/client/later.json'))
  return project.read(`dist/client/${bundles[bundle].css[0]}`)
}

async function expectStyled(page, url, ...classes) {
  await page.goto(url)
  for (const name of ['page', 'widget', 'opened', ...classes]) {
    await expect(page.locator(`.${name}`), `.${name} at ${url}`).toHaveCSS('margin-left', '7px')
  }
}

let project, failures
test.beforeEach(({ page }) => {
  failures = []
  page.on('pageerror', (error) => failures.push(error.message))
  page.on('response', (r) => r.status() >= 400 && !r.request().isNavigationRequest() && failures.push(r.url()))
})
test.afterEach(async () => {
  await project.close()
  expect(failures).toEqual([])
})

// With the tests below, these are all six orders.
for (const setup of [
  { order: 'later walker css', vite: 7, base: '/app/' },
  { order: 'css walker later', vite: 8, base: '/app/', prerender: true },
  { order: 'walker later css', vite: 8, base: './' },
]) {
  test(`unrendered markup keeps its styles, and unused rules go: ${JSON.stringify(setup)}`, async ({ page }) => {
    project = projectWith(setup)
    await project.build()
    // `gzip` is a string in walker's own code, which is no evidence.
    expect(builtCss(project)).not.toMatch(/unused|gzip|added/)
    const { url } = await project.serve(setup.prerender ? 'preview' : 'built')
    await expectStyled(page, `${url}a/b/`, 'deep')
    await expectStyled(page, `${url}a?tone=warm`, 'branch', 'tone-warm')
    await expectStyled(page, `${url}a/edit?staff`, 'guarded')
    await expectStyled(page, `${url}a/b/missing`, 'lost')
  })
}

test('a static site with a relative base works from any folder', async ({ page }) => {
  project = projectWith({ order: 'walker css later', vite: 7, base: './', prerender: true })
  await project.build()
  expect(builtCss(project)).not.toContain('unused')
  const server = express()
    .use('/any/where', express.static(project.path('dist/client'), { dotfiles: 'allow' }))
    .listen(0, '127.0.0.1')
  try {
    await once(server, 'listening')
    const url = `http://127.0.0.1:${server.address().port}/any/where/`
    await expectStyled(page, url)
    await page.getByText('Down').click()
    await expectStyled(page, page.url(), 'deep')
    await page.getByText('Up').click()
    await expect(page).toHaveURL(url)
  } finally {
    server.close().closeAllConnections()
  }
})

/** A plain write empties the file first. On a busy machine a watcher builds that too, and Rollup's may miss the rest. */
function editInOneWrite(file, from, to) {
  const text = project.read(file)
  expect(text).toContain(from)
  writeFileSync(project.path(file), text.replace(from, to).padEnd(text.length), { flag: 'r+' })
}

for (const vite of VITE_VERSIONS) {
  test(`Vite ${vite} --watch rebuilds all after a change to the server, a sheet or the client`, async ({ page }) => {
    project = projectWith({ order: vite === 7 ? 'css later walker' : 'later css walker', vite, prerender: vite === 8 })
    const watcher = project.run([project.vite, 'build', '--watch'])
    // Only a watcher's build ends with this line, and it comes after all else.
    const builds = () => watcher.output.match(/^built in \d+ms\./gm)?.length ?? 0
    // A build that follows would empty the output folders again.
    async function isAtRest() {
      const { output } = watcher
      await delay(1000)
      return watcher.output === output && output.lastIndexOf('\nbuilt in') > output.lastIndexOf('build started')
    }
    async function rebuilt(file, ...edit) {
      const before = builds()
      if (file && vite === 7) await expect.poll(() => isWatching(watcher, project.path(file))).toBe(true)
      if (file) editInOneWrite(file, ...edit)
      await expect.poll(builds, { timeout: 90_000, intervals: [50] }).toBeGreaterThan(before)
      await expect.poll(isAtRest, { timeout: 90_000, intervals: [50] }).toBe(true)
    }

    await rebuilt()
    expect(builtCss(project)).not.toContain('added')
    expect(sheetOf(project, 'widget')).not.toContain('padding-top')
    await rebuilt('src/site.js', 'class="deep"', 'class="deep added" ${((( }')
    expect(watcher.output).toMatch(/site\.js:\d+:\d+/)
    await rebuilt('src/site.js', ' ${((( }', '')
    expect(builtCss(project)).toContain('.added')
    // The client gets back a stylesheet that the server no longer has.
    await rebuilt('src/site.js', "import './shared.css'", '')
    expect(sheetOf(project, 'widget')).toContain('padding-top')
    await rebuilt('src/more.css', '1px', '2px')
    await rebuilt('src/widget.js', 'document', "document.title = 'Changed'; document")
    expect(builtCss(project)).not.toContain('unused')

    await expectStyled(page, `${(await project.serve('built')).url}a/b`, 'added')
    await expect(page).toHaveTitle('Changed')
    await expect(page.locator('body')).toHaveCSS('margin-top', '2px')
  })
}
