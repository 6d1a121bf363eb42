import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../../../../testing/browser.mjs'
import { serveFiles, UNUSED } from '../../testing/guarded-site.ts'
import { page, pruneFiles } from '../../testing/site.ts'
import cases from '../../testing/stored-state-cases.ts'

const entries = Object.entries(cases).map(([name, one], folder) => ({ name, folder, theme: 'dark', ...one }))
let result, server, browser

beforeAll(async () => {
  const files = {}
  for (const { folder, theme, before = '', head = '', end = '', files: more } of entries) {
    const html = page(`<p id="t">Text</p>${end}`, `${before}<link rel="stylesheet" href="style.css">${head}`)
    const css = `p{order:1} .${theme} p{order:2} ${UNUSED}`
    for (const [path, text] of Object.entries({ 'index.html': html, 'style.css': css, ...more }))
      files[`${folder}/${path}`] = text
  }
  result = await pruneFiles(files, { inline: true })
  server = await serveFiles(result.after, { answer: (path) => path.endsWith('.css') })
  browser = await launchBrowser()
})
afterAll(() => Promise.all([server?.close(), browser?.close()]))

test.for(entries.filter(({ left }) => left))('there is no critical CSS for $name', ({ folder, left }) => {
  expect(result.text(`${folder}/index.html`)).not.toContain('data-unladen-critical')
  expect(result.notes).toContainEqual(expect.stringMatching(`\\b${folder}/index.html.*${left}`))
})

test.for(entries.filter(({ left }) => !left))('first paint has the theme with $name', async ({ folder, theme }) => {
  const tab = await browser.newPage()
  onTestFinished(() => tab.close())
  await tab.addInitScript(`localStorage.theme = '${theme}'`)
  await tab.goto(`${server.origin}/${folder}/`, { waitUntil: 'commit' })
  await tab.waitForFunction(`performance.getEntriesByName('first-contentful-paint').length > 0`)
  await expect.poll(() => tab.evaluate('[getComputedStyle(t).order, window.height]')).toEqual(['2', undefined])
})
