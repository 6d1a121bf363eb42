// The driver that other tests rely on does the same in every engine.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, test } from '@playwright/test'
import { engines } from '../testing/engines.mjs'
import { serve } from '../testing/serve.mjs'

for (const engine of engines) {
  test(`${engine.name} opens pages, evaluates code and reaches no other host`, async () => {
    test.skip(!engine.present, engine.absence)
    const site = await serve((request, response) => {
      response.writeHead(200, {
        'Content-Type': 'text/html',
        ...(request.url === '/strict' && {
          'Content-Security-Policy': "script-src 'none'; require-trusted-types-for 'script'",
        }),
      })
      response.write(`<!doctype html><meta charset="utf-8"><title>${request.url}</title><p>${'Emma '.repeat(500)}`)
      if (request.url !== '/endless') response.end()
    })
    // Loopback too, but not among the exceptions, so it stands for any other host.
    let reached = 0
    const other = createServer((_request, response) => response.end(String(++reached))).listen(0, '127.0.0.2')
    await once(other, 'listening')
    const browser = await engine.launch()
    try {
      await browser.open(`${site.origin}/endless`, { until: 'commit' })
      await browser.waitFor(`document.title === '/endless' && document.readyState === 'loading'`)
      await browser.open(`${site.origin}/strict`)
      expect(await browser.evaluate('[document.title, document.readyState]')).toEqual(['/strict', 'complete'])
      expect(await browser.evaluate(async (a, { b }) => ({ sum: a + (await b) }), 1, { b: 2 })).toEqual({ sum: 3 })
      await expect(browser.evaluate('nothing')).rejects.toThrow('ReferenceError')

      await browser.open(`${site.origin}/`)
      const reach = (url) => browser.evaluate((url) => fetch(url, { mode: 'no-cors' }).then(Boolean, () => false), url)
      expect(await reach(site.origin.replace('127.0.0.1', 'localhost'))).toBe(true)
      expect([await reach(`http://127.0.0.2:${other.address().port}/`), reached]).toEqual([false, 0])
      expect((await browser.screenshot()).toString('latin1', 1, 4)).toBe('PNG')
    } finally {
      await browser.close()
      site.close()
      other.close()
    }
  })
}
