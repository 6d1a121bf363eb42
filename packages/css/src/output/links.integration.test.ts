// One file under several names, and links that lead out of the site.
import { spawnSync } from 'node:child_process'
import { lstatSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CLI, integrityOf } from '../testing/builds.ts'
import { ordersIn, page, pruneFiles, tempFolder } from '../testing/site.ts'

const CSS = '.a{order:1}.b{order:2}.gone{order:3}'
const PRUNED = '.a{order:1}.b{order:2}'
const using = (name, href, more = '') =>
  page(`<p class="${name}"></p>`, `<link rel="stylesheet" href="${href}" ${more}>`)

function workspace(files, links) {
  const cwd = tempFolder(files)
  for (const [link, target] of Object.entries(links)) symlinkSync(target, join(cwd, link))
  return {
    prune: (...args) =>
      spawnSync(process.execPath, [CLI, 'prune', 'dist', '--no-cache', '--no-guard', '--no-inline', ...args], {
        cwd,
        encoding: 'utf8',
      }),
    read: (path) => readFileSync(join(cwd, path), 'utf8'),
    isLink: (path) => lstatSync(join(cwd, path)).isSymbolicLink(),
  }
}

test('every spelling of a URL leads to the same sheet', async () => {
  const hrefs = ['css/style.css', './/css//style.css', 'css%2Fstyle.css', 'CSS/Style.css', 'x%2F..%2Fcss/style.css?v=1']
  const pages = Object.fromEntries(hrefs.map((href, index) => [`${index}.html`, using(`c${index}`, href)]))
  const css = [...hrefs, 'unused'].map((_href, index) => `.c${index}{order:${index}}`).join('')
  const { text, sheets } = await pruneFiles({ ...pages, 'css/style.css': css })
  expect(ordersIn(text('css/style.css'))).toEqual([0, 1, 2, 3, 4])
  expect(sheets).toHaveLength(1)
})

test('a sheet under several names is judged by the pages of all, in place and in a copy', () => {
  // Hugo writes a `+` so.
  const integrity = `integrity="${integrityOf(CSS).replace(/(?<=-)./, (first) => `&#${first.charCodeAt(0)};`)}"`
  const site = workspace(
    {
      'dist/v2/style.css': `${CSS}`,
      'dist/v2/index.html': using('a', 'style.css', integrity).replace('</head>', '<style>.no{order:4}</style>$&'),
      'dist/b.html': using('b', 'self/current.css', integrity),
    },
    { 'dist/latest': 'v2', 'dist/current.css': 'latest/style.css', 'dist/self': '.', 'dist/up': '..', 'dist/o': 'o' },
  )
  expect(site.prune('--out', 'lean').status).toBe(0)
  expect(site.prune()).toMatchObject({ status: 0, stderr: expect.not.stringContaining('whole') })
  for (const folder of ['lean', 'dist']) {
    for (const path of ['v2/style.css', 'latest/style.css', 'current.css'])
      expect(site.read(`${folder}/${path}`)).toBe(PRUNED)
    for (const path of ['v2/index.html', 'latest/index.html', 'b.html']) {
      expect(site.read(`${folder}/${path}`)).toContain(`integrity="${integrityOf(PRUNED)}"`)
      expect(site.read(`${folder}/${path}`)).not.toContain('.no')
    }
  }
  expect(['dist/latest', 'dist/current.css'].map(site.isLink)).toEqual([true, true])
  expect(() => site.read('lean/up/dist/b.html')).toThrow('ENOENT')
})

test('nothing outside the folder is written', () => {
  const sources = {
    'src/css/style.css': CSS,
    'src/single.css': `${CSS} `,
    'src/docs/index.html': using('a', '../pinned.css', `integrity="${integrityOf(`${CSS}\n`)}"`),
  }
  const links = ['css/style.css', 'single.css', 'up/src/single.css'].map((href) => `<link rel=stylesheet href=${href}>`)
  const site = workspace(
    {
      ...sources,
      'dist/index.html': page('<p class="a b"></p>', links.join('')),
      'dist/pinned.css': `${CSS}\n`,
      'out/x': '',
    },
    {
      'dist/css': '../src/css',
      'dist/docs': '../src/docs',
      'dist/single.css': '../src/single.css',
      'dist/up': '..',
      'out/css': '../src/css',
    },
  )
  expect(site.prune('--out', 'out')).toMatchObject({ status: 1, stderr: expect.stringContaining('a link leads from') })
  expect(site.prune()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/css\/style.css, pinned.css: .*--out/),
  })
  for (const [path, content] of Object.entries(sources)) expect(site.read(path)).toBe(content)
  expect(['dist/single.css', 'dist/pinned.css'].map((path) => ordersIn(site.read(path)))).toEqual([
    [1, 2],
    [1, 2, 3],
  ])
})
