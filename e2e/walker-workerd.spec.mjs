// The build for Fetch runtimes, on Cloudflare's workerd.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { get } from 'node:http'
import { createRequire } from 'node:module'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, test } from '@playwright/test'
import { ask } from './walker/http.mjs'
import { freePort, Project, viteConfig } from './walker/project.mjs'

const workerd = createRequire(import.meta.url)('workerd')

const site = `
  import { createSite, html, respond } from 'unladen/walker'
  import 'bootstrap/dist/css/bootstrap.css'
  const page = (body) => html\`<!doctype html><p class="lead">\${body}</p>\`
  export default createSite({ root: {}, secret: process.env.SECRET })
    .use(async ({ header }, next) => {
      const inner = await next()
      const ways = {
        copy: () => new Response(inner.body, inner),
        rewrite: () => new HTMLRewriter().on('p', { element: (p) => void p.append('!') }).transform(inner),
      }
      const response = ways[header('x-way')]?.() ?? inner
      response.headers.set('x-wrapped', 'yes')
      if (header('x-policy')) response.headers.set('content-security-policy', header('x-policy'))
      return response
    })
    .view({}, ({ env }) => page(env?.TITLE))
    .view({ name: 'streamed' }, () => page(Promise.resolve('Emma')))
    .view({ name: 'form', method: 'POST', bodyLimit: 10 }, async ({ request, cookies }) => {
      cookies.setSigned('a', '1')
      return Object.fromEntries(await request.formData())
    })
    .view({ name: 'packed' }, () =>
      respond(Uint8Array.of(${[...gzipSync('packed once')]}), { headers: { 'content-encoding': 'gzip', 'content-type': 'text/plain' } }))
    .view({ name: 'socket', prerender: false }, () => {
      const [client, server] = Object.values(new WebSocketPair())
      server.accept()
      server.addEventListener('message', ({ data }) => server.send(data.toUpperCase()))
      return new Response(null, { status: 101, webSocket: client })
    })
    .view({ name: 'broken', prerender: false }, () => Response.error())`

/** The worker may open no connection, and listens on loopback. */
const config = (scripts, port) => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "site", worker = (
        modules = [${scripts.map((name) => `(name = "${name}", esModule = embed "dist/server/${name}")`)}],
        bindings = [(name = "TITLE", text = "Emma"), (name = "SECRET", text = "${'x'.repeat(32)}")],
        compatibilityFlags = ["nodejs_compat"],
        compatibilityDate = "${workerd.compatibilityDate}",
      )),
      (name = "internet", network = (allow = [])),
    ],
    sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "site")],
  );`

let project, url
test.beforeAll(async () => {
  const settings = { ssr: { target: 'webworker', noExternal: true }, environments: { ssr: { keepProcessEnv: true } } }
  const plugins = "pruneCss(), walker({ entry: 'site.js' })"
  const files = {
    'site.js': site,
    'vite.config.js': viteConfig(plugins, settings, "import pruneCss from 'unladen/css/vite'"),
  }
  project = new Project({ files })
  await project.build()
  const others = readdirSync(project.path('dist/server')).filter((name) => /^(?!(?:site|index)\.js).*\.js$/.test(name))
  const port = await freePort()
  project.write('config.capnp', config(['site.js', ...others], port))
  const running = project.run(['serve', 'config.capnp'], {}, workerd.default)
  url = `http://127.0.0.1:${port}/`
  await expect
    .poll(
      () =>
        ask(url, '/').then(
          () => 'up',
          () => running.output,
        ),
      { timeout: 60_000 },
    )
    .toBe('up')
})
test.afterAll(() => project.close())

for (const way of ['same', 'copy']) {
  const headers = { 'x-way': way, 'accept-encoding': 'identity' }

  test(`through middleware that returns the ${way} response: pages, forms and compressed bodies`, async () => {
    for (const path of ['/', '/streamed']) {
      expect(await ask(url, path, { headers })).toMatchObject({
        status: 200,
        headers: { 'x-wrapped': 'yes' },
        text: expect.stringMatching(/rel="stylesheet".*unladen-guard-.*<p class="lead">Emma<\/p>$/s),
      })
    }
    const post = (body) =>
      ask(url, '/form', {
        method: 'POST',
        body,
        headers: { ...headers, 'content-type': 'application/x-www-form-urlencoded' },
      })
    expect(await post('a=1')).toMatchObject({
      text: '{"a":"1"}',
      headers: { 'set-cookie': [expect.stringMatching(/^a=1\./)] },
    })
    expect((await post('a=too+much+text')).status).toBe(413)
    expect((await ask(url, '/missing', { headers })).status).toBe(404)
    expect((await ask(url, '/broken', { headers })).text).toBe('Internal Server Error')

    const packed = await ask(url, '/packed', { headers: { ...headers, 'accept-encoding': 'gzip' } })
    expect(String(gunzipSync(packed.bytes))).toBe('packed once')
  })

  test(`through middleware that returns the ${way} response: a WebSocket`, async () => {
    const { socket, response } = await openWebSocket(`${url}socket`, headers)
    expect([response.statusCode, response.headers['x-wrapped']]).toEqual([101, 'yes'])
    // One masked text frame, whose mask is zero.
    socket.write(Buffer.from([0x81, 0x82, 0, 0, 0, 0, ...Buffer.from('hi')]))
    expect(String((await once(socket, 'data'))[0].subarray(2))).toBe('HI')
    socket.destroy()
  })
}

test('pages get critical CSS, with its hash in their policy, whole or streamed', async () => {
  for (const path of ['/', '/streamed']) {
    const { text, headers } = await ask(url, path, { headers: { 'x-policy': "default-src 'self'" } })
    const css = /data-unladen-critical="[^>]*>([^]*?)<\/style>/.exec(text)[1]
    expect(css).toMatch(/^(?!.*\.btn).*\.lead\{/s)
    expect(headers['content-security-policy']).toContain(createHash('sha256').update(css).digest('base64'))
  }
})

test("the platform's own functions take the response of next()", async () => {
  expect((await ask(url, '/', { headers: { 'x-way': 'rewrite' } })).text).toContain('Emma!</p>')
})

async function openWebSocket(address, headers) {
  const key = Buffer.alloc(16).toString('base64')
  const handshake = {
    connection: 'upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': 13,
    'sec-websocket-key': key,
  }
  const outgoing = get(address, { headers: { ...headers, ...handshake } })
  const [response, socket] = await Promise.race([once(outgoing, 'upgrade'), once(outgoing, 'response')])
  return { response, socket }
}
