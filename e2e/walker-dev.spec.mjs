import { expect, test } from '@playwright/test'
import { VITE_VERSIONS } from '../testing/extent.mjs'
import { openConnected, Project, viteConfig } from './walker/project.mjs'
import { onError } from '../testing/page-faults.mjs'

const markPage = (page) => page.evaluate(() => (window.marked = true))
const wasReloaded = (page) => page.evaluate(() => !window.marked)

for (const vite of VITE_VERSIONS) {
  test.describe(`Vite ${vite}`, () => {
    let project, url
    test.beforeAll(async () => {
      const files = { 'vite.config.js': viteConfig("walker({ entry: 'src/site.ts', client: 'src/client.ts' })") }
      project = new Project({ from: 'e2e/walker/site', vite, files })
      ;({ url } = await project.serve('dev'))
    })
    test.afterAll(() => project.close())

    test('styles and client code update in place, and server code reloads the page', async ({ page }) => {
      await openConnected(page, url)
      await markPage(page)
      project.edit('src/server.css', 'rgb(1, 2, 3)', 'rgb(3, 2, 1)')
      await expect(page.locator('h1')).toHaveCSS('color', 'rgb(3, 2, 1)')
      project.edit('src/imported.css', '3px', '5px')
      await expect(page.locator('h1')).toHaveCSS('margin-top', '5px')
      project.edit('src/client.ts', 'client one', 'client two')
      await expect(page.locator('output')).toHaveText('client two')
      await expect(page.locator('style')).toHaveCount(3)
      expect(await wasReloaded(page)).toBe(false)
      expect(await (await fetch(url)).text()).toContain('rgb(3, 2, 1)')

      // This module adds views to a site that another made: they must not be there twice.
      project.edit('src/views.ts', '}!', '}?')
      await expect(page.locator('h1')).toHaveText('Home?')
      expect(await wasReloaded(page)).toBe(true)
    })

    test('a fault shows in the overlay at its original line, and fixing it brings the page back', async ({ page }) => {
      const fault = "throw new Error('a private detail')"
      const line = project.read('src/views.ts').split(fault)[0].split('\n').length
      await openConnected(page, `${url}broken`)
      const overlay = page.locator('vite-error-overlay')
      await expect(overlay.locator('.file')).toContainText(`src/views.ts:${line}:`)
      await expect(overlay.locator('.frame')).toContainText(fault)

      const reconnected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
      project.edit('src/views.ts', fault, 'return (((')
      await reconnected
      await expect(overlay.locator('.message')).not.toContainText('a private detail')
      project.edit('src/views.ts', 'return (((', "return page('Fixed')")
      await expect(page.locator('body')).toHaveText('Fixed')
    })

    test('the 404 page shows the walk, and the children and views at that spot', async ({ page }) => {
      expect((await page.goto(`${url}austen/%3Cb%3Ebok`)).status()).toBe(404)
      await expect(page.locator('ol li')).toHaveText([/austen: found .* \(at src.tree\.ts:\d+\)/, /<b>bok: not found/])
      await expect(page.getByRole('link', { name: 'index.json' })).toHaveAttribute('href', '/austen/@@index.json')
      await page.getByRole('link', { name: 'book', exact: true }).click()
      await expect(page.locator('h1')).toContainText('Emma')
    })
  })
}

const reactApp = {
  'vite.config.js': viteConfig(
    "react(), walker({ entry: 'src/site.tsx', client: 'src/client.tsx' })",
    {},
    "import react from '@vitejs/plugin-react'",
  ),
  'src/counter.css': 'button { color: rgb(1, 2, 3) }',
  'src/Counter.tsx': `
    import { useEffect, useState } from 'react'
    import './counter.css'
    export function Counter({ title }) {
      const [count, setCount] = useState(0)
      const [ready, setReady] = useState(false)
      useEffect(() => setReady(true), [])
      return <button disabled={!ready} onClick={() => setCount(count + 1)}>{title} read {count}</button>
    }`,
  'src/client.tsx': `
    import { hydrateRoot } from 'react-dom/client'
    import { Counter } from './Counter.tsx'
    hydrateRoot(document.getElementById('app'), <Counter {...JSON.parse(document.getElementById('props').text)} />)`,
  'src/site.tsx': `
    import { renderToReadableStream } from 'react-dom/server'
    import { createSite, html, raw, scriptJson } from 'unladen/walker'
    import { Counter } from './Counter.tsx'
    export default createSite({ root: { title: 'Emma </script>' } }).view({}, async ({ context }) => html\`<!doctype html>
      <title>React</title><link rel="icon" href="data:,">
      <div id="app">\${raw(await renderToReadableStream(<Counter {...context} />))}</div>
      <script id="props" type="application/json">\${scriptJson(context)}</script>\`)`,
}

test('a view rendered with React hydrates, with HMR in dev', async ({ page }) => {
  const project = new Project({ files: reactApp })
  const errors = []
  onError(page, (text) => errors.push(text))
  const button = page.locator('button')
  try {
    await project.build()
    await page.goto((await project.serve('built')).url)
    await button.click()
    await expect(button).toHaveText('Emma </script> read 1')
    await expect(button).toHaveCSS('color', 'rgb(1, 2, 3)')

    const { url } = await project.serve('dev')
    await openConnected(page, url)
    await button.click()
    project.edit('src/Counter.tsx', ' read ', ' opened ')
    await expect(button).toHaveText('Emma </script> opened 1')
    expect(await (await fetch(url)).text()).toContain(' opened ')
    await page.reload()
    await button.click()
    await expect(button).toHaveText('Emma </script> opened 1')
    expect(errors).toEqual([])
  } finally {
    await project.close()
  }
})
