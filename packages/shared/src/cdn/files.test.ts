import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { sriHashOf } from '../support/hash.ts'
import { readCdnFiles } from './files.ts'

const SHEET = 'https://cdn.jsdelivr.net/npm/kit@1.2.3/kit.css'
const CSS = 'p{order:1}'
const link = (href, more = '') => `<link rel="stylesheet" href="${href}"${more}>`
const send = (type, body) => (_request, response) => response.writeHead(200, { 'content-type': type }).end(body)
const redirect = (location) => (_request, response) => response.writeHead(302, { location }).end()
const byEnding = (request, response) =>
  send(request.url.includes('.css') ? 'text/css' : 'text/javascript', CSS)(request, response)

afterEach(() => vi.unstubAllEnvs())

async function startMirror(answer = byEnding) {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(request)
    answer(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const close = () => server.close().closeAllConnections()
  onTestFinished(close)
  vi.stubEnv('UNLADEN_MIRROR', `http://127.0.0.1:${server.address().port}`)
  vi.stubEnv('UNLADEN_OFFLINE', '')
  return { requests, close, paths: () => requests.map(({ url }) => url).sort() }
}

function read(files, options) {
  const all = typeof files === 'string' ? { 'index.html': files } : files
  const site = { base: '/', files: Object.keys(all), read: (path) => Buffer.from(all[path]) }
  return readCdnFiles(site, { offline: false, ...options })
}

function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'unladen-cdn-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

test('it asks once for each versioned file on a listed host, with a plain GET', async () => {
  const mirror = await startMirror()
  const { files, note } = await read({
    'a.html': `${link(SHEET)}<SCRIPT SRC=//code.jquery.com/jquery-3.7.1.js></SCRIPT>
      <script src='http://unpkg.com/kit@2?a&amp;b'></script>${link('https://unpkg.com/kit/kit.css', ` integrity="${sriHashOf(CSS)}"`)}`,
    'b.html': link(SHEET),
    'a.css': '@import url(https://unpkg.com/grid@1/grid.css);',
  })
  expect(mirror.paths()).toEqual([
    '/cdn.jsdelivr.net/npm/kit@1.2.3/kit.css',
    '/code.jquery.com/jquery-3.7.1.js',
    '/unpkg.com/grid@1/grid.css',
    '/unpkg.com/kit/kit.css',
    '/unpkg.com/kit@2?a&b',
  ])
  expect([files.size, String(files.get(SHEET).bytes), note]).toEqual([5, CSS, undefined])
  expect(
    mirror.requests.filter(({ method, headers }) => method !== 'GET' || headers.cookie || headers.referer),
  ).toEqual([])
})

test.for([
  ['no version', link('https://unpkg.com/kit@latest/kit.css')],
  ['another host', link('https://cdn.example/kit@1.2.3/kit.css') + link('https://unpkg.com.example/kit@1/kit.css')],
  ['another port', link('https://unpkg.com:8443/kit@1/kit.css')],
  ['a password', link('https://me:secret@unpkg.com/kit@1/kit.css') + '<a href="//unpkg.com">'],
  ['a comment', `<!-- ${link(SHEET)} -->`],
  ['a link that is no stylesheet', `<link rel="icon" href="${SHEET}">`],
])('it asks for nothing with %s', async ([, html]) => {
  const mirror = await startMirror()
  expect([await read(html), mirror.paths()]).toEqual([{ files: new Map() }, []])
})

test('it asks for nothing offline, or of a host that is ignored', async () => {
  const mirror = await startMirror()
  await read(link(SHEET), { offline: true })
  await read(link(SHEET), { isIgnored: () => true })
  vi.stubEnv('UNLADEN_OFFLINE', '1')
  await read(link(SHEET))
  expect(mirror.paths()).toEqual([])
})

test('it follows imports, and redirects within the list', async () => {
  const answers = {
    '/unpkg.com/kit@1/a.css': redirect('/kit@1.0.0/a.css'),
    '/unpkg.com/kit@1.0.0/a.css': send('text/css', '@import "b.css";'),
    '/unpkg.com/kit@1/b.css': send('text/css', '@import "a.css";'),
  }
  await startMirror((request, response) => answers[request.url](request, response))
  const { files } = await read(link('https://unpkg.com/kit@1/a.css'))
  expect([...files.keys()]).toEqual(['https://unpkg.com/kit@1/a.css', 'https://unpkg.com/kit@1/b.css'])
})

test.for([
  ['does not answer', () => {}, 'it took too long'],
  ['answers 404', (_request, response) => response.writeHead(404).end(), 'the server answered 404'],
  ['answers HTML', send('text/html', '<p>Log in</p>'), 'the answer is not a stylesheet'],
  ['answers too much', send('text/css', ' '.repeat(6_000_000)), 'it is larger than 5 MB'],
  ['answers another file', send('text/css', 'p{order:2}'), 'it does not match its `integrity`'],
  ['redirects off the list', redirect('https://cdn.example/npm/kit@1/kit.css'), 'a host that is not on the list'],
  ['redirects to another folder', redirect('/kit@1/kit.css'), 'it redirects to another folder'],
  ['redirects in a circle', redirect('kit.css'), 'it redirects too often'],
])('if the CDN %s, one note says so', async ([, answer, cause]) => {
  const mirror = await startMirror(answer)
  const integrity = ` integrity="${sriHashOf('p{order:2}')} ${sriHashOf(CSS, 'sha384')}"`
  const { files, note } = await read(link(SHEET, integrity) + link(SHEET.replace('kit.css', 'more.css'), integrity))
  expect(files.size).toBe(0)
  for (const part of [SHEET, cause, '1 more', '--offline']) expect(note).toContain(part)
  expect(mirror.paths().filter((path) => !path.startsWith('/cdn.jsdelivr.net/'))).toEqual([])
})

test('a cached file is there when the CDN is down, and another is not', async () => {
  const [mirror, cacheFolder] = [await startMirror(), tempFolder()]
  await read(link(SHEET), { cacheFolder })
  mirror.close()
  const { files, note } = await read(link(SHEET) + link('https://unpkg.com/kit@1/kit.css'), { cacheFolder })
  expect([[...files.keys()], note]).toEqual([[SHEET], expect.stringContaining('https://unpkg.com/kit@1/kit.css')])
})

test('a build waits only once for a CDN that does not answer', async () => {
  const [mirror, cacheFolder] = [await startMirror(() => {}), tempFolder()]
  const notes = [(await read(link(SHEET), { cacheFolder })).note, (await read(link(SHEET), { cacheFolder })).note]
  expect([mirror.requests.length, notes[1]]).toEqual([1, notes[0]])
})
