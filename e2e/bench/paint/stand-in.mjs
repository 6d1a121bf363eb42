// Servers on loopback that stand in for every host: one for a visitor's browser, and a mirror for the build.
import { createHash, X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { createSecureServer } from 'node:http2'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { getCertificate } from '@vitejs/plugin-basic-ssl'
import { chromium } from 'playwright-core'
import { launchOptions } from '../../../testing/browser.mjs'
import { serve } from '../../../testing/serve.mjs'
import { resourceAt, SITE_ORIGIN } from './hosts.mjs'
import { sources } from './sources.mjs'

/** DNS, TCP and TLS take a round trip each. */
const CONNECT_MS = 450

const COMPRESSIBLE = /^text\/|javascript|json|xml|ttf/
const HEADERS = { 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'max-age=600' }

function responseFor(url, siteFolder) {
  const resource = resourceAt(url, siteFolder)
  if (!resource) return { status: 404, headers: HEADERS, body: '' }
  const headers = { ...HEADERS, 'Content-Type': resource.type }
  if (!COMPRESSIBLE.test(resource.type)) return { status: 200, headers, body: resource.body }
  return { status: 200, headers: { ...headers, 'Content-Encoding': 'gzip' }, body: gzipSync(resource.body) }
}

/** Chromium caches nothing from a host whose certificate error is ignored, so it is told to trust the key. */
function trustFlag(certificate) {
  const key = new X509Certificate(certificate).publicKey.export({ type: 'spki', format: 'der' })
  return `--ignore-certificate-errors-spki-list=${createHash('sha256').update(key).digest('base64')}`
}

/**
 * Serves all hosts over HTTP/2 to a Chromium started with `browserArgs`. The certificate names none of them, so no two
 * share a connection. `host(folder)` chooses the site, and `requests` lists each as `{ url, destination, status, bytes }`.
 */
export async function startStandIn() {
  const certificate = await getCertificate(join(sources, '.scratch/certificate'))
  const responses = new Map()
  const requests = []
  let siteFolder

  const http2 = createSecureServer({ key: certificate, cert: certificate }, (request, response) => {
    const url = `https://${request.authority}${request.url}`
    if (!responses.has(url)) responses.set(url, responseFor(new URL(url), siteFolder))
    const { status, headers, body } = responses.get(url)
    requests.push({ url, destination: request.headers['sec-fetch-dest'], status, bytes: body.length })
    response.writeHead(status, headers).end(body)
  })
  const listener = createServer({ pauseOnConnect: true, noDelay: true }, (socket) => {
    setTimeout(() => http2.emit('connection', socket), CONNECT_MS)
  })
  await once(listener.listen(0, '127.0.0.1'), 'listening')

  return {
    browserArgs: [`--host-resolver-rules=MAP * 127.0.0.1:${listener.address().port}`, trustFlag(certificate)],
    requests,
    host(folder) {
      siteFolder = folder
      responses.clear()
    },
    close: () => listener.close(),
  }
}

/** A browser that resolves every name to the stand-in. */
export function launchBrowserFor(standIn) {
  const args = launchOptions.args.filter((arg) => !arg.startsWith('--host-resolver-rules'))
  return chromium.launch({ ...launchOptions, args: [...args, ...standIn.browserArgs] })
}

/** Answers `/host/path?query` for the hosts other than the site, as `UNLADEN_MIRROR` expects. */
export const startMirror = () =>
  serve((request, response) => {
    const url = URL.parse(`https:/${request.url}`)
    if (!url || url.origin === SITE_ORIGIN) return response.writeHead(404).end()
    const { status, headers, body } = responseFor(url)
    response.writeHead(status, headers).end(body)
  })
