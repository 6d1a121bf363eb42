import { execFileSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import fc from 'fast-check'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { createSite, has, html } from '../index.ts'
import { folder, isFile, isFolder, serveFolders, toNodeHandler } from '../node.ts'
import { definitionOf, host } from '../site/definition.ts'
import { prerender } from '../static/prerender.ts'
import { get, listen, status, text } from '../testing/http.ts'
import { listFiles } from './list.ts'

const top = mkdtempSync(join(tmpdir(), 'walker-'))
const dir = join(top, 'wiki')
afterAll(() => rmSync(top, { recursive: true }))
for (const [name, content] of Object.entries({
  NOTES: 'SECRET',
  'wiki-private/a.txt': 'SECRET',
  'wiki/.env': 'SECRET',
  'wiki/.git/config': 'SECRET',
  'wiki/staff/pay': 'SECRET',
  'wiki/staff/deep/plan.md': 'SECRET',
  'wiki/open/a.txt': 'open',
  'wiki/open/é #.md': '\ufeffaccent',
  'wiki/open/page.html': '<!doctype html>page',
  'wiki/open/LICENSE': 'free',
  'wiki/open/empty.txt': '',
  'wiki/open/wide.md': Buffer.from('\ufeffwide', 'utf16le'),
})) {
  mkdirSync(dirname(join(top, name)), { recursive: true })
  writeFileSync(join(top, name), content)
}
const links = {
  out: '../NOTES',
  up: '..',
  sibling: '../wiki-private',
  env: '.env',
  git: '.git',
  broken: 'nowhere',
  itself: 'itself',
  pay: 'staff/pay',
  'open/back': '..',
  'open/side': '../staff/deep',
  'open/b.txt': 'a.txt',
  'staff/open': '../open',
}
for (const [name, target] of Object.entries(links)) symlinkSync(target, join(dir, name))
if (process.platform !== 'win32') execFileSync('mkfifo', [join(dir, 'pipe')])

const staffOnly = [
  ['allow', 'staff', 'read'],
  ['deny', '*', '*'],
]
const asStaff = { headers: { user: 'staff' } }
function wiki(options) {
  const site = createSite({ root: folder(dir), principals: (_, { header }) => [header('user')], ...options })
  return serveFolders(site)
    .access(isFolder.has('relativePath', 'staff'), () => staffOnly)
    .view(
      { context: isFile.has('extension', '.md') },
      async ({ context }) => html`<!doctype html>${await context.text()}`,
    )
}

test('no path reads outside the folder, or passes an access list', async () => {
  const onError = vi.fn()
  const { ask } = await listen(toNodeHandler(wiki({ onError })))
  const names = [
    ...Object.keys(links).map((name) => name.split('/').at(-1)),
    'staff',
    'STAFF',
    'staff.',
    'deep',
    'plan.md',
  ]
  const name = fc.constantFrom(
    ...names,
    'a.txt',
    'NOTES',
    '.env',
    '.git',
    'config',
    'pipe',
    '@@',
    'wiki',
    'wiki-private',
  )
  const odd = fc.constantFrom(
    '..',
    '.',
    '%2e%2e',
    '%252e%252e',
    '%00',
    '%c0%ae',
    '',
    encodeURIComponent(top),
    'a'.repeat(300),
  )
  const separator = fc.constantFrom('/', '/', '/', '/', '%2F', '%5C', '\\', '//', '%252F')
  const step = fc.tuple(separator, fc.oneof({ arbitrary: name, weight: 4 }, odd))
  const statuses = new Set()
  const property = fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 4 }), async (steps) => {
    const answer = await ask(`/${steps.flat().join('')}`)
    statuses.add(answer.status)
    expect(answer.text).not.toContain('SECRET')
  })
  await fc.assert(property, {
    seed: 15,
    numRuns: 2500,
    examples: [[[['/', 'open/a.txt']]], [[['/', 'open/side/plan.md']]]],
  })
  expect(onError).not.toHaveBeenCalled()
  expect([...statuses].sort()).toEqual([200, 400, 403, 404])
})

test.each([
  ['/open/a.txt', 200, 200],
  ['/open/b.txt', 200, 200],
  ['/staff/pay', 403, 200],
  ['/staff/deep/plan.md', 403, 200],
  ['/pay', 403, 200],
  ['/open/side/plan.md', 403, 200],
  ['/staff/open/a.txt', 403, 403],
  ...[
    '/staff%2Fpay',
    '/staff%5Cpay',
    '/out',
    '/up/NOTES',
    '/sibling/a.txt',
    '/env',
    '/git/config',
    '/.env',
    '/pipe',
    '/open/back/pay',
    '/open',
  ].map((path) => [path, 404, 404]),
])('%s gives a visitor %i, and staff %i', async (path, ...expected) => {
  expect([await status(wiki(), path), await status(wiki(), path, asStaff)]).toEqual(expected)
})

test("the site's permission holds for files, unless serveFolders() is given another", async () => {
  expect(await status(wiki({ permission: 'view' }), '/open/a.txt')).toBe(403)
  const site = serveFolders(createSite({ root: folder(dir), permission: 'view' }), { permission: false })
  expect(await status(site, '/open/a.txt')).toBe(200)
})

test('a file is sent as it is, with its type, and a view of any guard goes before that', async () => {
  const site = wiki()
    .view({}, () => 'anything')
    .view({ context: (each) => each.name === 'LICENSE' }, () => 'mine')
    .view({ context: isFile, name: 'raw' }, ({ context, request }) => context.respond(request))
  host(site, 'site.js', { base: '/', head: '<link>', buildId: 'a' })
  const page = await get(site, '/open/page.html')
  expect([await page.text(), page.headers.get('content-type')]).toEqual([
    '<!doctype html>page',
    'text/html; charset=utf-8',
  ])
  const paths = ['LICENSE', 'LICENSE/raw', 'empty.txt', '%C3%A9%20%23.md', 'wide.md']
  expect(await Promise.all(paths.map((path) => text(site, `/open/${path}`)))).toEqual([
    '"mine"',
    'free',
    '',
    '<!doctype html><link>accent',
    '<!doctype html><link>wide',
  ])
})

test('a listing holds what can be walked to, url() finds each, and JSON tells no path on disk', async () => {
  const site = serveFolders(createSite({ root: { wiki: folder(pathToFileURL(dir)) } }))
    .child([has('wiki'), 'docs'], (root) => root.wiki)
    .view({ context: isFolder }, async ({ context, url }) => (await context.list()).map((entry) => url(entry)))
    .view({ name: 'index.json' }, ({ context }) => context)
  expect(await (await get(site, '/docs')).json()).toEqual(['/docs/open', '/docs/pay', '/docs/staff'])
  const json = await text(site, '/docs/open/a.txt/index.json')
  expect(JSON.parse(json)).toMatchObject({ name: 'a.txt', relativePath: 'open/a.txt', size: 4, type: 'text/plain' })
  expect(json).not.toContain(top)
})

describe('a large file', () => {
  const big = join(top, 'big')
  mkdirSync(big)
  const fresh = () => writeFileSync(join(big, 'film.mp4'), Buffer.alloc(2 ** 20))
  const site = serveFolders(createSite({ root: folder(big), onError() {} }))

  test('that shrinks while it is sent is not taken for whole', async () => {
    fresh()
    const reader = (await get(site, '/film.mp4')).body.getReader()
    expect((await reader.read()).value.length).toBeLessThan(2 ** 20)
    truncateSync(join(big, 'film.mp4'), 10)
    await expect(reader.read()).rejects.toThrow('changed while it was being sent')
  })

  test.runIf(existsSync('/proc/self/fd'))('is not left open by HEAD, a 304 or a reader that stops', async () => {
    fresh()
    const before = readdirSync('/proc/self/fd').length
    for (let round = 0; round < 20; round++) {
      const etag = (await get(site, '/film.mp4', { method: 'HEAD' })).headers.get('etag')
      expect(await status(site, '/film.mp4', { headers: { 'if-none-match': etag } })).toBe(304)
      const reader = (await get(site, '/film.mp4')).body.getReader()
      await reader.read()
      await reader.cancel()
    }
    expect(readdirSync('/proc/self/fd').length).toBeLessThan(before + 5)
  })
})

test.each([undefined, 'always', 'never'])(
  'the build writes what a visitor may see, with trailingSlash %s',
  async (trailingSlash) => {
    const out = mkdtempSync(join(top, 'out-'))
    const site = createSite({ root: (_, { state }) => state.root, trailingSlash })
      .use(({ state }, next) => Object.assign(state, { root: folder(dir) }) && next())
      .access(isFolder.has('name', 'staff'), () => staffOnly)
      .view({ context: isFolder }, ({ context, url }) => html`<!doctype html><a href="${url(context, 'wide.md')}"></a>`)
      .view({ context: isFile.has('name', 'wide.md') }, () => html`<!doctype html>`)
    const { warnings } = await prerender(definitionOf(serveFolders(site), ''), {
      folder: out,
      relative: true,
      limit: 99,
    })
    expect(warnings).toEqual([expect.stringMatching(/^\/: its link to \/wide.md has no page/)])
    const inOpen = ['LICENSE', 'a.txt', 'b.txt', 'empty.txt', 'index.html', 'page.html', 'wide.md/index.html', 'é #.md']
    expect(listFiles(out).sort()).toEqual(['index.html', ...inOpen.map((name) => `open/${name}`)])
    expect(readFileSync(join(out, 'open/LICENSE'), 'utf8')).toBe('free')
    expect(readFileSync(join(out, 'open/index.html'), 'utf8')).toContain('href="./wide.md/"')
  },
)

test('mistakes are named', () => {
  expect(() => folder(join(top, 'NOTES'))).toThrow('NOTES is not a folder')
  expect(() => folder('')).toThrow('Pass the path of a folder')
  expect(() => serveFolders(wiki())).toThrow('called before')
  expect(() => serveFolders(folder(dir))).toThrow('not a site')
})

test('can() tells which entries of a folder a visitor may read', async () => {
  const site = serveFolders(createSite({ root: folder(dir) }))
    .access(isFolder.has('name', 'staff'), () => staffOnly)
    .view({ context: isFolder }, ({ context, can }) =>
      Promise.all(['open', 'staff'].map(async (name) => can('read', await context.child(name)))),
    )
  expect(await text(site, '/')).toBe('[true,false]')
})
