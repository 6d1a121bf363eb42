// What a full Chromium does by itself, and a headless shell does not. None of it may show in the result.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../../../../testing/browser.mjs'
import { UsageRecorder } from '../../suite/recorder.ts'
import { expectVerdicts, filesOf, page, startHost, tempFolder } from '../../testing/site.ts'
import { proxySwitches } from '../network/proxy.ts'
import { launch } from './launch.ts'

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

/** Chromium writes its log of the network as it goes, a line at a time, and may exit before the JSON is complete. */
function readNetLog(file) {
  const [first, , ...lines] = readFileSync(file, 'utf8').split('\n').slice(0, -1)
  const { logEventTypes } = JSON.parse(first.replace(/,$/, '}')).constants
  const events = lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line.replace(/]?,$/, '')))
  return (name) => {
    expect(logEventTypes).toHaveProperty(name)
    return events.filter(({ type }) => type === logEventTypes[name])
  }
}

test('its requests for updates and accounts stay on this machine', async () => {
  const server = await startHost({ 'index.html': page('', '') })
  const log = join(tempFolder(), 'net.json')
  const { playwright } = await launch(undefined, [...proxySwitches(server.origin, []), `--log-net-log=${log}`])
  onTestFinished(() => playwright.close())
  const tab = await playwright.newPage({ proxy: { server: server.origin, bypass: `<-loopback>,${server.origin}` } })
  await tab.goto(server.origin)

  const hostsIn = (eventsOf) =>
    new Set(eventsOf('TCP_CONNECT_ATTEMPT').flatMap(({ params }) => params?.address?.replace(/:\d+$/, '') ?? []))
  // The log is written in batches, which each load helps to fill.
  await expect
    .poll(() => tab.reload().then(() => hostsIn(readNetLog(log)).size), { timeout: 60_000 })
    .toBeGreaterThan(0)
  await playwright.close()
  const eventsOf = readNetLog(log)
  expect([...hostsIn(eventsOf)]).toEqual(['127.0.0.1'])
  expect(['UDP_BYTES_SENT', 'HOST_RESOLVER_MANAGER_JOB'].flatMap(eventsOf)).toEqual([])
})
