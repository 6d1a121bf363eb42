// A view for each case of ../../http-cases.mjs.
import { appendFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { createSite, has, html, httpError, raw, redirect, respond } from 'unladen/walker'
import { folder, isFile, isFolder, serveFolders } from 'unladen/walker/node'
import './site.css'

const site = createSite({
  root: { files: folder('files') },
  bodyLimit: 1000,
  secret: 'a secret that only these tests use',
  trustedOrigins: ['https://friend.example'],
})
export default site

const log = (line) => process.env.LOG && appendFileSync(process.env.LOG, `${line}\n`)
log('opened')
site.onClose(() => sleep(50).then(() => log('closed')))

site.use(async ({ state, request }, next) => {
  // So that the request is made before the view is chosen.
  void request.url
  state.greeting = 'hello'
  const response = await next()
  response.headers.set('x-wrapped', 'yes')
  return response
})

const page = (body) => html`<!doctype html><title>App</title><link rel="icon" href="data:," />${body}`
site.child([has('files'), 'files'], (root) => root.files)
serveFolders(site)
site.access(isFolder.has('name', 'staff'), () => [['deny', '*', '*']])
site.view({ context: isFile.has('extension', '.md') }, async ({ context }) =>
  page(html`<h1>${await context.text()}</h1>`),
)
site.view({ context: has('files') }, () => page(html`<h1>Home</h1>`))

const view = (name, handler) => site.view({ name, method: '*', prerender: false }, handler)
const parameter = (request, name) => new URL(request.url).searchParams.get(name)

view('long', () => page('long enough to compress '.repeat(5000)))
view('tagged', () => respond({ a: 1 }, { headers: { etag: '"v1"' } }))
view('tagged-page', () => respond(page('tagged'), { headers: { etag: '"v1"' } }))
view('dated', () => respond({ a: 1 }, { headers: { 'last-modified': new Date('2020-01-02').toUTCString() } }))
view('no-content', () => respond(null, { status: 204 }))
view('moved', ({ request }) => redirect(new URL('/there?a', request.url)))
view('cloned', async ({ request }) => [await request.clone().json(), await request.text()])
view('bytes', () => Uint8Array.of(0, 255, 7).buffer)
view('null-body', () => new Response(null, { headers: { 'content-length': '5' } }))
view('wrong-length', ({ subpath }) => new Response('twelve bytes', { headers: { 'content-length': subpath[0] } }))
view('ends-early', () =>
  respond(html`start${sleep(20)}`, { headers: { 'content-length': '99', 'content-type': 'text/plain' } }),
)
view('text', ({ request }) => request.text())
view('proxied', ({ request }) => fetch(parameter(request, 'to')))
view('copied', async ({ request }) => {
  const upstream = await fetch(parameter(request, 'to'))
  return new Response(upstream.body, upstream)
})
view('who', async ({ state, cookies, address }) => {
  const user = await cookies.getSigned('user')
  cookies.setSigned('user', 'ada')
  cookies.set('seen', 'yes')
  return { state, address, user }
})
view('field', ({ request }) => {
  const text = parameter(request, 'text')
  return html`<input ${html`value=${text}`} checked=${false} />${raw('<textarea>')}${text}</textarea>`
})
view('robots', ({ subpath }) => respond('a: "b"\n', { headers: { 'content-type': subpath.join('/') } }))
view('rows', () => ['a', '<'].map((text) => html`<li>${text}</li>`))
view('row', () => ({ row: html`<input checked=${0} value=${0} />` }))
view('small', () => respond(page('small')))
view('refused', ({ subpath }) => Promise.reject(httpError(Number(subpath[0]))))
site.error(418, () => respond(page('No coffee'), { headers: { 'cache-control': 'no-store' } }))
view('dropped', ({ cookies }) => {
  try {
    return [cookies.set('__Host-a', '1', { domain: 'example.org' })]
  } catch (error) {
    return error.message
  }
})
view('document', ({ request }) =>
  request.method !== 'POST'
    ? respond(page('long enough to compress '.repeat(100)), { headers: { etag: '"v1"' } })
    : request.headers.get('if-match'),
)
site.view({ name: 'chosen', accept: 'text/html', prerender: false }, ({ subpath }) => {
  throw subpath[0] ? httpError(409) : redirect('/')
})
site.view({ name: 'upload', method: 'POST', bodyLimit: 5000 }, async ({ request }) => (await request.text()).length)
view('forgetful', () => [void Promise.reject(new Error('nobody waits for this'))])
view('huge', () => 'x'.repeat(32 * 2 ** 20))
view('events', ({ request }) => {
  request.signal.addEventListener('abort', () => log('aborted'))
  const events = new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from('data: a\n\n')) })
  return new Response(events, { headers: { 'content-type': 'text/event-stream' } })
})

// The test decides when these go on, and asks what they have read.
const waiting = { release: () => {}, read: [] }
view('release', () => [waiting.release()])
view('read', () => waiting.read)
view('held', async ({ request }) => {
  waiting.read = ['arrived']
  if (!request.signal.aborted) await new Promise((resolve) => request.signal.addEventListener('abort', resolve))
  await sleep(Number(parameter(request, 'wait') ?? 20))
  waiting.read = [await request.text().catch((error) => error.status)]
  log('finished')
  return null
})
view('stream', () => page(html`the start${new Promise((resolve) => (waiting.release = () => resolve('the rest')))}`))
