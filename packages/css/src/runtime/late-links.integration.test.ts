// A response that links its stylesheet in the body, and has a class that the build did not see.
import { setTimeout as delay } from 'node:timers/promises'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../../../testing/browser.mjs'
import { serve } from '../../../../testing/serve.mjs'
import { UNUSED } from '../testing/guarded-site.ts'
import { buildRuntime, htmlResponse } from '../testing/runtime.ts'
import { page } from '../testing/site.ts'

const LINK = '<link rel="stylesheet" href="/app-0123abcd.css">'
const CSS = `.a{order:1;z-index:1}.from-cms{order:2}body>:last-child{opacity:.5}${UNUSED}`
const bodyWith = (link) => `<p>Start</p>|${link}<style>.a{z-index:3}</style><p class="a from-cms">Text</p>`
const BODIES = {
  'a plain link': bodyWith(LINK).replace('|', ''),
  'a link that code may look for': bodyWith(LINK.replace('>', ' id="theme">')).replace('|', ''),
  'a link after a pause': bodyWith(LINK),
}

let browser, runtime
beforeAll(async () => {
  browser = await launchBrowser()
  runtime = await buildRuntime({ 'app-0123abcd.css': CSS }, page('<p class="a">Home', LINK), { browser: false })
})
afterAll(() => browser.close())

async function* render(body) {
  const [start, rest] = runtime.rename(page(body, '')).split('|')
  yield start
  if (rest) yield await delay(100, rest)
}

const cases = Object.keys(BODIES).flatMap((name) => [false, true].map((hasScripts) => [name, hasScripts]))

test.for(cases)('%s gives the cascade of the original; scripts: %s', async ([name, javaScriptEnabled]) => {
  expect(runtime.rename(LINK)).not.toBe(LINK)
  const { origin, close } = await serve(async ({ url }, response) => {
    const type = url.endsWith('.css') ? 'text/css' : 'text/javascript'
    if (url !== '/') return response.writeHead(200, { 'content-type': type }).end(runtime.written.read(url.slice(1)))
    const { body } = await runtime.optimizeResponse(htmlResponse(ReadableStream.from(render(BODIES[name]))))
    response.writeHead(200, { 'content-type': 'text/html' })
    for await (const chunk of body) response.write(chunk)
    response.end()
  })
  onTestFinished(close)
  const tab = await browser.newPage({ javaScriptEnabled })
  onTestFinished(() => tab.close())
  await tab.goto(origin)
  const style = (property) => tab.locator('.a').evaluate((element, one) => getComputedStyle(element)[one], property)
  await expect.poll(() => style('order'), { timeout: 10_000 }).toBe('2')
  expect(await style('zIndex')).toBe('3')
  // It is the guard that takes the fallback out of the body.
  if (javaScriptEnabled) expect(await style('opacity')).toBe('0.5')
})
