import { createHash } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { run } from '../pipeline/run.ts'
import { listPages } from '../site/pages.ts'
import { Resources } from '../site/resources.ts'
import { resolveOptions } from '../support/options.ts'
import { UNUSED } from '../testing/guarded-site.ts'
import { page, PLAIN, pruneFiles, tempFolder } from '../testing/site.ts'
import { measureFirstVisit } from './first-visit.ts'
import { findStillBlocking } from './still-blocking.ts'
import { printSummary } from './terminal.ts'

const gzip = (...texts) => texts.reduce((sum, text) => sum + gzipSync(text).length, 0)
/** Rules that gzip cannot shrink to nothing. */
const rules = (count) =>
  Array.from({ length: count }, (_, index) => `.x${createHash('md5').update(`${index}`).digest('hex')}{order:1}`).join(
    '',
  )
const siteOf = (files) => ({
  base: '/',
  files: Object.keys(files).sort(),
  read: (path) => (path in files ? Buffer.from(files[path]) : undefined),
})

function measure(files, edits = {}) {
  const settings = resolveOptions({})
  const original = siteOf(files)
  const pages = listPages(new Resources(original, settings), settings)
  return measureFirstVisit(pages, {
    original,
    written: siteOf({ ...files, ...edits }),
    edited: new Map(Object.entries(edits).map(([path, text]) => [path, Buffer.from(text)])),
  })
}

const FILES = {
  'a.css': rules(3),
  'css/b.css': `@import "c.css";${rules(5)}`,
  'css/c.css': `@import url(b.css);${rules(8)}`,
  'app.js': 'let app',
}
const link = (more = '', href = 'a.css') => `<link rel="stylesheet" href="${href}" ${more}>`

test.each([
  [link(), 1, ['a.css']],
  [link() + link('', './a.css#again'), 1, ['a.css']],
  ['<LINK REL="preload StyleSheet" as=style HREF=a.css>', 1, ['a.css']],
  [`<link rel="preload" as="style" href="a.css">${link()}`, 1, ['a.css']],
  ['<link rel="preload" as="style" href="a.css">', 0, ['a.css']],
  [link('media="print"'), 0, ['a.css']],
  [link('media="not all"'), 0, ['a.css']],
  [link('media="only screen and (min-width: 40em)"'), 1, ['a.css']],
  [link('media="print, (color)"'), 1, ['a.css']],
  [link('media="not print"'), 1, ['a.css']],
  ['<link rel="alternate stylesheet" title="Dark" href="a.css">', 0, ['a.css']],
  [link('disabled'), 0, []],
  [`<noscript>${link()}</noscript><template>${link()}</template><!-- ${link()} -->`, 0, []],
  [`<script>'${link()}'</script>`, 0, []],
  [`</head><body>${link()}`, 0, ['a.css']],
  [link('', 'css/b.css'), 2, ['css/b.css', 'css/c.css']],
  [link('media=print', 'css/b.css'), 0, ['css/b.css', 'css/c.css']],
  [`<base href="/css/">${link('', 'c.css')}`, 2, ['css/b.css', 'css/c.css']],
  ['<style>@import "a.css";</style>', 1, ['a.css']],
  [link('', 'https://fonts.example/css') + link('', 'missing.css') + link('', 'data:text/css,a{}'), 2, []],
  ['<script src="app.js"></script>', 1, []],
  ['<script src="app.js" defer></script><script src="app.js" type="module"></script>', 0, []],
  ['<script src="app.js" async blocking="render"></script>', 1, []],
  ['<script src="app.js" nomodule></script><script src="app.js" type="text/plain"></script>', 0, []],
])('%s has %i render-blocking requests', (head, blocking, loaded) => {
  const html = page('<p>Emma', `<style></style>${head}`)
  expect(measure({ ...FILES, 'index.html': html }).typical).toMatchObject({
    blockingBefore: blocking,
    gzipBefore: gzip(html, ...loaded.map((path) => FILES[path])),
  })
})

test('counts inlined CSS and the scripts that were added', () => {
  const before = page('<script src="app.js"></script>', link())
  const tags = `<style>${rules(2)}</style>${link('media=print')}<script async src="added.js"></script>`
  const edits = { 'index.html': before.replace(link(), tags), 'a.css': rules(2), 'added.js': 'let added' }
  expect(measure({ ...FILES, 'index.html': before }, { ...edits, 'full.css': rules(3) }).worst).toEqual({
    page: 'index.html',
    gzipBefore: gzip(before, FILES['a.css']),
    gzipAfter: gzip(...Object.values(edits)),
    blockingBefore: 1,
    blockingAfter: 0,
  })
})

test.each([5, 2001])('finds the median and the worst of %i pages, and passes over those without CSS', (count) => {
  const text = `<p>${'It is a truth universally acknowledged. '.repeat(50)}`
  const files = {
    'redirect.html': page('', ''),
    'large.css': rules(400),
    'medium.css': rules(200),
    'small.css': rules(20),
  }
  const [half, sheets] = [count >> 1, ['small.css', 'medium.css', 'large.css']]
  for (let index = 0; index < count; index++)
    files[`${index}.html`] = page(text, link('', sheets[Math.sign(index - half) + 1]))
  const edits = Object.fromEntries(sheets.map((path) => [path, rules(10)]))
  edits['1.html'] = files['1.html'].replace('<link', `<style>${rules(40)}</style>$&`)

  const { typical, worst } = measure(files, edits)
  expect(typical).toMatchObject({ page: `${half}.html`, gzipBefore: gzip(files[`${half}.html`], rules(200)) })
  expect(worst).toMatchObject({ page: '1.html', gzipAfter: gzip(edits['1.html'], rules(10)) })
  expect(worst.gzipAfter).toBeGreaterThan(worst.gzipBefore)
})

test('has nothing to say of a site without CSS', () => {
  expect(measure({ 'index.html': page('', '') })).toBeUndefined()
})

const SITE = { 'index.html': page('<p class="a">Emma'), 'style.css': `.a{color:red}${UNUSED}` }

test('a run gives the figures of the files that it writes, and a dry run the same', async () => {
  const options = { guard: true, inline: true }
  const { firstVisit, after, guard, sheets } = await pruneFiles(SITE, options)
  const scripts = Object.keys(after).filter((path) => path.endsWith('.js'))
  expect(scripts).toContain(guard.file)
  expect(firstVisit.typical).toEqual({
    page: 'index.html',
    gzipBefore: gzip(...Object.values(SITE)),
    gzipAfter: gzip(...['index.html', sheets[0].file, ...scripts].map((path) => after[path])),
    blockingBefore: 1,
    blockingAfter: 0,
  })
  expect((await pruneFiles(SITE, { mode: 'report' })).firstVisit).toEqual((await pruneFiles(SITE)).firstVisit)
})

test('a stylesheet that gets a new hash is followed, and a renamed script is not counted as new', async () => {
  const html = page('<p class="a">Emma<script src="app-bbbbbbbb.js"></script>', link('', 'style-aaaaaaaa.css'))
  const files = {
    'index.html': html,
    'style-aaaaaaaa.css': SITE['style.css'],
    'app-bbbbbbbb.js': '"style-aaaaaaaa.css"',
  }
  const hashes = new Map([
    ['style-aaaaaaaa.css', 'aaaaaaaa'],
    ['app-bbbbbbbb.js', 'bbbbbbbb'],
  ])
  const { summary, changes } = await run({ ...siteOf(files), hashes }, resolveOptions({ cache: false, ...PLAIN }), {
    root: tempFolder(),
  })
  expect(changes.renames.size).toBe(2)
  expect(summary.firstVisit.typical.gzipAfter).toBe(gzip(changes.contents.get('index.html'), '.a{color:red}'))
})

test('a rule that stays for the script of another page names that script', async () => {
  const files = {
    'index.html': page('<a href="loans.html">Loans</a><a href="staff.html">Staff</a><script src="router.js"></script>'),
    'loans.html': page('<a href="index.html">Home</a><script src="loans.js"></script>', ''),
    'staff.html': page('<a href="index.html">Home</a><script src="staff.js"></script>', ''),
    'router.js':
      'onclick = async ({ target }) => { document.body.innerHTML = await (await fetch(target.href)).text() }',
    'loans.js': `onkeyup = () => document.body.classList.add('overdue')`,
    'staff.js': `onkeyup = () => document.body.classList.add('locked')`,
    'style.css': '.overdue{order:1}.locked{order:2}',
  }
  const { details } = await run(siteOf(files), resolveOptions({ cache: false, ...PLAIN }), {
    root: tempFolder(),
    explains: true,
  })
  expect(details.sheets[0].rules.map(({ script }) => script)).toEqual(['loans.js', 'staff.js'])
})

test('the terminal leads with the first visit, and folds unchanged stylesheets into one line', () => {
  const sheet = (file, bytesAfter, more) => ({
    file,
    bytesBefore: 50_000,
    bytesAfter,
    gzipBefore: 10_000,
    gzipAfter: bytesAfter / 5,
    ...more,
  })
  const summary = {
    firstVisit: {
      typical: { page: 'about.html', gzipBefore: 52_000, gzipAfter: 48_000, blockingBefore: 5, blockingAfter: 0 },
      worst: { page: '404.html', gzipBefore: 9000, gzipAfter: 10_800, blockingBefore: 1, blockingAfter: 1 },
    },
    pages: 3,
    opened: 2,
    sheets: [
      ...['a.css', 'b.css', 'c.css'].map((file) => sheet(file, 50_000)),
      sheet('site.css', 5000, { watched: 12 }),
      sheet('print.css', 50_000, { note: 'it is excluded' }),
      sheet('tiny.css', 50_000, { note: 'it would not pay' }),
    ],
    criticalCss: { pages: 2, onRequest: true },
    unlinked: [],
    warnings: [],
    notes: ['tiny.css: not pruned, as it would not pay.'],
    guard: { file: 'guard.js', bytes: 4000, gzip: 2000 },
  }
  const printed = []
  printSummary(summary, resolveOptions({}), { info: (text) => printed.push(...text.split('\n')) })
  expect(printed).toEqual([
    '[unladen:css] Pruned 1 stylesheet for 3 pages (2 opened in the browser)',
    '  First visit                HTML and CSS, gzipped     Render-blocking requests',
    '  Typical page: about.html   52.0 kB → 48.0 kB  −8%    5 → 0',
    '  Worst page: 404.html        9.0 kB → 10.8 kB  +20%   1 → 1',
    '',
    '  Critical CSS is inlined into 2 pages, and into pages as they are rendered on request.',
    '  site.css  50.0 kB → 5.0 kB  gzip 10.0 kB → 1.0 kB  −90%, 12 names watched',
    '  guard.js      0 B → 4.0 kB  gzip     0 B → 2.0 kB  the guard',
    '  5 stylesheets unchanged, 50.0 kB gzipped: a.css, b.css and 1 more (nothing to remove); print.css (it is excluded); tiny.css',
    '[unladen:css] tiny.css: not pruned, as it would not pay.',
  ])
})

test('a script in a conditional comment is not listed as blocking', () => {
  const site = siteOf({
    ...FILES,
    'index.html': page('Emma', `${link()}<!--[if IE]><script src="app.js"></script><![endif]-->`),
  })
  const settings = resolveOptions({})
  const blocking = findStillBlocking(listPages(new Resources(site, settings), settings), site)
  expect(blocking.map(({ file }) => file)).toEqual(['a.css'])
})
