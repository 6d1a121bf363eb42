import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { launchOptions } from '../../../../../testing/browser.mjs'
import { expectVerdicts, page, startHost } from '../../testing/site.ts'

/** Another port of loopback, which notes every connection and datagram. */
async function startListener() {
  const heard = []
  const server = createServer((_request, response) => response.end()).on('connection', () => heard.push('tcp'))
  const udp = createSocket('udp4').on('message', () => heard.push('udp'))
  await Promise.all([once(server.listen(0, '127.0.0.1'), 'listening'), once(udp.bind(0, '127.0.0.1'), 'listening')])
  onTestFinished(() => void (server.close().closeAllConnections(), udp.close()))
  return { heard, host: `127.0.0.1:${server.address().port}`, udpHost: `127.0.0.1:${udp.address().port}` }
}

/** Each worker answers once it has tried, and an allowed host holds the page's load until all have. */
async function siteThatCallsOut({ host, udpHost }) {
  let release
  const tried = new Promise((resolve) => (release = resolve))
  const filter = await startHost({
    'held.js': (_request, response) => tried.then(() => response.end()),
    tried: (_request, response) => release(response.end()),
  })
  const attempts = `Promise.allSettled([fetch('http://${host}/', { mode: 'no-cors' }),
    new Promise((resolve) => (new WebSocket('ws://${host}/').onclose = resolve))])`
  const site = {
    body: `<script type="speculationrules">{"prefetch":[{"urls":["http://${host}/"]}],"prerender":[{"urls":["http://${host}/b"]}]}</script>
      <link rel="preconnect" href="http://${host}"><script async src="${filter.origin}/held.js"></script>`,
    js: `const answer = (port) => new Promise((resolve) => (port.onmessage = resolve))
      const peer = new RTCPeerConnection({ iceServers: [{ urls: ['stun:${udpHost}', 'turn:${host}?transport=tcp'], username: 'a', credential: 'b' }] })
      peer.createDataChannel(''); peer.setLocalDescription()
      Promise.all([answer(new Worker('worker.js')), answer(new SharedWorker('shared.js').port)])
        .then(() => { document.body.className = atob('${btoa('tried')}'); fetch('${filter.origin}/tried', { mode: 'no-cors' }) })`,
    files: {
      'worker.js': `${attempts}.then(() => postMessage(0))`,
      'shared.js': `onconnect = ({ ports }) => ${attempts}.then(() => ports[0].postMessage(0))`,
    },
    stays: ['.tried'],
  }
  return { site, allowHosts: [filter.host] }
}

test('a host that is not allowed hears nothing from workers, speculation or WebRTC', async () => {
  const listener = await startListener()
  const { site, allowHosts } = await siteThatCallsOut(listener)
  await expectVerdicts({ ...site, options: { allowHosts, scenarios: [() => {}] } })
  expect(listener.heard).toEqual([])
})

test("nor in a Playwright server's browser", async () => {
  const server = await chromium.launchServer({ ...launchOptions, host: '127.0.0.1' })
  onTestFinished(() => server.close())
  const listener = await startListener()
  const { site, allowHosts } = await siteThatCallsOut(listener)
  await expectVerdicts({ ...site, options: { allowHosts, browser: server.wsEndpoint() } })
  expect(listener.heard).toEqual([])
})

test('only a scenario opens a socket to an allowed host; the page otherwise gets one that stays silent', async () => {
  const { host, heard } = await startListener()
  const js = `const socket = new WebSocket('ws://${host}/')
    socket.onopen = () => socket.readyState === WebSocket.OPEN && (document.body.className = atob('${btoa('open')}'))
    window.ended = new Promise((resolve) => socket.addEventListener('close', resolve))`
  await expectVerdicts({ js, options: { allowHosts: host }, stays: ['.open'] })
  expect(heard).toEqual([])
  await expectVerdicts({ js, options: { allowHosts: host, scenarios: [(tab) => tab.evaluate('ended')] } })
  expect(heard).toEqual(['tcp'])
})

test('a page is opened at an IPv6 address', async ({ skip }) => {
  const server = createServer((request, response) =>
    response.setHeader('content-type', 'text/html').end(request.url === '/' ? page('<p class="live"></p>') : ''),
  )
  await once(server.listen(0, '::1'), 'listening').catch(() => skip('This machine has no IPv6 loopback.'))
  onTestFinished(() => void server.close().closeAllConnections())
  await expectVerdicts({
    options: { pages: `http://[::1]:${server.address().port}/` },
    stays: ['.live'],
    goes: ['.gone'],
  })
})
