import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync, existsSync } from 'node:fs'
import { METHODS, request } from 'node:http'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import fc from 'fast-check'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { has, html, respond } from '../index.ts'
import { toNodeHandler } from '../node.ts'
import { gate, listen } from '../testing/http.ts'
import { node, treeSite } from '../testing/tree.ts'
import { builtHandler } from './built.ts'

const script = 'let a = 1\n'.repeat(500)
const dist = mkdtempSync(join(tmpdir(), 'walker-'))
afterAll(() => rmSync(dist, { recursive: true }))
const record = {
  version: 1,
  clientDir: '../client',
  base: '/',
  unhashed: ['my-portrait.png'],
  prerendered: ['foo/index.json'],
}
for (const [name, content] of Object.entries({
  'secret.txt': 'SECRET',
  'client-private/a.txt': 'SECRET',
  'server/site.js': 'SECRET',
  'server/walker.json': JSON.stringify(record),
  'client/.vite/manifest.json': 'SECRET',
  'client/.well-known/a.txt': 'known',
  'client/assets/app-a1B2c3D4.js': script,
  'client/my-portrait.png': '0123456789',
  'client/é #.txt': 'accent',
  'client/empty.txt': '',
  'client/foo/index.json': 'stale',
  'client/big.bin': Buffer.alloc(32 * 2 ** 20),
})) {
  mkdirSync(dirname(join(dist, name)), { recursive: true })
  writeFileSync(join(dist, name), content)
}
symlinkSync(join(dist, 'server'), join(dist, 'client/link'), 'junction')

function fullSite(onError) {
  const root = node('root', { foo: node('foo', { bar: node('bar') }) })
  return treeSite((request) => request.url && root, ['', 'index.json'], { onError, bodyLimit: 1000 })
    .view({ accept: 'application/json' }, ({ url, lineage }) => lineage.map((object) => url(object)))
    .view({ accept: 'text/html' }, ({ subpath }) => html`${Promise.resolve(subpath)}`)
    .view({ name: 'form', method: ['POST', 'PUT'] }, async ({ request }) => [...(await request.formData())])
    .view({ name: 'edit', context: has('kids'), method: '*', permission: 'edit' }, () => 'in')
    .view({ name: 'request', method: '*' }, ({ request }) => [request.method, request.url])
}
const serveBuilt = (onError) => listen(builtHandler(fullSite(onError), join(dist, 'server'), {}))

test('random paths, methods and headers give no 500, no hang, and no file from outside the client folder', async () => {
  const onError = vi.fn()
  const { ask } = await serveBuilt(onError)
  const known = ['foo', 'bar', 'form', 'edit', 'request', 'assets', 'app-a1B2c3D4.js', 'my-portrait.png', 'empty.txt']
  const outside = ['..', '.', '%2e%2e', '..%2f', '..%5c', '\\', 'server', 'site.js', 'secret.txt', 'link', '.vite']
  const odd = ['', '@@', '%', '%00', '%FF', '?', '#', '__proto__', 'constructor', '*', 'http:', 'é']
  const segment = fc.oneof(
    fc.constantFrom(...known),
    fc.constantFrom(...outside, ...odd),
    fc.stringMatching(/^[!-~]{0,8}$/),
  )
  const path = fc.tuple(fc.constantFrom('/', '/', '/', '//', 'http://a/'), fc.array(segment, { maxLength: 4 }))
  const value = fc.oneof(
    fc.stringMatching(/^[ -~\xa0-\xff]{0,20}$/),
    fc.constantFrom(
      'bytes=5-2',
      'bytes=-0',
      'bytes=99-',
      'bytes=0-',
      '*/*;q=0',
      'text/*;q=9',
      'multipart/form-data',
      'gzip',
      'a:99999',
    ),
  )
  const names = fc.constantFrom('accept', 'range', 'host', 'cookie', 'content-type', 'accept-encoding', 'if-none-match')
  const method = fc.oneof(
    fc.constantFrom('GET', 'GET', 'HEAD', 'POST'),
    fc.constantFrom(...METHODS.filter((m) => m !== 'CONNECT')),
  )
  const statuses = new Set()

  const property = fc.asyncProperty(
    path,
    method,
    fc.dictionary(names, value),
    async ([start, segments], method, headers) => {
      const body = method === 'POST' ? 'a=%' : undefined
      const { status, text } = await ask(start + segments.join('/'), { method, headers, body, servername: '' })
      statuses.add(status)
      expect(status).toBeLessThan(500)
      expect(text).not.toContain('SECRET')
    },
  )
  await fc.assert(property, { seed: 6, numRuns: 3000 })
  expect(onError).not.toHaveBeenCalled()
  expect([...statuses]).toEqual(expect.arrayContaining([200, 400, 403, 404, 405]))
})

describe('client files', () => {
  test.each([
    '/../server/site.js',
    '/%2e%2e/server/site.js',
    '/..%2fserver%2fsite.js',
    '/assets/..\\..\\secret.txt',
    '/../client-private/a.txt',
    '/link/site.js',
    '/.vite/manifest.json',
    '/assets%2Fapp-a1B2c3D4.js',
  ])('%s is not served', async (path) => {
    expect((await (await serveBuilt()).ask(path)).status).toBe(path.includes('..%2f') ? 400 : 404)
  })

  test('hashed files are kept for good, and others are checked each time', async () => {
    const { ask } = await serveBuilt()
    expect((await ask('/assets/app-a1B2c3D4.js?v=1')).headers['cache-control']).toContain('immutable')
    const { headers } = await ask('/my-portrait.png')
    expect(headers).toMatchObject({ 'cache-control': 'no-cache', 'content-type': 'image/png' })
    expect((await ask('/my-portrait.png', { headers: { 'if-none-match': headers.etag } })).status).toBe(304)
    expect((await ask('/%C3%A9%20%23.txt')).text).toBe('accent')
    expect((await ask('/.well-known/a.txt')).text).toBe('known')
  })

  test('a live server renders a page anew although it was prerendered', async () => {
    expect((await (await serveBuilt()).ask('/foo/index.json')).text).toBe('["foo","index.json",[]]')
  })

  test('text is compressed as the client prefers', async () => {
    const { ask } = await serveBuilt()
    const withEncoding = (value) => ask('/assets/app-a1B2c3D4.js', { headers: { 'accept-encoding': value } })
    expect(String(gunzipSync((await withEncoding('br;q=0.5, gzip')).bytes))).toBe(script)
    expect(String(brotliDecompressSync((await withEncoding('gzip, br')).bytes))).toBe(script)
    expect((await withEncoding('gzip;q=0')).text).toBe(script)
  })

  test.each([
    ['bytes=0-0', 206, '0'],
    ['bytes=8-', 206, '89'],
    ['bytes=-3', 206, '789'],
    ['bytes=8-99', 206, '89'],
    ['bytes=10-', 416, ''],
    ['bytes=5-2', 200, '0123456789'],
  ])('range %s', async (range, status, text) => {
    expect(await (await serveBuilt()).ask('/my-portrait.png', { headers: { range } })).toMatchObject({ status, text })
  })
})

describe('clients that leave', () => {
  async function dropAfterFirstChunk(port, path) {
    const [res] = await once(request({ host: '127.0.0.1', port, path, agent: false }).end(), 'response')
    await once(res, 'data')
    res.destroy()
  }

  test('stop the stream, abort the signal, and are no fault', async () => {
    const counts = { stopped: 0, aborted: 0 }
    const onError = vi.fn()
    async function* endless() {
      try {
        for (;;) yield 'x'.repeat(10_000)
      } finally {
        counts.stopped++
      }
    }
    const site = treeSite({}, [], { onError }).view({}, ({ request }) => {
      request.signal.addEventListener('abort', () => counts.aborted++)
      return html`${endless()}`
    })
    const { port } = await listen(toNodeHandler(site))
    for (let round = 0; round < 20; round++) await dropAfterFirstChunk(port, '/')
    await vi.waitFor(() => expect(counts).toEqual({ stopped: 20, aborted: 20 }), 20_000)
    expect(onError).not.toHaveBeenCalled()
  })

  test('before the view has answered have its body cancelled', async () => {
    const [arrived, cancelled] = [gate(), gate()]
    const site = treeSite({}, []).view({}, async ({ request }) => {
      const copies = [new Request(request), request]
      arrived.open()
      await Promise.all(copies.map(({ signal }) => once(signal, 'abort')))
      // Read here so that they are held until now, since Node follows a signal only for a Request that is in use.
      expect(copies.map(({ signal }) => signal.aborted)).toEqual([true, true])
      return new Response(new ReadableStream({ cancel: () => cancelled.open('cancelled') }))
    })
    const { port } = await listen(toNodeHandler(site))
    const outgoing = request({ host: '127.0.0.1', port }).on('error', () => {})
    outgoing.end()
    await arrived.promise
    outgoing.destroy()
    expect(await cancelled.promise).toBe('cancelled')
  })

  test('in the middle of an upload fail the read with a 400', async () => {
    const [arrived, failed] = [gate(), gate()]
    const site = treeSite({}, []).view({ method: 'POST' }, ({ request }) => {
      arrived.open()
      return request.text().catch((error) => [failed.open(error.status)])
    })
    const { port } = await listen(toNodeHandler(site))
    const outgoing = request({ host: '127.0.0.1', port, method: 'POST' }).on('error', () => {})
    outgoing.write('half')
    await arrived.promise
    outgoing.destroy()
    expect(await failed.promise).toBe(400)
  })

  test.runIf(existsSync('/proc/self/fd'))('leave no file open', async () => {
    const { port } = await serveBuilt()
    const openFiles = () => readdirSync('/proc/self/fd').length
    const before = openFiles()
    for (let round = 0; round < 30; round++) await dropAfterFirstChunk(port, '/big.bin')
    await vi.waitFor(() => expect(openFiles()).toBeLessThan(before + 5), 20_000)
  })
})

test('a body over the limit gets its 413, declared or not, and the connection serves on', async () => {
  const { ask } = await serveBuilt()
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  for (const extra of [{}, { 'transfer-encoding': 'chunked' }]) {
    const post = (body) => ask('/form', { method: 'POST', body, headers: { ...headers, ...extra } })
    expect((await post('a'.repeat(3_000_000))).status).toBe(413)
    expect((await post('a=1')).text).toBe('[["a","1"]]')
  }
})

test('a stream that fails is cut off, so that it is not taken for whole', async () => {
  const part = gate()
  const site = treeSite({}, [], { onError() {} }).view({}, () => html`a${part.promise}`)
  const response = await fetch((await listen(toNodeHandler(site))).origin)
  part.fail(new Error('lost'))
  await expect(response.text()).rejects.toThrow('terminated')
})

test.each([
  ['a page', {}, 'gzip, br', 'gzip'],
  ['any encoding', {}, '*', 'gzip'],
  ['a client that refuses it', {}, 'gzip;q=0, *', undefined],
  ['no-transform', { 'cache-control': 'no-transform' }, 'gzip', undefined],
  ['events', { 'content-type': 'text/event-stream' }, 'gzip', undefined],
  ['a picture', { 'content-type': 'image/png' }, 'gzip', undefined],
])('compression of %s', async (_, own, accepted, encoding) => {
  const site = treeSite({}, []).view({}, () => respond(html`${script}`, { headers: { etag: '"a"', ...own } }))
  const { ask } = await listen(toNodeHandler(site, { compress: true }))
  const { headers, bytes } = await ask('/', { headers: { 'accept-encoding': accepted } })
  expect([headers['content-encoding'], headers.etag]).toEqual([encoding, encoding ? '"a~gzip"' : '"a"'])
  expect(String(encoding ? gunzipSync(bytes) : bytes)).toBe(script)
  const again = await ask('/', { headers: { 'accept-encoding': accepted, 'if-none-match': headers.etag } })
  expect([again.status, again.headers.etag]).toEqual([304, headers.etag])
})

test('a Response that is all there is sent with its length', async () => {
  const { ask } = await listen(toNodeHandler(treeSite({}, []).view({}, () => new Response('four'))))
  expect((await ask('/')).headers['content-length']).toBe('4')
})

test('request.url comes from `origin` if it is given, and never from a path in Host', async () => {
  const proxied = await listen(toNodeHandler(fullSite(), { origin: 'https://example.org' }))
  expect((await proxied.ask('/request?a', { method: 'TRACE' })).text).toBe('["TRACE","https://example.org/request?a"]')
  expect((await (await serveBuilt()).ask('/request', { headers: { host: 'a/b?' } })).status).toBe(400)
  expect(() => toNodeHandler(fullSite(), { orgin: '' })).toThrow('Did you mean `origin`?')
  expect(() => toNodeHandler({ fetch })).toThrow('not a site')
})
