import { describe, expect, test } from 'vitest'
import { expectVerdicts, filesOf, ordersIn, page, pruneFiles, startHost } from '../testing/site.ts'

// Names that no reading of the code can find, so that only the browser can have seen them.
const hidden = (name) => `atob('${btoa(name)}')`

describe('what the browser sees', () => {
  test('short-lived classes and elements, and what timers and frames do later', () =>
    expectVerdicts({
      body: '<main><p></p></main>',
      js: `const p = document.querySelector('p')
        p.className = ${hidden('flash')}; p.className = ''
        const probe = document.createElement(${hidden('mark')}); p.after(probe); probe.remove()
        setTimeout(() => requestAnimationFrame(() => p.classList.add(${hidden('late')})), 8000)
        fetch('data.bin').then((r) => r.text()).then(() => p.classList.add(${hidden('loaded')}))`,
      files: { 'data.bin': '' },
      stays: ['p.flash', 'p + mark', 'p.late', 'p.loaded'],
      goes: ['main.flash', '.never'],
    }))

  test('a phone and a desktop, at load and on resize', () =>
    expectVerdicts({
      js: `document.body.className = innerWidth < 500 ? ${hidden('phone')} : ${hidden('desktop')}
        matchMedia('(width < 500px)').onchange = () => document.body.classList.add(${hidden('turned')})`,
      stays: ['.phone', '.desktop', '.turned'],
      goes: ['.tablet'],
    }))

  test('closed shadow roots, slots, frames and written documents', () =>
    expectVerdicts({
      body: `<x-a><b class="light"></b></x-a><x-b><template shadowrootmode="closed"><u class="sealed"></u></template></x-b>
        <iframe srcdoc="<link rel=stylesheet href=style.css><s class=framed></s>"></iframe><iframe id="blank"></iframe>
        <div style="height:9000px"></div><iframe loading="lazy" src="lazy.html"></iframe>`,
      js: `document.querySelector('x-a').attachShadow({ mode: 'closed' }).innerHTML = ${hidden('<i class="inner"><slot></slot></i>')}
        blank.contentDocument.write(${hidden('<q class="written"></q>')}); blank.contentDocument.close()`,
      files: { 'lazy.html': page('<p class="lazy"></p>') },
      stays: [':host > .inner', '::slotted(.light)', '.sealed', '.framed', '.written', '.lazy'],
      goes: ['::slotted(.dark)', ':host .none'],
    }))

  test('a page that redirects is judged as itself, and no page sees what another stored', async () => {
    const js = `if (localStorage.seen || document.cookie) document.body.className = ${hidden('second')}
      localStorage.seen = 1; document.cookie = 'seen=1'; location.href = 'elsewhere.html'`
    const others = Object.fromEntries(
      [1, 2, 3, 4].map((n) => [`${n}.html`, page(`<script src="app.js"></script><p class="n${n}">`)]),
    )
    await expectVerdicts({ js, files: others, stays: ['.n1', '.n4'], goes: ['.second'] })
  })

  test('a page with no script is judged exactly, and one in quirks mode in any case', async () => {
    await expectVerdicts({
      body: '<ul><li class="on"></li><li class="on"></li></ul><a class="btn"></a><input type="text">',
      stays: [
        'li:nth-child(2)',
        'li:last-child',
        'li:not(:first-child)',
        'input:disabled',
        '[type=TEXT]',
        'svg|a',
        'a:unheard-of',
      ],
      goes: [
        'li:nth-child(3)',
        'li:only-child',
        'li:not(.on)',
        '.btn:disabled',
        '.ON',
        'ul:has(> a)',
        'ul:has(+ input)',
      ],
    })
    const quirky = '<html><link rel=stylesheet href=style.css><P CLASS=Note ID=Top>'
    await expectVerdicts({ files: { 'index.html': quirky }, stays: ['p.NOTE', '#top'], goes: ['.other'] })
  })

  test('pages that can add nothing are not opened', async () => {
    const files = { 'a.html': page('<p>one</p>'), 'b.html': page('<p>two</p>'), 'plain.html': page('<b></b>', '') }
    const { opened, pages } = await expectVerdicts({ body: '<p>three</p>', files, stays: ['p'], goes: ['b'] })
    expect({ opened, pages }).toEqual({ opened: 1, pages: 4 })
  })
})

describe('code that a page can load', () => {
  test('a script that is not in UTF-8 is read in the encoding of each page', () => {
    const pageIn = (charset) => page('<script src="old.js"></script>').replace('utf-8', charset)
    return expectVerdicts({
      files: {
        'old.js': Buffer.from(`onclick = () => document.body.classList.add('\xe4\xe0')`, 'latin1'),
        'greek.html': pageIn('windows-1253'),
        'russian.html': pageIn('windows-1251'),
      },
      stays: ['.δΰ', '.да'],
      goes: ['.нет'],
    })
  })

  test('handlers, attribute values, templates and data blocks', () =>
    expectVerdicts({
      body: `<button onclick="this.classList.add('clicked')" data-toggle-class="lit" title="tooltip"></button>
        <a href="javascript:mark('marked')"></a><select><option value="sepia">Night</option></select>
        <script type="text/template"><li class="row">card</li></script><script type="application/json">{"kind":"urgent"}</script>
        <template><dd class="term"></dd></template><dl></dl>`,
      js: `window.add = (t) => { list.innerHTML = t.text; list.append(t.content.cloneNode(true)) }`,
      stays: ['.clicked', '.lit', '.marked', 'body.sepia', 'li.row', '.urgent', 'dl > .term', '.tooltip', '.night'],
      goes: ['.day', '.row-end'],
    }))

  test('chunks, sheets and fragments by name, by pattern and through an import map', async () => {
    const { css, warnings } = await pruneFiles(
      filesOf({
        body: `<script type="importmap">{"imports":{"lib/":"./vendor/lib/"}}</script><a href="parts/linked.html"></a>
          <div data-module="widgets/clock.js"></div><script type="later" src="held.js"></script>`,
        js: `window.f = (name) => [import('lib/a.js'), import(\`./views/\${name}.js\`), load(root + 'deep.js'), load('lazy.css'),
          fetch('parts/' + name + '.json'), need(name + '.js', 'named')]`,
        css: ['mapped', 'chained', 'view', 'deep', 'linked', 'clock', 'held', 'json', 'named', 'orphan', 'theirs']
          .map((name, n) => `.is-${name}{order:${n}}`)
          .join(''),
        files: {
          'vendor/lib/a.js': `export * from './b.js'; f('is-mapped')`,
          'vendor/lib/b.js': `f('is-chained')`,
          'views/one.js': `f('is-view')`,
          'x/y/deep.js': `f('is-deep')`,
          'parts/linked.html': '<p class="is-linked"></p>',
          'parts/one.json': '{"html":"is-json"}',
          'widgets/clock.js': `f('is-clock')`,
          'held.js': `f('is-held')`,
          'modules/named.js': `f('is-named')`,
          'orphan.js': `f('is-orphan')`,
          'other.html': '<!doctype html><script src="own.js"></script>',
          'own.js': `window.g = () => f('is-theirs')`,
          'lazy.css': '.is-view{order:20} .gone{order:21}',
        },
      }),
    )
    expect(warnings).toEqual([])
    expect(ordersIn(css)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 20])
  })

  test('a large script, nested too deeply for the main thread', () =>
    expectVerdicts({
      js: `window.f = (x) => { ${'if (x === 1) g(); else '.repeat(3000)} g('last') }`,
      stays: ['.last'],
      goes: ['.other'],
    }))

  test('a script of 30 MB is read within the limit of memory', () =>
    expectVerdicts({
      js: `window.f = () => import('./huge.js')`,
      files: {
        'huge.js': `${'function fN(a, b) { return a.x ? [a.y + 1, b[2]] : { k: g(a, b) } }\n'.repeat(400_000).replaceAll(/fN/g, (_, at) => `f${at}`)} g('last')`,
      },
      stays: ['.last'],
      goes: ['.other'],
    }))

  test('a script keeps nothing for a page that never loads it', () =>
    expectVerdicts({
      body: '<nav class="menu"></nav><a href="other.html"></a>',
      js: `f('open'); fetch(url)`,
      files: { 'other.html': page('<div class="panel"></div>') },
      stays: ['.menu.open', '.panel'],
      goes: ['.panel.open', '.menu .panel'],
    }))

  test('a script that swaps in linked pages can mix their markup with its own', () =>
    expectVerdicts({
      body: '<dialog></dialog><a href="other.html"></a>',
      js: `window.go = async (a) => box.append(new DOMParser().parseFromString(await (await fetch(a.href)).text(), 'text/html').body)`,
      files: { 'other.html': page('<div class="panel"></div>') },
      stays: ['dialog .panel'],
      goes: ['dialog .spare'],
    }))

  test('routes of a single-page app', () =>
    expectVerdicts({
      files: {
        'index.html': page(
          `<script>if (location.pathname.length > 1) document.body.className = ${hidden('inner')}</script>`,
          '<link rel="stylesheet" href="/style.css">',
        ),
      },
      options: { pages: ['/users/7'] },
      stays: ['.inner'],
      goes: ['.other'],
    }))
})

describe('missing evidence never prunes', () => {
  const css = '.gone{order:1}'
  const sound = { 'ok.html': page('', '<link rel="stylesheet" href="ok.css">'), 'ok.css': css }

  test.each([
    [
      'a missing script',
      { body: '<script src="no.js"></script>' },
      /^\/no\.js: the script could not be read \(there is no such file\)/,
    ],
    ['a missing lazy chunk', { js: `window.f = () => import('./no.js')` }, /^\/no\.js: the script could not be read/],
    ['a syntax error', { js: 'let a =\n)' }, /^app\.js: the script could not be parsed \(Unexpected token \(2:0\)\)/],
    ['a broken inline script', { body: '<script>if (</script>' }, /^index\.html: an inline script could not be parsed/],
    [
      'a page that hangs',
      { js: 'for (;;);' },
      /^index\.html: the page failed to load \(it did not settle within 4 s\)/,
    ],
  ])('%s', async (name, site, warning) => {
    const { text, warnings } = await pruneFiles(
      filesOf({ ...site, css, files: sound }),
      name.includes('hangs') ? { timeout: 4000 } : {},
    )
    expect([text('style.css'), text('ok.css')]).toEqual([css, ''])
    expect(warnings).toEqual([expect.stringMatching(warning)])
    expect(warnings[0]).toContain('style.css is not pruned')
  })

  test('a page that never rests is still judged', () =>
    expectVerdicts({
      js: `setInterval(() => document.body.append(document.createElement('i')), 5)
        const poll = () => fetch('app.js').then(() => setTimeout(poll, 100)); poll()
        const spin = () => { document.body.style.left = Math.random() + 'px'; requestAnimationFrame(spin) }; spin()`,
      stays: ['i'],
      goes: ['.gone'],
    }))

  test('other hosts are blocked, unless allowed or ignored', async () => {
    const { host, origin, requests } = await startHost({
      'lib.js': `window.f = () => g('remote')`,
      'lib.css': 'p{color:var(--ink)}',
    })
    const files = filesOf({
      body: `<script src="${origin}/lib.js"></script><link rel="stylesheet" href="${origin}/lib.css"><img src="${origin}/a.png">
        <script>new WebSocket('ws://${host}/')</script>`,
      css: '.remote{order:1}.gone{order:2}:root{--ink:red}',
    })
    const blocked = await pruneFiles(files)
    expect(blocked.css).toBe(files['style.css'])
    expect(blocked.warnings).toEqual([expect.stringMatching(/lib\.js: .* blocked.*`allowHosts`.*`ignoreHosts`/)])
    expect(await pruneFiles(files, { ignoreHosts: host })).toMatchObject({ css: '', warnings: [] })
    expect(requests).toEqual([])
    expect(await pruneFiles(files, { allowHosts: [host] })).toMatchObject({
      css: '.remote{order:1}:root{--ink:red}',
      warnings: [],
    })
  })

  test('a script that only production has can be ignored by its path', () =>
    expectVerdicts({ body: '<script src="/env.js"></script>', options: { ignoreHosts: '/env.js' }, goes: ['.gone'] }))

  test('a sheet that no page uses is left alone', async () => {
    const { text, unlinked } = await pruneFiles(filesOf({ css, files: { 'spare.css': css } }))
    expect([text('spare.css'), unlinked]).toEqual([css, ['spare.css']])
  })

  test('a running site counts for the sheet of which it has another build, and if it is down nothing is pruned', async () => {
    const live = await startHost({
      'index.html': page(
        '<p class="live"></p><script src="/app.js"></script>',
        '<link rel="stylesheet" href="/style-Ab12Cd34.css">',
      ),
      'app.js': `window.f = () => import('./lazy.js'); fetch('api.json').then((answer) => answer.json())`,
      'api.json': '{"status":"from-api"}',
      'lazy.js': `f('lazy')`,
    })
    await expectVerdicts({
      options: { pages: `${live.origin}/` },
      stays: ['.live', '.lazy', '.from-api'],
      goes: ['.gone'],
    })
    const { warnings } = await expectVerdicts({
      options: { pages: `${live.origin}/down` },
      stays: ['.gone'],
      warns: true,
    })
    expect(warnings).toEqual([expect.stringContaining('failed to load')])
  })
})
