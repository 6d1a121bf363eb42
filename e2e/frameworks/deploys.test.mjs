// Two deploys of one site, and a visitor whose HTTP cache holds the first.
import { join } from 'node:path'
import { expect } from '@playwright/test'
import sirv from 'sirv'
import { cssCommand } from '../../testing/command.mjs'
import { whenIdle } from '../support/page-loads.mjs'
import { serve } from '../../testing/serve.mjs'
import { examples, test } from './example.mjs'
import { swap } from './hosts.mjs'
import { readStyles } from './visit.mjs'

const BOOTSTRAP = join(examples, 'backend/node_modules/bootstrap/dist/css/bootstrap.css')
const page = (head, body = '') => `<!doctype html><meta charset="utf-8"><title>Shop</title>${head}<h1>Home</h1>${body}`
const LINKED = page('<link rel="stylesheet" href="/style.css">')
const withAlert = (html) => html.replace('</h1>', '$&<p class="alert alert-danger">Closed</p>')

/** As hosts do: pages are checked each time, and all else is cached for a year. */
async function startHost(folder) {
  const requests = []
  const send = sirv(folder, { dev: true })
  const host = await serve((request, response) => {
    requests.push(request.url)
    response.setHeader('cache-control', /\.\w+(?:\?|$)/.test(request.url) ? 'max-age=31536000, immutable' : 'no-cache')
    send(request, response)
  })
  return { ...host, requests }
}

async function stylesAt(tab, url, lateElements = []) {
  await tab.goto(url, { waitUntil: 'networkidle' })
  // Headless Chromium may hold back a page's idle callbacks until a frame is asked for, which this does.
  await tab.evaluate(whenIdle)
  for (const selector of lateElements) await tab.locator(selector).first().waitFor({ state: 'attached' })
  return tab.evaluate(readStyles)
}

/**
 * `deploy` fills `served`. The `change` makes an element match a rule that was always in the source.
 * `lateElements` are selectors for what the page's scripts add after it has loaded.
 */
async function expectSameOnReturn(browser, site, { deploy, served, change, selector, style, lateElements }) {
  await deploy()
  const { origin, close, requests } = await startHost(join(site.folder, served))
  const [returning, fresh] = [await browser.newPage(), await browser.newPage()]
  try {
    await stylesAt(returning, origin, lateElements)
    requests.length = 0
    await stylesAt(returning, `${origin}/?again`, lateElements)
    expect(
      requests.filter((url) => url.includes('.css')),
      'the cache is on',
    ).toEqual([])

    site.change(change)
    await deploy()
    expect(await stylesAt(returning, origin, lateElements)).toEqual(await stylesAt(fresh, origin, lateElements))
    await expect(returning.locator(selector).first()).toHaveCSS(...style)
  } finally {
    await Promise.all([returning.close(), fresh.close()])
    close()
  }
}

const ALERT = { selector: '.alert', style: ['background-color', 'rgb(248, 215, 218)'] }

for (const guard of [false, true]) {
  const title = guard ? 'with the guard' : 'without the guard'
  const options = guard ? '' : '{ guard: false, inline: false }'
  const flags = guard ? [] : ['--no-guard', '--no-inline']

  for (const [kind, files] of [
    [
      'a bundled stylesheet',
      { 'index.html': page('<script type="module">import "bootstrap/dist/css/bootstrap.css"</script>') },
    ],
    ['a public stylesheet', { 'index.html': LINKED }],
  ]) {
    test(`Vite, ${kind}, ${title}`, async ({ copy, browser }) => {
      const site = copy('backend', files, {
        'vite.config.js': `import pruneCss from 'unladen/css/vite'\nexport default { plugins: [pruneCss(${options})] }`,
      })
      site.add(BOOTSTRAP, 'public/style.css')
      const deploy = async () => expect(await site.run('vite build')).toMatch(/Pruned 1 stylesheet/)
      await expectSameOnReturn(browser, site, { deploy, served: 'dist', change: { 'index.html': withAlert }, ...ALERT })
    })
  }

  for (const [kind, files] of [
    ['style.css', { 'site/index.html': LINKED }],
    ['style.css?v=3f9a1c7e', { 'site/index.html': LINKED.replace('.css', '$&?v=3f9a1c7e') }],
    [
      'an import',
      { 'site/index.html': LINKED.replace('style.css', 'main.css'), 'site/main.css': '@import "style.css";' },
    ],
  ]) {
    test(`the command, ${kind}, ${title}`, async ({ copy, browser }) => {
      const site = copy('backend', files)
      site.add(BOOTSTRAP, 'site/style.css')
      async function deploy() {
        await site.run(['node', cssCommand, 'prune', 'site', '--out', 'dist', ...flags])
        expect(site.css('dist').length).toBeLessThan(50_000)
      }
      const change = { 'site/index.html': withAlert }
      await expectSameOnReturn(browser, site, { deploy, served: 'dist', change, ...ALERT })
    })
  }

  test(`Starlight, ${title}`, async ({ copy, browser }) => {
    const site = copy('starlight', guard ? {} : { 'astro.config.js': swap('pruneCss()', `pruneCss(${options})`) })
    await expectSameOnReturn(browser, site, {
      deploy: async () => expect(await site.run('astro build')).toMatch(/_astro\/ec\.\w+\.css/),
      served: 'dist',
      change: { 'src/content/docs/index.md': (text) => `${text}\n\`\`\`diff\n+ tea\n- coffee\n\`\`\`\n` },
      selector: '.ec-line.ins .code',
      style: ['border-inline-start-width', /^[1-9]/],
      lateElements: ['.pagefind-ui', 'starlight-toc [aria-current]', 'mobile-starlight-toc [aria-current]'],
    })
  })
}
