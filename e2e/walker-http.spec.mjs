// One table of HTTP cases against dev, preview, the built server, walker's Node adapter alone, and Hono's.
import { once } from 'node:events'
import { rmSync, utimesSync } from 'node:fs'
import { createServer, get } from 'node:http'
import { connect } from 'node:http2'
import { setTimeout as sleep } from 'node:timers/promises'
import { brotliCompressSync, brotliDecompressSync, deflateSync, gunzipSync, gzipSync } from 'node:zlib'
import { expect, test } from '@playwright/test'
import { cases, expectFileSemantics, upstreamText } from './walker/http-cases.mjs'
import { ask, firstLine, open } from './walker/http.mjs'
import { openConnected, Project, viteConfig } from './walker/project.mjs'

const adapter = (setUp) => `
  import * as http from 'node:http'
  import * as http2 from 'node:http2'
  import { getRequestListener } from '@hono/node-server'
  import { toNodeHandler } from 'unladen/walker/node'
  import site from './dist/server/site.js'
  ${setUp}
  server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port + '/'))`

const wasm = Buffer.alloc(9 * 2 ** 20, 'wasm')
const files = {
  'public/large.wasm': wasm,
  'vite.config.js': viteConfig("walker({ entry: 'src/site.js' })"),
  'toNodeHandler.js': adapter(`const handler = toNodeHandler(site)
    const server = http.createServer(handler).on('checkContinue', handler.checkContinue)`),
  'hono.js': adapter('const server = http.createServer(getRequestListener(site.fetch))'),
  'http2.js': adapter('const server = http2.createServer(toNodeHandler(site))'),
}

/** walker keeps an adapter of its own only while that passes all that Hono's does. These are what it passes besides. */
const failsOnHono = ['a wrong Content-Length', 'a stream that ends before', 'Expect: 100-continue', 'HEAD has']

let project, upstream, upstreamUrl
test.beforeAll(async () => {
  project = new Project({ from: 'e2e/walker/app', files })
  await project.build()
  const encoders = { gzip: gzipSync, br: brotliCompressSync, deflate: deflateSync }
  upstream = createServer(({ url }, res) => {
    if (url === '/hop')
      return res.writeHead(200, { trailer: 'x-sum', connection: 'x-hop', 'x-hop': '1', 'x-end': '1' }).end('body')
    const body = encoders[url.slice(1)](upstreamText)
    res.writeHead(200, { 'content-encoding': url.slice(1), 'content-length': body.length }).end(body)
  })
  await once(upstream.listen(0, '127.0.0.1'), 'listening')
  upstreamUrl = `http://127.0.0.1:${upstream.address().port}`
})
test.afterAll(async () => {
  upstream.close().closeAllConnections()
  await project.close()
})

const isRefused = (url) =>
  expect.poll(() => ask(url, '/').then(String, () => 'refused'), { intervals: [10] }).toBe('refused')

const serve = (mode, env) =>
  `${mode}.js` in files ? project.serve('built', { SERVER: `${mode}.js` }) : project.serve(mode, env)

for (const mode of ['dev', 'preview', 'built', 'toNodeHandler', 'hono']) {
  test.describe(mode, () => {
    let server, url, child, exited
    const log = `${mode}.log`
    test.beforeAll(
      async () => ({ url, child, exited } = server = await serve(mode, { LOG: log, KEEP_ALIVE_TIMEOUT: '65' })),
    )

    for (const [name, run] of Object.entries(cases)) {
      const fails = mode === 'hono' && failsOnHono.some((start) => name.startsWith(start))
      ;(fails ? test.fail : test)(name, () => run(url, upstreamUrl))
    }
    if (`${mode}.js` in files) return

    test("the view is told the client's address, whatever the client claims", async () => {
      const { text } = await ask(url, '/who', { headers: { 'x-forwarded-for': '192.0.2.1' } })
      expect(JSON.parse(text).address).toBe('127.0.0.1')
    })

    test('a public folder is served by its index.html', async () => {
      expect((await ask(url, '/docs/?a')).text).toContain('The docs')
      expect(await ask(url, '/docs?a')).toMatchObject({ status: 308, headers: { location: '/docs/?a' } })
    })

    test('a public file that changes after the start is sent as it is now', async () => {
      const name = `${mode === 'dev' ? 'public' : 'dist/client'}/changing.txt`
      for (const content of ['longer '.repeat(500), 'other '.repeat(900), 'a']) {
        project.write(name, content)
        expect(await (await fetch(`${url}changing.txt`)).text()).toBe(content)
        expect((await ask(url, '/changing.txt')).text).toBe(content)
      }
    })

    test('a promise that rejects with no one waiting is logged, and the server goes on', async () => {
      await ask(url, '/forgetful')
      await expect.poll(() => server.output).toContain('nobody waits for this')
      expect((await ask(url, '/')).status).toBe(200)
    })

    test('a file that changes but keeps its size and time is sent anew', async () => {
      const places = { 'files/same.txt': '/files/same.txt', 'dist/client/changing.txt': '/changing.txt' }
      // In dev, Vite serves the public files.
      for (const [name, path] of Object.entries(places).slice(0, mode === 'dev' ? 1 : 2)) {
        const headers = {}
        for (const content of ['one', 'two']) {
          project.write(name, content)
          utimesSync(project.path(name), 0, 0)
          const answer = await ask(url, path, { headers })
          expect(answer.text).toBe(content)
          Object.assign(headers, {
            'if-none-match': answer.headers.etag,
            'if-modified-since': answer.headers['last-modified'],
          })
        }
      }
    })

    if (mode === 'dev') {
      test('an edit in a folder reloads the browser, and an edit to the site cleans the old one up first', async ({
        page,
      }) => {
        await openConnected(page, `${url}files/notes.md`)
        project.write('files/notes.md', 'First words, edited')
        await expect(page.locator('h1')).toHaveText('First words, edited')

        const { etag } = (await ask(url, '/tagged-page')).headers
        project.edit('src/site.js', "page('tagged')", "page('edited')")
        await expect.poll(() => project.read(log)).toMatch(/closed\nopened\n$/)
        expect((await ask(url, '/tagged-page', { headers: { 'if-none-match': etag } })).text).toContain('edited')
      })
    } else {
      test('a public file follows RFC 9110', () => expectFileSemantics(url, '/digits.txt'))

      test('a WASM file over 8 MiB is compressed', async () => {
        for (const [encoding, decompress] of Object.entries({ br: brotliDecompressSync, gzip: gunzipSync })) {
          const { headers, bytes } = await ask(url, '/large.wasm', { headers: { 'accept-encoding': encoding } })
          expect([headers['content-encoding'], decompress(bytes).equals(wasm)]).toEqual([encoding, true])
        }
      })

      test('pages are compressed, and a compressed stream still streams', async () => {
        const { bytes, headers } = await ask(url, '/long', { headers: { 'accept-encoding': 'br, gzip' } })
        expect([headers['content-encoding'], headers.vary]).toEqual([
          'gzip',
          expect.stringContaining('Accept-Encoding'),
        ])
        expect(String(gunzipSync(bytes))).toBe((await ask(url, '/long')).text)

        const response = await fetch(`${url}stream`)
        expect(response.headers.get('content-encoding')).toBe('gzip')
        let text = ''
        for await (const chunk of response.body) {
          text += Buffer.from(chunk)
          if (text.endsWith('the start')) await ask(url, '/release')
        }
        expect(text).toMatch(/the startthe rest$/)
      })
    }

    if (mode === 'built') {
      test('the keep-alive time can be set', async () => {
        expect((await ask(url, '/', { headers: { connection: 'keep-alive' } })).headers['keep-alive']).toBe(
          'timeout=65',
        )
      })
    }

    test('on SIGTERM a view finishes although its client has left, and then the clean-up is awaited', async () => {
      const socket = open(url, ['POST /held?wait=300 HTTP/1.1', 'Content-Length: 1'], 'a')
      await expect.poll(async () => (await ask(url, '/read')).text).toBe('["arrived"]')
      rmSync(project.path(log))
      socket.destroy()
      child.kill('SIGTERM')
      await exited
      expect(project.read(log)).toBe('finished\nclosed\n')
    })
  })
}

test('under HTTP/2 too, a body that has arrived can be read after the client has left', async () => {
  const { url } = await serve('http2')
  const session = connect(url)
  const read = async () => String(Buffer.concat(await session.request({ ':path': '/read' }).toArray()))
  try {
    for (const [length, expected] of [
      [5, '["whole"]'],
      [6, '[400]'],
    ]) {
      const leaving = connect(url)
      const stream = leaving.request({ ':path': '/held', ':method': 'POST', 'content-length': length })
      stream.on('error', () => {})[length === 5 ? 'end' : 'write']('whole')
      await expect.poll(read).toBe('["arrived"]')
      leaving.destroy()
      await expect.poll(read).toBe(expected)
    }
  } finally {
    session.destroy()
  }
})

test('a request on a kept connection is still answered just after SIGTERM', async () => {
  const { url, child, exited } = await serve('built')
  const [kept, busy] = [open(url, ['GET /no-content HTTP/1.1']), open(url, ['GET /no-content HTTP/1.1'])]
  await Promise.all([firstLine(kept), firstLine(busy)])
  // Connections are closed once all are silent, so this keeps them open however slow the machine is.
  busy.write('GET /no-content HTTP/1.1\r\nX: ')
  const traffic = setInterval(() => busy.write('x'), 10)
  child.kill('SIGTERM')
  await isRefused(url)
  kept.write('GET /no-content HTTP/1.1\r\nHost: a\r\n\r\n')
  expect((await once(kept, 'data'))[0]).toMatch(/^HTTP\/1.1 204.*connection: close/is)
  clearInterval(traffic)
  busy.destroy()
  expect(await exited).toBe(0)
})

test('after SIGTERM a slow client still gets all of a large answer', async () => {
  const { url, child, exited } = await serve('built')
  const [response] = await once(get(`${url}huge`), 'response')
  child.kill('SIGTERM')
  await isRefused(url)
  // The client's slowness is the case: it reads nothing for longer than idle connections are given.
  await sleep(1000)
  expect(Buffer.concat(await response.toArray()).length).toBe(32 * 2 ** 20 + 2)
  expect(await exited).toBe(0)
})

test('one Ctrl-C that arrives twice is one graceful stop, and a later one exits at once', async () => {
  for (const isImpatient of [false, true]) {
    const { url, child, exited } = await serve('built', { LOG: 'twice.log', SHUTDOWN_TIMEOUT: '600' })
    const held = open(url, ['GET /held HTTP/1.1'])
    await expect.poll(async () => (await ask(url, '/read')).text).toBe('["arrived"]')
    // Two of one kind might be merged on their way.
    child.kill('SIGINT')
    child.kill('SIGTERM')
    await isRefused(url)
    const again = isImpatient ? setInterval(() => child.kill('SIGINT'), 100) : void held.destroy()
    expect(await exited).toBe(isImpatient ? 1 : 0)
    clearInterval(again)
  }
  expect(project.read('twice.log')).toBe('opened\nfinished\nclosed\nopened\n')
})

test("on SIGTERM an event stream is ended, and its view's signal aborts", async () => {
  const { url, child, exited } = await serve('built', { LOG: 'events.log', SHUTDOWN_TIMEOUT: '600' })
  const response = await fetch(`${url}events`)
  child.kill('SIGTERM')
  expect([await response.text(), await exited]).toEqual(['data: a\n\n', 0])
  expect(project.read('events.log')).toBe('opened\naborted\nclosed\n')
})
