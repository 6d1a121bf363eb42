import fc from 'fast-check'
import { expect, test } from 'vitest'
import { site } from '../../testing/generate.ts'
import { keptBy } from '../../testing/kept.ts'
import { expectVerdicts, page, pruneFiles, tempFolder } from '../../testing/site.ts'

// Names that no reading of the code can find, so that only the browser can have seen them.
const hidden = (name) => `atob('${btoa(name)}')`
const withApp = (body) => page(`${body}<script src="/app.js"></script>`, '<link rel="stylesheet" href="/style.css">')
const plainPages = Object.fromEntries(
  Array.from({ length: 12 }, (_, n) => [`plain/${n}.html`, withApp(`<p id="p${n}">Text ${n}</p>`)]),
)

test('a page is opened if a class, tag, attribute, value, id, folder or data block could steer its code', async () => {
  const { opened, pages } = await expectVerdicts({
    js: `const $ = (selector) => document.querySelector(selector), mark = (name) => document.body.classList.add(name)
      if ($('.special')) mark(${hidden('kw1')})
      if ($(${hidden('.unnamed')})) mark(${hidden('kw2')})
      if ($('video')) mark(${hidden('kw3')})
      if ($('[data-code]')) mark(atob($('[data-code]').dataset.code))
      if ($('#gallery')) mark(${hidden('kw6')})
      if (location.pathname.includes('admin')) mark(${hidden('kw7')})
      if ($('script[type]')) mark(atob(JSON.parse($('script[type]').text)))`,
    files: {
      ...plainPages,
      'index.html': withApp(''),
      'a.html': withApp('<p class="special"></p>'),
      'b.html': withApp('<p class="unnamed"></p>'),
      'c.html': withApp('<video></video>'),
      'd.html': withApp(`<p data-code="${btoa('kw4')}"></p>`),
      'e.html': withApp(`<p data-code="${btoa('kw5')}"></p>`),
      'f.html': withApp('<p id="gallery"></p>'),
      'admin/g.html': withApp('<p></p>'),
      'h.html': withApp(`<script type="application/json">"${btoa('kw8')}"</script>`),
    },
    stays: [1, 2, 3, 4, 5, 6, 7, 8].map((n) => `.kw${n}`),
    goes: ['.never'],
  })
  expect(pages - opened).toBeGreaterThanOrEqual(12)
})

test('a page that has nothing of its own is not opened, unless it is the smallest', async () => {
  const { opened } = await expectVerdicts({
    js: `if (!document.querySelector('.sidebar, .toc')) document.body.className = ${hidden('wide')}`,
    files: {
      'index.html': withApp(''),
      'sidebar.html': withApp('<nav class="sidebar"></nav>'),
      'both.html': withApp('<nav class="sidebar"></nav><nav class="toc"></nav>'),
    },
    stays: ['.wide'],
    goes: ['.never'],
  })
  expect(opened).toBe(2)
})

test('what the code did on an opened page counts on the others, in a large page too', async () => {
  const rows = `<ul>${'<li><b></b></li>'.repeat(400)}<li><i id="last"></i></li></ul>`
  const { opened } = await expectVerdicts({
    js: `document.body.className = ${hidden('ready')}`,
    files: {
      'index.html': withApp('<p></p><ul><li><b></b><i id="a"></i></li></ul>'),
      'long.html': withApp(`<p></p>${rows}`),
    },
    stays: ['.ready #last', 'li:nth-child(401) > i', 'i:not(#a)'],
    goes: ['p #last', '.never'],
  })
  expect(opened).toBe(1)
})

test('a changed stylesheet opens the chosen pages again only if their scripts read styles', async () => {
  const options = { cache: tempFolder() }
  const files = {
    ...Object.fromEntries(
      Array.from({ length: 12 }, (_, n) => [`page-${n}.html`, withApp(`<p data-kind="${n % 4}"></p>`)]),
    ),
    'app.js': `if (getComputedStyle(document.body).order === '2') document.body.className = ${hidden('measured')}`,
  }
  const run = (css) => pruneFiles({ ...files, 'style.css': `${css} .measured{z-index:1}` }, options)
  expect(await run('body{order:0}')).toMatchObject({ opened: 4, css: 'body{order:0}' })
  expect(await run('body{order:2}')).toMatchObject({ opened: 4, css: 'body{order:2}.measured{z-index:1}' })

  files['app.js'] = 'window.ready = true'
  expect(await run('body{order:0}')).toMatchObject({ opened: 4 })
  expect(await run('body{order:1}')).toMatchObject({ opened: 0, css: 'body{order:1}' })
})

test('an id counts on a page that is not opened, and that a visitor can edit', () =>
  expectVerdicts({
    body: '<p contenteditable></p>',
    files: { 'other.html': page('<p contenteditable id="draft"></p>') },
    stays: ['#draft'],
    goes: ['#never'],
  }))

test('a large page is not taken to link what only an element like its sheet does', async () => {
  const head = '<link rel="stylesheet" href="style.css"><link rel="icon" href="icon.svg">'
  const html = page('<p></p>'.repeat(600), head)
  const { sheets } = await pruneFiles({
    'a.html': html,
    'b.html': html,
    'style.css': 'p{order:1}',
    'icon.svg': '<svg/>',
  })
  expect(sheets.map(({ file }) => file)).toEqual(['style.css'])
})

test.each([22, 23])('skipping keeps every rule that opening all pages keeps, seed %i', async (seed) => {
  const samples = fc.sample(site, { seed, numRuns: 25 })
  // The script acts as the page loads, by names that cannot be read from it.
  const steps = samples.slice(0, 3).flatMap(({ actions }) => actions.slice(0, 1))
  const code = steps.map((step) => `try { ${step} } catch {}`).join('\n')
  const files = {
    'app.js': `window.at = (n, all = document.querySelectorAll('main *')) => all[n % all.length]
      Function('state', 'key', ${hidden(code)})(${hidden('on')}, ${hidden('y')})`,
    ...Object.fromEntries(
      samples.map(({ body }, n) => [
        `${n}.html`,
        page(
          `<main>${body.repeat(n % 5 ? 1 : 120)}</main><script src="app.js"></script>`,
          '<link rel="stylesheet" href="all.css">',
        ),
      ]),
    ),
    'all.css': `${samples.map(({ css }) => css).join('\n')} .never{order:1}`,
  }
  const bytes = new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]))
  const generated = { base: '/', files: [...bytes.keys()].sort(), read: (path) => bytes.get(path) }
  const [some, all] = [await keptBy(generated, false), await keptBy(generated, true)]
  expect([some.opened < 10, all.opened]).toEqual([true, 25])
  expect(all.kept.filter((rule) => !some.kept.includes(rule))).toEqual([])
  expect(some.removed).toBeGreaterThan(0)
})
