import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createSite, has, html as markup, httpError, redirect } from '../index.ts'
import { definitionOf } from '../site/definition.ts'
import { node, treeSite } from '../testing/tree.ts'
import { prerender } from './prerender.ts'
import { samplePages } from './sample.ts'

const pagesOf = (root, options) => treeSite(root, [], options).view({}, ({ context }) => markup`${context.id}`)

const samplePaths = async (site) => (await samplePages(site)).map(({ path }) => path)

function output() {
  const parent = mkdtempSync(join(tmpdir(), 'walker-'))
  onTestFinished(() => rmSync(parent, { recursive: true }))
  const folder = join(parent, 'out')
  mkdirSync(folder)
  writeFileSync(join(folder, 'a.css'), 'mine')
  return {
    write: (site, options) => prerender(definitionOf(site, ''), { folder, relative: false, limit: 5000, ...options }),
    // From the parent, so that a file written outside the folder would show.
    files: () =>
      globSync('**', { cwd: parent, dot: true })
        .map((file) => file.replace('out/', ''))
        .sort(),
    read: (file) => readFileSync(join(folder, file), 'utf8'),
  }
}

test('writes each view of each object, the 404 page and redirects, without the base', async () => {
  const site = pagesOf(node('root', { 'é b': node('child', { edit: node('hider') }) }), { base: '/app/' })
    .view({ name: 'index.json', context: has('id', 'child') }, ({ context }) => [context.id])
    .view({ name: 'edit', context: has('id', 'child') }, () => markup`hidden ${Promise.resolve('view')}`)
    .view({ name: 'old', context: has('id', 'root') }, ({ url, root }) => redirect(url(root)))
    .view({ name: 'save', method: 'POST' }, () => 'no')
    .view({ name: 'search', prerender: false }, () => Promise.reject(new Error('called')))
    .view(
      { name: 'events' },
      () => new Response(new ReadableStream(), { headers: { 'content-type': 'text/event-stream' } }),
    )
    .error(404, () => markup`lost`)
  const out = output()
  await out.write(site)
  expect(Object.fromEntries(out.files().map((file) => [file, out.read(file)]))).toEqual({
    '404.html': 'lost',
    'a.css': 'mine',
    'index.html': 'root',
    'old/index.html': expect.stringContaining('content="0; /app/"'),
    'é b/index.html': 'child',
    'é b/index.json': '["child"]',
    'é b/edit/index.html': 'hider',
    'é b/@@edit/index.html': 'hidden view',
  })
})

test('a view that a page links with @@ is written under that name too', async () => {
  const site = treeSite(node('root'), [])
    .view({}, ({ url, root }) => markup`<a href="${url(root, { view: 'about' })}">`)
    .view({ name: 'about' }, () => markup`about`)
  const out = output()
  await out.write(site)
  expect(out.files()).toEqual(['@@about/index.html', 'a.css', 'about/index.html', 'index.html'])
})

test('leaves out what an anonymous visitor may not see', async () => {
  const root = node('root', { open: node('open'), vault: node('vault', { deep: node('deep') }) })
  const site = pagesOf(root, { permission: 'read' })
    .access(has('id', 'root'), () => [['allow', '*', 'read']])
    .access(has('id', 'vault'), () => [['deny', '*', '*']])
    .child([has('id', 'root'), 'members'], () => Promise.reject(httpError(401)))
  const out = output()
  await out.write(site)
  expect(out.files()).toEqual(['a.css', 'index.html', 'open/index.html'])
})

test('never writes outside the folder or over a file, and says what it left out', async () => {
  const names = ['..', '.', '', '../escape', 'a/../../escape', '..\\escape', '/abs', 'nul\0', 'x'.repeat(300), 'a.css']
  const out = output()
  const { warnings } = await out.write(
    pagesOf(node('root', Object.fromEntries(names.map((name) => [name, node(name)])))),
  )
  expect(out.files()).toEqual(['a.css', 'index.html'])
  expect(out.read('a.css')).toBe('mine')
  expect(warnings).toHaveLength(names.length)
})

test('a view that fails names its page, and leaves the folder as it was', async () => {
  const kids = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [index, node(index)]))
  const site = pagesOf(node('root', kids)).view({ context: has('id', 29) }, () => markup`a${Promise.reject('lost')}`)
  const out = output()
  await expect(out.write(site)).rejects.toThrow('[unladen:walker] /29: prerendering failed: lost.')
  expect(out.files()).toEqual(['a.css'])
})

describe('cycles', () => {
  test('a way back becomes a redirect, while an object in two places is written in both', async () => {
    const shared = node('shared', { leaf: node('leaf') })
    const root = node('root', { a: shared, b: shared })
    shared.kids.home = root
    const out = output()
    await out.write(pagesOf(root))
    expect(out.files()).toHaveLength(8)
    expect(out.read('b/leaf/index.html')).toBe('leaf')
    expect(out.read('a/home/index.html')).toContain('content="0; /"')
  })

  const web = (options) =>
    createSite({ root: { id: 0 }, ...options })
      .child(null, (_, name) => (/^\d$/.test(name) ? { id: Number(name) } : undefined))
      .children(null, () => [0, 1, 2, 3, 4, 5, 6, 7])
      .view({}, () => markup`page`)

  test('a web in which all link to all is finite, given a way to tell its objects apart', async () => {
    const { files } = await output().write(web({ identify: ({ id }) => id }))
    expect(files.length).toBeLessThan(1000)
    await expect(output().write(web())).rejects.toThrow('give createSite() `identify`')
  })

  test('a chain without end stops where URLs do', async () => {
    const site = createSite({ root: {} })
      .child(null, () => ({}))
      .children(null, () => ['a'])
      .view({}, () => markup`x`)
    const { files, warnings } = await output().write(site)
    expect([files.length, warnings.length]).toEqual([129, 1])
  })
})

test('for a relative base, links lead from the page', async () => {
  const links = markup`<link href=/a.css><a href="/"></a><a href="/a?x&amp;y#z"></a><a href="//cdn/x"></a>
<img srcset="/a.css 1x, /b.png 2x" data-src="/a.css" title="/a" style="background: url(/a.css)"><p>/a.css`
  const out = output()
  await out.write(
    treeSite(node('root', { a: node('a', { b: node('b') }) }), []).view({}, () => links),
    { relative: true },
  )
  expect(out.read('a/b/index.html'))
    .toBe(`<link href="../../a.css"><a href="../../"></a><a href="../?x&amp;y#z"></a><a href="//cdn/x"></a>
<img srcset="../../a.css 1x, ../../b.png 2x" data-src="../../a.css" title="/a" style="background: url(../../a.css)"><p>/a.css`)
  expect(out.read('index.html')).toContain('<link href="./a.css"><a href="./"></a><a href="./a/?x&amp;y#z">')
})

describe('the pages offered to css', () => {
  test('are all the HTML pages of a small site that a visitor can open, and any that fails', async () => {
    const site = pagesOf(node('root', { a: node('a'), b: node('b') }), { base: '/app/' })
      .view({ name: 'index.json' }, () => [])
      .view({ name: 'edit', permission: 'edit' }, () => markup`x`)
      .view({ name: 'broken' }, () => Promise.reject(new Error('lost')))
    expect((await samplePaths(definitionOf(site, ''))).sort()).toEqual(['/app/', '/app/a', '/app/b', '/app/broken'])
  })

  test('in a tree of a billion, are few, yet show each kind of context, each view and each class', async () => {
    const level = (depth, name) => ({ depth, name, [`level${depth}`]: true })
    const site = createSite({ root: level(0) })
      .child(null, ({ depth }, name) => (depth < 3 && /^\d+$/.test(name) ? level(depth + 1, name) : undefined))
      .children(null, ({ depth }) => (depth < 3 ? Array(1000).keys() : []))
      .view({}, ({ context }) => markup`<p class="${context.depth === 1 && context.name === '77' ? 'rare' : 'usual'}">`)
      .view({ name: 'print', context: has('level3') }, () => markup`print`)
    const pages = await samplePaths(definitionOf(site, ''))
    expect(pages).toEqual(expect.arrayContaining(['/', '/0', '/0/0', '/0/0/0', '/0/0/0/print', '/77']))
    expect(pages.length).toBeLessThan(20)
  })
})

describe('links', () => {
  const link = (href) => markup`<a href="${href}"></a>`

  test.each([undefined, 'always', 'never'])('lead to more pages, with trailingSlash %s', async (trailingSlash) => {
    const site = treeSite(node('root'), [], { base: '/app/', trailingSlash })
      .view({}, ({ url, root }) => [
        link(url(root, 'page', 2, { query: { a: 1 } })),
        link('/app/page/9/'),
        link('/other'),
      ])
      .view({ name: 'page' }, ({ url, root, subpath: [number = 1] }) => {
        const next = number < 4 && link(url(root, 'page', Number(number) + 1, { absolute: true }))
        return markup`${number}${next}<img src="${url(root, 'page', 2, { hash: 'a' })}">`
      })
    const out = output()
    const { warnings } = await out.write(site, { origin: 'https://example.org' })
    const pages = ['page/2', 'page/3', 'page/4', 'page/9', 'page'].map((path) => `${path}/index.html`)
    expect([out.files(), warnings]).toEqual([['a.css', 'index.html', ...pages], []])
    expect(out.read('page/3/index.html')).toMatch(/^3<a href="https:\/\/example.org\/app\/page\/4/)
    expect(out.read('page/9/index.html')).toMatch(/^9/)
  })

  test('that give no page are warnings, and a view with `prerender: false` is not called', async () => {
    const targets = [
      '/missing',
      'nearby',
      '/staff',
      '/search/a',
      '/item/broken',
      '/a.css',
      '#top',
      'https://example.org/a',
    ]
    let calls = 0
    const site = treeSite(node('root'), [])
      .view({}, () => targets.map(link))
      .view({ name: 'staff', permission: 'edit' }, () => markup`secret`)
      .view({ name: 'search', prerender: false }, () => markup`${calls++}`)
      .view({ name: 'item' }, ({ subpath }) => (subpath[0] ? Promise.reject(new Error('no row')) : markup`item`))
    expect((await output().write(site)).warnings).toEqual([
      expect.stringMatching(/^\/: its link to \/missing .*status 404/),
      expect.stringMatching(/nearby .*status 404/),
      expect.stringMatching(/staff .*status 403/),
      expect.stringMatching(/search\/a .*`prerender: false`/),
      expect.stringMatching(/item\/broken .*no row/),
    ])
    expect(calls).toBe(0)
  })

  test('that middleware redirects to their other form give the page, and no redirect to itself', async () => {
    const site = treeSite(node('root'), [])
      .use(({ path }, next) => (path === '/page/2' ? redirect('/page/2/') : next()))
      .view({ name: 'page' }, ({ subpath }) => markup`${subpath}${link('/page/2')}`)
    const out = output()
    await out.write(site)
    expect(out.read('page/2/index.html')).toMatch(/^2</)
  })

  test('that have no end stop with a warning', async () => {
    const site = treeSite(node('root'), []).view({ name: 'month' }, ({ url, root, subpath: [month = 0] }) =>
      link(url(root, 'month', Number(month) + 1)),
    )
    const { files, warnings } = await output().write(site, { limit: 100 })
    expect([files.length, warnings]).toEqual([11, [expect.stringMatching(/^\/month\/11: not written/)]])
  })
})

test('without an origin, each page that holds the default one is named in a warning', async () => {
  const site = treeSite(node('root'), [])
    .view({}, () => markup`Run it at http://localhost:3000`)
    .view({ name: 'sitemap.txt' }, ({ url, root }) => new Response(url(root, { absolute: true })))
    .view({ name: 'share' }, ({ request }) => markup`${encodeURIComponent(request.url)}`)
  expect((await output().write(site)).warnings).toEqual([
    expect.stringMatching(/^\/sitemap.txt, \/share: .*Set ORIGIN/),
  ])
})
