// What a full Chromium does by itself, and a headless shell does not. None of it may show in the result.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../../../../e2e/support/browser.mjs'
import { UsageRecorder } from '../../suite/recorder.ts'
import { expectVerdicts, filesOf, page, startHost, tempFolder } from '../../testing/site.ts'
import { findBrowser } from './find.ts'

/** Chromium refuses this port, so the frame gets its error page. */
const FAILING_FRAME = '<p class="live"></p><iframe src="http://127.0.0.1:1/"></iframe>'
const OF_ERROR_PAGE = ['.neterror', '#main-frame-error', '#sub-frame-error']

/** The first error page is recorded as it is left, and the second at the end. */
async function failTwice(tab) {
  const reload = (frame) =>
    new Promise((resolve) => Object.assign(frame, { onload: () => resolve(), src: `${frame.src}again` }))
  await tab.$eval('iframe', reload)
}

test.each([
  ['exploring', { evidence: 'observed' }],
  ['a scenario', { scenarios: [failTwice] }],
])("the error page in a frame is not the site's, in %s", (_name, options) =>
  expectVerdicts({ body: FAILING_FRAME, options, stays: ['.live'], goes: OF_ERROR_PAGE, warns: true }),
)

test('nor is it in a usage file', async () => {
  const css = ['.live', ...OF_ERROR_PAGE].map((selector) => `${selector}{top:0}`).join('')
  const { origin } = await startHost(filesOf({ body: FAILING_FRAME, css }))
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const context = await browser.newContext()
  const recorder = new UsageRecorder()
  const finish = await recorder.watch(context)
  const tab = await context.newPage()
  await tab.goto(origin)
  await failTwice(tab)
  await finish()
  expect(recorder.usage.used).toEqual(new Map([['/', new Set(['.live'])]]))
})

test('the icon is not fetched', async () => {
  const { host, origin, requests } = await startHost({ 'icon.svg': '' })
  const head = `<link rel="icon" href="${origin}/icon.svg"><link rel="stylesheet" href="style.css">`
  const files = { 'index.html': page('<button></button><script>onclick = () => {}</script>', head) }
  const scenarios = [(tab) => tab.click('button')]
  await expectVerdicts({ files, options: { allowHosts: host, evidence: 'observed', scenarios }, stays: ['button'] })
  expect(requests).toEqual([])
})

test("a window does not load the address bar's popups", async () => {
  let urls
  async function listTargets(tab) {
    const protocol = await tab.context().browser().newBrowserCDPSession()
    const { targetInfos } = await protocol.send('Target.getTargets')
    urls = targetInfos.map(({ url }) => url)
  }
  await expectVerdicts({ options: { scenarios: [listTargets] }, stays: ['body'] })
  expect(urls).toContainEqual(expect.stringContaining('127.0.0.1'))
  expect(urls.filter((url) => url.includes('omnibox'))).toEqual([])
})

test.runIf(process.platform === 'linux')(
  'its requests for updates and accounts stay on this machine',
  async ({ skip }) => {
    // Only the bundled browser has an environment of its own.
    const { executablePath, env } = await findBrowser()
    if (env || /headless.shell/.test(executablePath)) skip('This needs an installed Chrome or Chromium.')
    const browser = join(tempFolder(), 'browser')
    writeFileSync(browser, `#!/bin/sh\nexec '${executablePath}' --log-net-log="$0.json" "$@"`, { mode: 0o755 })
    await expectVerdicts({ js: 'onclick = () => {}', options: { browser }, stays: ['body'] })

    const { constants, events } = JSON.parse(readFileSync(`${browser}.json`, 'utf8'))
    const eventsOf = (name) => {
      expect(constants.logEventTypes).toHaveProperty(name)
      return events.filter(({ type }) => type === constants.logEventTypes[name])
    }
    const hosts = eventsOf('TCP_CONNECT_ATTEMPT').flatMap(({ params }) => params?.address?.replace(/:\d+$/, '') ?? [])
    expect([...new Set(hosts)]).toEqual(['127.0.0.1'])
    expect(['UDP_BYTES_SENT', 'HOST_RESOLVER_MANAGER_JOB'].flatMap(eventsOf)).toEqual([])
  },
)
