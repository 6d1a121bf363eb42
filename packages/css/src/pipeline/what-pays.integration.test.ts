// By default, each step is taken only where it pays, and a note says what was left.
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { noise, UNUSED } from '../testing/guarded-site.ts'
import { filesOf, ordersIn, page, pruneFiles, tempFolder } from '../testing/site.ts'

const link = (href) => `<link rel="stylesheet" href="${href}">`
const criticalOf = (html) =>
  [...html.matchAll(/<style data-unladen data-unladen-critical[^>]*>(.*?)<\/style>/gs)].map(([, css]) => css).join('')

describe('the guard', () => {
  const guard = true
  const TOO_SMALL = 'not pruned, as pruning would save fewer bytes than the guard costs.'

  test('does not ship if no stylesheet saves more than it costs', async () => {
    const files = filesOf({ body: '<p>x</p>', css: `p{order:1} .gone{--noise:"${noise(1000)}"}` })
    const result = await pruneFiles(files, { guard })
    expect(Object.keys(result.after).map((path) => [path, result.text(path)])).toEqual(Object.entries(files))
    expect([result.guard, result.notes]).toEqual([undefined, [`style.css: ${TOO_SMALL}`]])
  })

  test("leaves an empty file for a back end's templates to include", async () => {
    const root = tempFolder({ 'view.ejs': '<p class="used">' })
    const site = { shared: ['style.css'] }
    const { text, guard: shipped } = await pruneFiles(
      { 'style.css': '.used{order:1} .gone{order:2}' },
      { guard, content: 'view.ejs' },
      root,
      site,
    )
    expect([shipped, text('unladen-guard.html').trim(), ordersIn(text('style.css'))]).toEqual([undefined, '', [1, 2]])
  })

  test('prunes although a route fails in the build', async () => {
    const fetch = async ({ url }) =>
      url.endsWith('/orders')
        ? new Response('No database', { status: 500 })
        : new Response(page('<p>x</p>'), { headers: { 'content-type': 'text/html' } })
    const hashes = new Map([['style.css', 'style']])
    const site = { shared: ['style.css'], hashes, server: { pages: ['/', '/orders'], files: [], fetch } }
    const { pruned, notes } = await pruneFiles({ 'style.css': `p{order:1} ${UNUSED}` }, { guard }, undefined, site)
    expect([ordersIn(pruned('style.css')), notes]).toEqual([[1], [expect.stringContaining('the server answered 500')]])
  })

  test('is left out only of the pages where a script can read or switch the stylesheet', async () => {
    const withScript = (code, attribute = '') =>
      page(`<p>x</p><script>${code}</script>`, `<link rel="stylesheet" href="style.css" ${attribute}>`)
    const files = {
      'style.css': `p{order:1} ${UNUSED}`,
      'reads.html': withScript('window.all = () => [...document.styleSheets[0].cssRules]'),
      'counts.html': withScript('window.isLoaded = () => document.styleSheets[0].cssRules.length > 0'),
      'tracks.html': withScript(`window.all = () => document.querySelectorAll('[data-track]')`, 'data-track'),
    }
    const switching = { ...files, 'tracks.html': files['tracks.html'].replace(`]')`, `]')[0].disabled = true`) }
    const guardedIn = async (site) => {
      const { text } = await pruneFiles(site, { guard })
      return Object.keys(site).filter((path) => text(path) !== site[path])
    }
    expect(await guardedIn(files)).toEqual(['counts.html', 'tracks.html'])
    expect(await guardedIn(switching)).toEqual(['counts.html'])
  })

  test('has one note for all scripts on blocked hosts', async () => {
    const body = '<p>x</p><script src="https://a.example/a.js"></script><script src="https://b.example/b.js"></script>'
    const { notes } = await pruneFiles(filesOf({ body, css: `p{order:1} ${UNUSED}` }), { guard })
    expect(notes).toEqual([expect.stringMatching(/a\.js, .*b\.js: .* List a\.example, b\.example in `allowHosts`/)])
  })

  test('makes no page heavier, whichever stylesheets it loads', async () => {
    const files = {
      'index.html': page('<p>x</p>', link('large.css') + link('tiny.css')),
      'about.html': page('<p>x</p><script>void 0</script>', link('modest.css')),
      'bare.html': page('<p>x</p><script>void 0</script>', ''),
      'lazy.html': page(`<p>x</p><script>window.more = () => load('lazy-1a2b3c4d.css')</script>`, ''),
      'large.css': `p{order:1} ${UNUSED}`,
      'lazy-1a2b3c4d.css': `p{order:1} ${UNUSED}`,
      'modest.css': `p{order:1} .gone{--noise:"${noise(1000)}"}`,
      'tiny.css': 'p{order:1} .gone{order:2}',
    }
    const hashes = new Map([['lazy-1a2b3c4d.css', '1a2b3c4d']])
    const { text, pruned, notes, guard: shipped } = await pruneFiles(files, { guard }, undefined, { hashes })
    expect(Object.keys(files).filter((path) => text(path) !== files[path])).toEqual(['index.html'])
    expect(notes).toEqual([
      'lazy-1a2b3c4d.css: not pruned, as the guard would make lazy.html heavier.',
      `modest.css, tiny.css: ${TOO_SMALL}`,
    ])
    const weight = (texts) => texts.reduce((sum, one) => sum + gzipSync(one).length, 0)
    const after = weight([text('index.html'), pruned('large.css'), text(shipped.file)])
    expect(after).toBeLessThan(weight([files['index.html'], files['large.css']]))
  })
})

describe('critical CSS', () => {
  const CSS = 'p{order:1}'
  const STYLE = link('style.css')
  const LARGE = `p{content:"${noise(40_000)}"}`
  /** Compresses well, so it is inlined although it is long. */
  const LONG = 'p{order:1}\n'.repeat(4000)
  const OG = '<meta property="og:title" content="Emma">'
  const ICONS = 'https://fonts.googleapis.com/icon?family=Material+Icons'
  const DATA = `url(data:;base64,${noise(40_000)})`
  const GLYPHS = Array.from({ length: 200 }, (_, index) => `glyph-${index}`)
  const foreign = '<script src="https://cdn.example/slider.js"></script>'

  const LEFT = {
    'a script in the head': [
      page('<p>x</p>', `${STYLE}<script src="../app.js"></script>`),
      CSS,
      'a render-blocking script',
    ],
    'a script before all content': [
      page('<div><SCRIPT SRC=../app.js></SCRIPT><p>x</p></div>'),
      CSS,
      'a render-blocking script',
    ],
    'an empty app shell': [
      page('<div id="app"></div><script type="module" src="../app.js"></script>'),
      CSS,
      'the page is empty until',
    ],
    'too much of it': [page('<p>x</p>'), LARGE, 'cost more time than it saves'],
    'content that is hidden until a script has run': [
      page('<p><i>x</i></p><script src="../app.js"></script>'),
      'p{opacity:0} .ready p{opacity:1} i{animation:in 9s} @keyframes in{from{opacity:0}}',
      'it showed nothing until',
    ],
    'a stylesheet on another host': [
      page('<p>x</p>', `${STYLE}<link rel="stylesheet" href="https://cdn.example/a.css">`),
      CSS,
      'another stylesheet holds',
    ],
    'an icon font that an attribute uses': [
      page(`<p style="font-family:'Material Icons'">x</p>`, STYLE + link(ICONS)),
      CSS,
      'another stylesheet holds',
    ],
    'another stylesheet that blocks': [
      page('<p>x</p>', `${STYLE}<link title="Day" rel="stylesheet" href="../theme.css">`),
      CSS,
      'another stylesheet holds',
    ],
    'a script that measures before there is content': [
      page('<p>x</p>', `${STYLE}<script>window.wide = document.documentElement.clientWidth</script>`),
      CSS,
      'an inline script may look at styles',
    ],
    'preview tags behind another stylesheet': [
      page('<p>x</p>', `${STYLE}<style>p{top:0}</style>${OG}`),
      LONG,
      'tags for link previews',
    ],
    'an AMP page': [page('<p>x</p>').replace('<html', '<html ⚡'), CSS, 'may have no scripts'],
  }
  const INLINED = {
    'a deferred script in the head': [page('<p>x</p>', `${STYLE}<script defer src="../app.js"></script>`), CSS],
    'a small script in the head, beside much CSS': [
      page('<p>x</p>', `${STYLE}<script src="../app.js"></script>`),
      `${CSS} p:hover{--noise:"${noise(60_000)}"}`,
    ],
    'many custom properties, of which few are in use': [
      page('<p>x</p>'),
      `${CSS} :root{--used:1;--unused:"${noise(40_000)}"} p{z-index:var(--used)}`,
    ],
    'images and fonts in large data URLs': [
      page('<p>x<i></i></p>'),
      `${CSS} p{background:red ${DATA};font-family:Text,serif;cursor:url(data:,small),auto} i{font:1em Pictures}
       @font-face{font-family:Text;src:${DATA}} @font-face{font-family:Pictures;src:${DATA}}`,
    ],
    'a stylesheet on another host, where large images slow its own down': [
      page(
        `<p>x</p>${[1, 2, 3, 4, 5, 6].map((n) => `<img src="../photo.jpg?${n}">`).join('')}`,
        STYLE + link('https://cdn.example/a.css'),
      ),
      `${CSS} p:hover{--noise:"${noise(60_000)}"}`,
    ],
    'an icon font of a web font service': [page('<p>x</p>', STYLE + link(ICONS)), CSS],
    'content that fades in': [
      page('<p>x</p>'),
      `${CSS} p{opacity:0;animation:in 1s 9s forwards} @keyframes in{to{opacity:1}}`,
    ],
    'a script after the content': [page('<p>x</p><script src="../app.js"></script>'), CSS],
    'a library that the build cannot run': [page(`<p>x</p>${foreign}<script>window.slider?.()</script>`), CSS],
    'a last script of another host': [page(`<p>x</p>${foreign}`), CSS],
    'a link that a framework hydrates': [page('<p>x</p>', `<!--[-->${STYLE}${OG}<!--]-->`), CSS + UNUSED],
    'preview tags after the link': [page('<p>x</p>', STYLE + OG), LONG],
    'a head script that names much': [
      page(
        '<p>x</p>',
        `<script>window.names = '${GLYPHS.join(' ')} dark card wide innerHTML'.split(' ')</script>${STYLE}`,
      ),
      `${GLYPHS.map((name) => `.${name}{--glyph:"${name}";order:9}`).join('')} p{order:1} .dark p{order:2} .dark{--ink:white;order:3} .card{order:4} p.wide{order:5} .card .wide{order:6}
       @keyframes spare{to{order:7}} @font-face{font-family:Spare;src:url(a.woff2);order:8}`,
    ],
    'a state that a script in the body restores': [
      page(`<p>x</p><script>if (localStorage.shut) document.querySelector('p').className = 'shut'</script>`),
      'p{order:1} p.shut{order:2}',
    ],
  }
  const all = Object.entries({ ...LEFT, ...INLINED })
  const folderOf = (name) => all.findIndex(([other]) => other === name)
  const files = { 'app.js': 'void 0', 'theme.css': CSS, 'photo.jpg': noise(100_000) }
  for (const [name, [html, css]] of all)
    Object.assign(files, { [`${folderOf(name)}/index.html`]: html, [`${folderOf(name)}/style.css`]: css })
  let running
  const run = () => (running ??= pruneFiles(files, { guard: true, inline: true }))
  const htmlOf = async (name) => (await run()).text(`${folderOf(name)}/index.html`)

  test.for(Object.entries(LEFT))('is left out for %s', async ([name, [html, , reason]]) => {
    const { notes, warnings } = await run()
    expect([await htmlOf(name), warnings]).toEqual([html, []])
    expect(notes).toContainEqual(
      expect.stringMatching(`\\b${folderOf(name)}/index.html.*: no critical CSS, as .*(${reason})`),
    )
  })

  test.for(Object.keys(INLINED))('is inlined with %s', async (name) => {
    expect(criticalOf(await htmlOf(name))).toContain('p{order:1}')
  })

  test('has the custom properties that are in use', async () => {
    const css = criticalOf(await htmlOf('many custom properties, of which few are in use'))
    expect(css.match(/--\w+(?=:)/g)).toEqual(['--used'])
  })

  test('leaves large data URLs to the stylesheet, and hides the icons that need one', async () => {
    const css = criticalOf(await htmlOf('images and fonts in large data URLs'))
    expect(css.replaceAll(/\s*([{};:])\s*/g, '$1')).toBe(
      `${CSS}p{background:red url(data:,);font-family:Text,serif;cursor:url(data:,small),auto}` +
        'i{font:1em Pictures;-webkit-text-fill-color:transparent}',
    )
  })

  test('the summary lists what still blocks, the slowest first', async () => {
    const { stillBlocking } = await run()
    expect(stillBlocking.map(({ ms }) => ms)).toEqual(stillBlocking.map(({ ms }) => ms).sort((a, b) => b - a))
    expect(stillBlocking).toContainEqual({
      file: 'https://cdn.example/a.css',
      kind: 'style',
      isUnread: true,
      ms: 650,
      pages: 2,
    })
    expect(stillBlocking).toContainEqual({ file: 'app.js', kind: 'script', isUnread: false, ms: 150, pages: 2 })
  })

  test('stands behind the tags for link previews', async () => {
    const html = await htmlOf('preview tags after the link')
    expect(html.slice(html.indexOf(OG))).toContain('<style data-unladen')
    expect(html.slice(0, html.indexOf(OG))).not.toContain('<style data-unladen')
  })

  test('and the guard stand after a part of the head that a framework hydrates', async () => {
    const html = await htmlOf('a link that a framework hydrates')
    expect(html).toMatch(/<meta [^>]*><!--\]-->.*<style data-unladen.*unladen-guard-/s)
  })

  test('has a stored theme, and not all that a head script could name', async () => {
    expect(ordersIn(criticalOf(await htmlOf('a head script that names much')))).toEqual([1, 2, 3])
    expect(ordersIn(criticalOf(await htmlOf('a state that a script in the body restores')))).toEqual([1, 2])
  })

  test('has no state that only exploring reached', async () => {
    const site = filesOf({
      body: '<button id="b">x</button>',
      css: 'button{order:1} .on{order:2}',
      js: `b.onclick = () => (b.className = 'on')`,
    })
    const { text } = await pruneFiles(site, { inline: true, evidence: 'observed' })
    expect([criticalOf(text('index.html')), text('style.css')].map(ordersIn)).toEqual([[1], [1, 2]])
  })

  test.for([
    [`default-src 'self'`, false],
    [`default-src 'self'; style-src 'self' 'unsafe-inline'`, true],
  ])('under `%s` in a file of the host is inlined: %s', async ([policy, isInlined]) => {
    const site = filesOf({
      body: '<p>x</p>',
      css: CSS,
      files: { _headers: `/*\n  Content-Security-Policy: ${policy}\n` },
    })
    const { text, notes = [] } = await pruneFiles(site, { inline: true })
    expect(criticalOf(text('index.html'))).toBe(isInlined ? CSS : '')
    expect(notes).toEqual(isInlined ? [] : [expect.stringContaining('Policy in _headers would refuse it')])
  })
})
