// A real consent blocker and a real form library, on pages whose scripts are slow to arrive; and the manual's recipes.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import sirv from 'sirv'
import later from 'unladen/later/vite'
import { build } from 'vite'
import { laterCommand } from '../testing/command.mjs'
import { serve } from '../testing/serve.mjs'

const installed = (path) => readFileSync(new URL(`node_modules/${path}`, import.meta.url))

const manual = readFileSync(new URL('../docs/third-party.md', import.meta.url), 'utf8')
const RECIPES = [...manual.matchAll(/```html\n([^]*?)```/g)].map(([, html]) => html)

const WAYS = {
  plugin: (root, outDir) =>
    build({ root, configFile: false, logLevel: 'silent', plugins: [later()], build: { outDir } }),
  command: (root, out) => execFileSync(process.execPath, [laterCommand, root, '--out', out], { stdio: 'ignore' }),
}

const servers = []
test.afterEach(() => servers.splice(0).forEach(({ close }) => close()))

async function start(handler) {
  servers.push(await serve(handler))
  return servers.at(-1).origin
}

for (const [way, edit] of Object.entries(WAYS)) {
  async function edited(files) {
    const [root, out] = ['site', 'out'].map((name) => test.info().outputPath(name))
    mkdirSync(root, { recursive: true })
    for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content)
    await edit(root, out)
    return sirv(out, { dev: true })
  }

  test(`yett holds trackers back until consent, and then they run: ${way}`, async ({ page }) => {
    const remote = await start((_request, response) => response.end(`ran.push('remote')`))
    const files = await edited({
      'index.html': `<!doctype html><meta charset="utf-8">
        <script>var ran = []; window.YETT_BLACKLIST = [/tracker\\.js/]</script><script src="yett.js"></script>
        <script src="tracker.js"></script><script src="menu.js"></script><script async src="${remote}/tracker.js"></script>
        <button onclick="yett.unblock()">Accept</button>`,
      'yett.js': installed('yett/dist/yett.min.js'),
      'tracker.js': `ran.push('local')`,
      'menu.js': `addEventListener('load', () => ran.push('menu'))`,
    })
    const errors = []
    page.on('pageerror', ({ message }) => errors.push(message))
    await page.goto(await start(files))
    await expect.poll(() => page.evaluate('ran')).toEqual(['menu'])
    await expect(page.locator('script[src*=menu]')).toHaveAttribute('defer')
    await page.getByRole('button').click()
    await expect.poll(() => page.evaluate('ran.toSorted()')).toEqual(['local', 'menu', 'remote'])
    expect(errors).toEqual([])
  })

  /** Opens a recipe of the manual, with its third parties on a second origin that serves `scripts`. */
  async function openRecipe(page, recipe, scripts) {
    const requested = []
    const remote = await start(({ url }, response) => {
      requested.push(url)
      response.end(scripts[url] ?? '')
    })
    const body = recipe.replaceAll(/https:\/\/\w+\.example\.com/g, remote)
    await page.goto(await start(await edited({ 'index.html': `<!doctype html><title>Recipe</title>${body}` })))
    return requested
  }

  test(`the manual's consent recipe contacts no tracker before consent: ${way}`, async ({ page }) => {
    const requested = await openRecipe(page, RECIPES[0], { '/tracker.js': `document.title = 'Tracked'` })
    await page.waitForLoadState('networkidle')
    expect(requested).toEqual([])
    await page.getByRole('button').click()
    await expect(page).toHaveTitle('Tracked')
    await page.reload()
    await expect(page).toHaveTitle('Tracked')
    expect(requested).toEqual(['/tracker.js', '/tracker.js'])
  })

  test(`the manual's chat opens on the click that loads it: ${way}`, async ({ page }) => {
    const chat = `var Chat = { open() { document.title += ' chat' } }`
    const requested = await openRecipe(page, RECIPES[1], { '/chat.js': chat })
    await expect.poll(() => requested).toEqual(['/count.js'])
    await page.getByRole('button').click()
    await expect(page).toHaveTitle('Recipe chat')
  })

  test(`what is typed early stays, and Enter reaches its handler instead of sending the form: ${way}`, async ({
    page,
  }) => {
    const files = await edited({
      'index.html': `<!doctype html><meta charset="utf-8"><script src="search.js"></script><form><input name="title"></form><p></p>`,
      'search.js': `addEventListener('DOMContentLoaded', () => {
        const field = document.querySelector('input')
        field.value = ''
        field.onkeydown = ({ key }) => key !== 'Enter' || ((document.querySelector('p').textContent = field.value), false)
      })`,
    })
    let release
    const released = new Promise((resolve) => (release = resolve))
    const origin = await start(async (request, response) => {
      if (request.url.includes('search')) await released
      files(request, response)
    })
    await page.goto(origin, { waitUntil: 'commit' })
    await page.getByRole('textbox').pressSequentially('Emma\n')
    release()
    await expect(page.locator('p')).toHaveText('Emma')
    await page.getByRole('textbox').press('!')
    await expect(page.getByRole('textbox')).toHaveValue('Emma!')
  })

  for (const role of ['button', 'link']) {
    test(`with @rails/ujs, a ${role} that is pressed early asks before it deletes: ${way}`, async ({ page }) => {
      const files = await edited({
        'index.html': `<!doctype html><meta charset="utf-8"><script src="ujs.js"></script>
          <form action="/books/1" method="post"><button data-confirm="Sure?">Delete</button></form>
          <a href="/books/1" data-method="delete" data-confirm="Sure?">Delete</a>`,
        'ujs.js': installed('@rails/ujs/app/assets/javascripts/rails-ujs.js'),
      })
      let release
      const released = new Promise((resolve) => (release = resolve))
      const events = []
      const origin = await start(async (request, response) => {
        if (request.url.includes('ujs')) await released
        if (request.url !== '/books/1') return files(request, response)
        events.push(request.method)
        response.end('Deleted')
      })
      page.on('dialog', (dialog) => {
        events.push(dialog.message())
        return dialog.accept()
      })
      await page.goto(origin, { waitUntil: 'commit' })
      await page.getByRole(role).click()
      await page.getByRole(role).click()
      release()
      await expect(page.locator('body')).toHaveText('Deleted')
      expect(events).toEqual(['Sure?', 'POST'])
    })
  }
}
