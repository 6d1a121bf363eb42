import express from 'express'
import { expect, test } from 'vitest'
import { createSite, html, respond } from '../index.ts'
import { toNodeHandler } from '../node.ts'
import { get, listen } from '../testing/http.ts'
import { host } from './definition.ts'

const head =
  '<script type="importmap">{"a":"<link>"}</script><link rel="modulepreload" href="/a.js">' +
  '<link rel="stylesheet" href="/a.css" nonce="configured">'

function siteWith(headers, buildId = 'a') {
  const site = createSite({ root: {} }).view({}, () =>
    respond(
      html`<!doctype html>
        <script></script>`,
      { headers },
    ),
  )
  host(site, 'site.js', { base: '/', head, buildId })
  return site
}

const noncesIn = (page) =>
  [...page.matchAll(/<(?:script|link [^>]|meta)[^>]*>/g)]
    .map(([tag]) => /nonce="(.*?)"/.exec(tag)?.[1] ?? '-')
    .join(' ')

// In order: the page's own script, the <meta> for Vite, the import map, the preload and the stylesheet.
test.each([
  [{}, '- - - configured'],
  [{ 'content-security-policy': "script-src 'nonce-js' 'strict-dynamic'" }, '- js js js configured'],
  [{ 'content-security-policy': "default-src 'nonce-all'; style-src 'nonce-css'" }, '- css all all css'],
  [{ 'content-security-policy-report-only': "default-src 'nonce-a+/='" }, '- a+/= a+/= a+/= a+/='],
  [{ 'content-security-policy': `default-src 'nonce-"><b'` }, '- - - configured'],
])("under %j walker's own tags, and only they, get the nonces", async (headers, expected) => {
  const page = await (await get(siteWith(headers), '/')).text()
  expect(noncesIn(page)).toBe(expected)
  expect(page).toContain('{"a":"<link>"}')
})

test('a policy that Express middleware has set counts too, and its page is never a 304', async () => {
  const app = express()
    .use((_, res, next) => res.set('content-security-policy', "default-src 'nonce-n'") && next())
    .use(toNodeHandler(siteWith({ etag: '"v1"' })))
  const { ask } = await listen(app)
  const again = await ask('/', { headers: { 'if-none-match': (await ask('/')).headers.etag } })
  expect([again.status, noncesIn(again.text)]).toEqual([200, '- n n n n'])
})

test('a view that checks If-None-Match itself takes no copy from an earlier build for current', async () => {
  const siteOf = (buildId) => {
    const site = createSite({ root: {} }).view({}, ({ request }) => {
      const status = request.headers.get('if-none-match') === '"v1"' ? 304 : 200
      return respond(html`<!doctype html>`, { status, headers: { etag: '"v1"' } })
    })
    host(site, 'site.js', { base: '/', head: '', buildId })
    return site
  }
  const etag = (await get(siteOf('old'), '/')).headers.get('etag')
  const again = (buildId) => get(siteOf(buildId), '/', { headers: { 'if-none-match': etag } })
  expect([(await again('old')).status, (await again('old')).headers.get('etag')]).toEqual([304, etag])
  expect((await again('new')).status).toBe(200)
})

test("a view's own 304 does not bring a new nonce to the cached page", async () => {
  const headers = { 'content-security-policy': "script-src 'nonce-new'", 'x-other': 'kept' }
  const site = createSite({ root: {} }).view({}, () => respond(null, { status: 304, headers }))
  expect([...(await get(site, '/')).headers]).toEqual([['x-other', 'kept']])
})

test.each([
  ["default-src 'nonce-new'", undefined],
  ["default-src 'self'", { policyFor304: () => undefined }],
])(
  'nor does a 304 carry the policy %s of Express middleware, if the cached page needs another',
  async (policy, pageEditor) => {
    const site = createSite({ root: {} }).view({}, () => respond(null, { status: 304 }))
    host(site, 'site.js', { base: '/', head, buildId: 'a', pageEditor })
    const app = express()
      .use((_, res, next) => res.set('content-security-policy', policy) && next())
      .use(toNodeHandler(site))
    const { status, headers } = await (await listen(app)).ask('/')
    expect([status, headers['content-security-policy']]).toEqual([304, undefined])
  },
)

test.each([
  ["default-src 'self';script-src 'self';img-src *", "default-src 'self';script-src 'self' 'sha256-a';img-src *"],
  ["default-src 'self'; ", "default-src 'self'; script-src 'self' 'sha256-a'"],
  [
    "script-src 'none'; Script-Src-Elem https:, script-src *",
    "script-src 'none'; script-src-elem https: 'sha256-a', script-src * 'sha256-a'",
  ],
  ...[
    "script-src 'none'",
    "script-src 'unsafe-inline'",
    "script-src 'nonce-b'",
    "script-src 'sha256-b' 'strict-dynamic'",
    "script-src 'sha256-a'",
    'img-src *',
  ].map((same) => [same, same]),
])("to allow the plugins' inline scripts, the policy %s becomes %s", async (policy, expected) => {
  const site = siteWith({ 'content-security-policy': policy })
  host(site, 'site.js', { base: '/', head, scriptHashes: ["'sha256-a'"], buildId: 'a' })
  expect((await get(site, '/')).headers.get('content-security-policy')).toBe(expected)
})
