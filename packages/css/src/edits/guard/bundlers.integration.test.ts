import { join } from 'node:path'
import { rollup } from 'rollup'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../../../../testing/browser.mjs'
import pruneInRollup from '../../rollup.ts'
import { buildWith, project, VITES } from '../../testing/builds.ts'
import { FULL_LINK, serveFiles, UNUSED } from '../../testing/guarded-site.ts'
import { page, readFolder } from '../../testing/site.ts'
import pruneCss from '../../vite.ts'

const options = { cache: false, verify: true }

/** Each step is code for the page, after which #t must come to have that `order`. */
async function expectMends(files, path, steps, headers) {
  const { origin, requests, close } = await serveFiles(files, { headers })
  const browser = await launchBrowser()
  onTestFinished(() => (close(), browser.close()))
  const tab = await browser.newPage()
  await tab.goto(origin + path)
  for (const [index, [act, order]] of steps.entries()) {
    expect(await tab.locator(FULL_LINK).count()).toBe(index)
    await tab.evaluate(act)
    await expect.poll(() => tab.evaluate('getComputedStyle(t).order'), { timeout: 20_000 }).toBe(order)
  }
  expect(requests.filter((request) => !(request in files) && request !== 'favicon.ico')).toEqual([])
}

test.each(VITES)('Vite %s: renamed sheets and a lazy one, under a base and nonces', async (version, vite) => {
  const root = project({
    'index.html': page('<p id="t">x</p><script type="module" src="/main.js"></script>', ''),
    'main.js': `import './main.css'; window.more = () => import('./lazy.js')`,
    'main.css': `p{z-index:1} .first{order:1} ${UNUSED}`,
    'lazy.js': `import './lazy.css'; console.log(1)`,
    'lazy.css': `p{opacity:.5} .second{order:2} ${UNUSED}`,
  })
  const config = { base: '/app/', html: { cspNonce: 'n' }, build: version === '8' ? { chunkImportMap: true } : {} }
  const { files } = await buildWith(vite, root, [pruneCss(options)], config)
  const served = Object.fromEntries(Object.entries(files).map(([path, text]) => [`app/${path}`, text]))
  const steps = [
    [`t.className = 'first'`, '1'],
    [`t.className = 'second'; more()`, '2'],
  ]
  await expectMends(served, '/app/', steps, { 'content-security-policy': `default-src 'nonce-n' 'self'` })
})

test('Rollup: an emitted page and sheet', async () => {
  const root = project({ 'main.js': 'console.log(1)' })
  const emit = {
    name: 'emit',
    generateBundle() {
      const sheet = this.getFileName(
        this.emitFile({ type: 'asset', name: 'site.css', source: `p{z-index:1} .late{order:1} ${UNUSED}` }),
      )
      this.emitFile({
        type: 'asset',
        fileName: 'index.html',
        source: page('<p id="t">x</p>', `<link rel="stylesheet" href="${sheet}">`),
      })
    },
  }
  const bundle = await rollup({ input: join(root, 'main.js'), plugins: [emit, pruneInRollup(options)], onLog() {} })
  await bundle.write({ dir: join(root, 'dist') })
  await expectMends(readFolder(join(root, 'dist')), '/', [[`t.className = 'late'`, '1']])
})
