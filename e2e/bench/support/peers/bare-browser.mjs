// The least that any pruner with a browser must do: load every page, two at a time.
import { basename } from 'node:path'
import sirv from 'sirv'
import { launchBrowser } from '../../../../testing/browser.mjs'
import { serve } from '../../../../testing/serve.mjs'

const [folder, ...pages] = process.argv.slice(2)
const [server, browser] = await Promise.all([serve(sirv(folder, { dev: true })), launchBrowser()])
const context = await browser.newContext()

async function loadPages() {
  const tab = await context.newPage()
  while (pages.length > 0) await tab.goto(`${server.origin}/${basename(pages.shift())}`)
}

await Promise.all([loadPages(), loadPages()])
await browser.close()
server.close()
