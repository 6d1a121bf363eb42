import iconv from 'iconv-lite'
import postcss from 'postcss'
import { describe, expect, test } from 'vitest'
import pruneByAnnotations from '../postcss.ts'
import { expectVerdicts, filesOf, ordersIn, page, pruneFiles, tempFolder, withoutQueries } from '../testing/site.ts'
import { importsIn } from './imports.ts'

/** Prunes several sheets for one page in one run, and compares each with what it should become. */
async function expectPruned(body, pairs, { js = undefined, options = {} } = {}) {
  const links = pairs.map((_pair, index) => `<link rel="stylesheet" href="${index}.css">`).join('')
  const sheets = Object.fromEntries(pairs.map(([css], index) => [`${index}.css`, css]))
  const result = await pruneFiles(filesOf({ body: links + body, css: '', js, files: sheets }), options)
  expect(pairs.map((_pair, index) => result.text(`${index}.css`))).toEqual(
    pairs.map(([css, expected = css]) => expected),
  )
  return result
}

test('lists, nesting and at-rules keep their meaning', () =>
  expectPruned('<p class="a"><b></b></p>', [
    ['.a,\n.z,\nb { top: 0 }', '.a,\nb { top: 0 }'],
    ['.a, .z::before, .z:not(.y):nth-child(2n){top:0}', '.a{top:0}'],
    // A selector that some engine rejects voids its list there.
    [
      '.a, .z:-moz-focusring{top:0} .a, .1z{top:0} .a, .z[a=1]{top:0} .a,{top:0} .a, .z::before b{top:0} .a, .z >>> b{top:0}',
    ],
    // The strongest selector gives `&` and `:is` their specificity.
    ['.a, #z{ b{top:0} } :is(.a, #z){top:0}'],
    ['.a, #z{ top:0; i{top:1px} }', '.a{ top:0 }'],
    ['.z{ top:0; :not(&){top:1px} } .y{ b{top:0} @media print{top:0} }', '.z{ top:0; :not(&){top:1px} }'],
    ['.a{ > b{top:0} > i{top:0} @media print{ top:0; i{top:0} } }', '.a{ > b{top:0} @media print{ top:0 } }'],
    [
      '@scope (.a) to (i){ b{top:0} &{top:0} p{top:0} } @scope (.z){ b{top:0} }',
      '@scope (.a) to (i){ b{top:0} &{top:0} }',
    ],
    [
      '@layer x, y; @layer{ .z{top:0} } @media print{ @layer w{ .z{top:0} } }',
      '@layer x, y; @media print{ @layer w{ } }',
    ],
    ['@supports (top:0){ @MEDIA print{ .z{top:0} } }', ''],
    ['@unheard-of { .z{top:0} } @page { margin: 0 } @counter-style z { system: cyclic }'],
    // Browsers ignore an import after a rule, and must go on doing so.
    ['.z{top:0} @import "style.css"; b{top:0}', 'b{top:0}'],
    ['@import "style.css"; .z{top:0}', '@import "style.css";'],
    ['@font-face{font-family:Spare;src:local(a)} @import "style.css"; b{top:0}', 'b{top:0}'],
    ['@keyframes spare{to{top:0}} @namespace url(x); b{top:0}', 'b{top:0}'],
    ['@media print{} @import "style.css"; b{top:0}', 'b{top:0}'],
    // A rule that only some engines know voids the import in just those.
    ['::-moz-selection{top:0} @import "style.css"; .z{top:0}', '::-moz-selection{top:0} @import "style.css";'],
    ['.z:-moz-focusring, .y{top:0} @import "style.css";'],
    ['@property --z{syntax:"*";inherits:true} @container (width>0){.z{top:0}} @import "style.css";'],
    [
      '.z::-moz-range-thumb{top:0} @import "style.css"; .z{top:0} @import "0.css"; b{top:0}',
      '.z::-moz-range-thumb{top:0} @import "style.css"; b{top:0}',
    ],
  ]))

test.each([
  ['@import url( "ff.css" ) supports(display: grid);', ['ff.css']],
  ["@IMPORT URL(\n  'a (1).css'\n) layer(x);@import url( b.css );", ['a (1).css', 'b.css']],
  [String.raw`@import/* why */"a\".css";@\69mport url(b\).css);`, ['a".css', 'b).css']],
  ['@import "a/*.css"; @import "b*/.css"; /* @import "c.css"; */', ['a/*.css', 'b*/.css']],
  [`p{content:"@import 'a.css'";background:url(x/*)} @import "b.css"`, ['b.css']],
  [`@import 'a', 'b'; @import (reference) "c"; @use "d" with ($e: 'f');`, ['a', 'b', 'c', 'd']],
])('the imports of %s', (css, urls) => expect(importsIn(css)).toEqual(urls))

test('an import that only some engines skip is followed, and what its sheet reads stays', async () => {
  const css = '@import url( "ff.css" ) supports(-moz-appearance: none); :root{--read:1;--unread:2}'
  const { text } = await pruneFiles(filesOf({ body: '<p></p>', css, files: { 'ff.css': 'p{order:var(--read)}' } }))
  expect(text('style.css').match(/--\w+/g)).toEqual(['--read'])
})

test('definitions go by a reference graph over sheets, scripts and markup', () =>
  expectPruned(
    '<p class="a"></p><svg><style>g{fill:var(--in-svg)}</style><text font-family="Drawn"></text></svg>',
    [
      [':root{--far:1;--dead:var(--too);--too:1;--loop:var(--loop)}', ':root{--far:1}'],
      ['.a{top:var(--none, var(--far))} .z{top:var(--dead)}', '.a{top:var(--none, var(--far))}'],
      [
        '@property --p{syntax:"*";inherits:false} @property --q{syntax:"*";inherits:false} .a{transition:--p 1s}',
        '@property --p{syntax:"*";inherits:false} .a{transition:--p 1s}',
      ],
      [':root{--injected:1}'],
      ['.a{--asked:1} @container style(--asked: 1){.a{top:0}}'],
      [':root{--tone-red:1;--in-svg:1;--in-frames:1} @keyframes "k"{to{top:var(--in-frames)}} .a{animation:k 1s}'],
      [
        '@-webkit-keyframes no{to{top:0}} @media print{@keyframes no{to{top:0}}} .z{animation:no 1s} .a{float:no}',
        '.a{float:no}',
      ],
      [
        '@keyframes by-script{to{top:0}} @font-face{font-family:"On Canvas";src:local(a)} @font-face{font-family:drawn;src:local(a)}',
      ],
    ],
    {
      js: "window.f = (e, c, tone) => { e.textContent = 'a{top:var(--injected)}'; e.style.animation = 'by-script 1s'; c.font = '9px \"On Canvas\"'; return get(`--tone-${tone}`) }",
    },
  ))

test('keep comments', () =>
  expectPruned('', [
    ['/* unladen: keep */ .a{--x:1} .b{top:0}', '/* unladen: keep */ .a{--x:1}'],
    ['/*! unladen: keep start */ @media print{.a{top:0}} @keyframes k{} /*! unladen: keep end */'],
    ['.a{ /* purgecss ignore current */ top:0 } .b{top:0}', '.a{ /* purgecss ignore current */ top:0 }'],
    [
      '/* uncss:ignore start */ .a{top:0} /* uncss:ignore end */ .b{top:0}',
      '/* uncss:ignore start */ .a{top:0} /* uncss:ignore end */',
    ],
    ['/* purgecss ignore */ .a{ animation: w 1s; .b{top:0} } @keyframes w{}'],
  ]))

test('`keep`, `exclude` and `content`', async () => {
  const keep = ['open', '.cms p', /^toast-/g, '#top', 'spin']
  await expectVerdicts({
    options: { keep },
    stays: ['.menu.open', '.cms p a', '.toast-a', '.toast-b', 'a#top'],
    goes: ['.opened', '.cms b', '.top'],
  })
  await expectPruned(
    '',
    [['.z{top:var(--used)}'], [':root{--used:1;--not:1} @keyframes spin{}', ':root{--used:1} @keyframes spin{}']],
    { options: { exclude: '0.css', keep } },
  )

  const root = tempFolder({ 'views/a.php': '<aside class="<?= $on ? "lit" : "" ?> box"><!-- card --></aside>' })
  const files = filesOf({ body: '<main></main>', css: 'main aside.box.lit{order:1} .card{order:2}' })
  expect(ordersIn((await pruneFiles(files, { content: 'views/*.php' }, root)).css)).toEqual([1])
  await expect(pruneFiles(files, { content: 'viewz/*.php' }, root)).rejects.toThrow('`viewz/*.php` matches no file')
})

test('a <style> is pruned in place, and its hash in a policy follows', async () => {
  const sriHash = async (text) =>
    `sha256-${Buffer.from(await crypto.subtle.digest('SHA-256', Buffer.from(text))).toString('base64')}`
  const html = async (css) =>
    page(
      '<p></p>',
      `<meta http-equiv="content-security-policy" content="style-src '${await sriHash(css)}'"><STYLE>${css}</STYLE>`,
    )
  const { text } = await pruneFiles({
    'index.html': await html('p{top:0}.z{top:0}'),
    'part.html': '<style>.host{top:0}</style>',
  })
  expect(text('index.html')).toBe(await html('p{top:0}'))
  expect(text('part.html')).toContain('.host')
})

describe('files as people save them', () => {
  test('every encoding comes back as it was, less the unused rule', async () => {
    const css = (more) => `.café::after{content:"€ “ü”"}${more}\r\n`
    const forms = {
      'mark.css': (text) => Buffer.from(`\uFEFF${text}`),
      'le.css': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
      'be.css': (text) => iconv.encode(text, 'utf-16be', { addBOM: true }),
      'declared.css': (text) => iconv.encode(`@charset "windows-1252";${text}`, 'windows-1252'),
      'Mes Styles/été.CSS': (text) => iconv.encode(text, 'windows-1252'),
      // The second byte of this character is a backslash.
      'japanese.css': (text) =>
        iconv.encode(`@charset "shift_jis";p{content:"表"}${text.includes('.z') ? '.z{top:0}' : ''}`, 'shift_jis'),
    }
    const links = Object.keys(forms).map((path) => `<LINK REL=Stylesheet HREF="${encodeURI(path)}?v=2">`)
    const html = (more) =>
      `<!DOCTYPE html>\r\n<META CHARSET=iso-8859-1>${links.join('')}<STYLE>${css(more)}</STYLE><P CLASS=café>€`
    const wide = (more) =>
      iconv.encode(
        page('<p class="señor"></p><script src="wide.js"></script>', `<style>.señor{top:0}.niño{top:0}${more}</style>`),
        'utf-16le',
        { addBOM: true },
      )
    const build = (more) => ({
      ...Object.fromEntries(Object.entries(forms).map(([path, encode]) => [path, encode(css(more))])),
      'Ma Page.HTM': iconv.encode(html(more), 'windows-1252'),
      'wide.html': wide(more),
      'wide.js': iconv.encode(`window.f = () => g('niño')`, 'utf-16le', { addBOM: true }),
    })
    const { after, warnings } = await pruneFiles(build('\r\n.z{top:0}'))
    expect(warnings).toEqual([])
    const linking = Buffer.from(withoutQueries(after['Ma Page.HTM'].toString('latin1')), 'latin1')
    expect({ ...after, 'Ma Page.HTM': linking }).toEqual(build(''))
  })

  test('a sheet with a fault that browsers forgive is not pruned, with a warning at its line', async () => {
    const faulty = [
      '.z{top:0}\n}',
      '.z{top:0}\n.y{top 0}',
      '.z{top:0}\n.y{top:0};\nb{top:0}',
      '.z{top:0}\n.y{content:"a\n}.x{content:"}',
      '.z{top:0}\n/* open',
    ]
    const { warnings } = await expectPruned(
      '<b></b>',
      faulty.map((css) => [css]),
    )
    expect(warnings).toEqual(
      faulty.map((_css, index) => expect.stringMatching(new RegExp(`^${index}\\.css:2: .*is not pruned`))),
    )
  })

  test('blocks that are open at the end are closed, as in a browser', async () => {
    const { warnings } = await expectPruned('<b></b>', [['.z{top:0}@media screen{b{top:0', '@media screen{b{top:0}}']])
    expect(warnings).toEqual([])
  })

  test('a huge or bottomless sheet is refused before a browser is looked for', async () => {
    const refusal = (css) => expect(pruneFiles(filesOf({ css }), { browser: '/no/browser' })).rejects
    await refusal(Buffer.alloc(50_000_001, ' ')).toThrow(/style\.css: .*limit is 50 MB/)
    await refusal(`\n${'a{'.repeat(20_000)}`).toThrow(/style\.css:2: .*deeper than 256/)
    await refusal(`${':is('.repeat(257)}a${')'.repeat(257)}{}`).toThrow(/deeper than 256/)
    await expectPruned('<p></p>', [[`p{${'&{'.repeat(255)}top:0${'}'.repeat(256)}`]])
  })
})

describe('annotate, then prune', () => {
  const css = `.a, .z, .open { top: 0 }

@media print {
  .admin { top: 0; --spare: 1 }
  .admin.open { top: 0 }
}
.shared { top: 0 }
[title="*/;"], .a { top: 0 }
/* unladen: keep */
.mine { top: 0 }
@keyframes spin { to { top: 0 } }
`
  const files = filesOf({
    css,
    body: '<p class="a"></p>',
    js: `window.f = () => g('open shared')`,
    files: { 'admin/a b.html': page('<p class="admin shared"></p>', '<link rel="stylesheet" href="../style.css">') },
  })
  const options = { mode: 'annotate', labels: { admin: 'admin/**' } }
  const apply = async (text, remove = undefined) =>
    (await postcss([pruneByAnnotations({ remove })]).process(text, { from: 'a.css' })).css

  test('writes each verdict, changes nothing the second time, and prunes as one step does', async () => {
    const annotated = (await pruneFiles(files, options)).text('style.css')
    expect(annotated).toBe(`/* unladen: used index.html; unused: .z; possible: .open */
.a, .z, .open { top: 0 }

@media print {
  /* unladen: used admin */
  .admin { top: 0; /* unladen: unused */--spare: 1 }
  /* unladen: unused */
  .admin.open { top: 0 }
}
/* unladen: used admin; possible elsewhere */
.shared { top: 0 }
/* unladen: used index.html; unused: [title="*%2F%3B"] */
[title="*/;"], .a { top: 0 }
/* unladen: keep */
/* unladen: kept */
.mine { top: 0 }
/* unladen: unused */
@keyframes spin { to { top: 0 } }
`)
    expect((await pruneFiles({ ...files, 'style.css': annotated }, options)).text('style.css')).toBe(annotated)
    expect(await apply(annotated)).toBe((await pruneFiles(files)).text('style.css'))

    const remove = ['unused', 'possible', 'admin']
    const lean = '.a { top: 0 }\n.shared { top: 0 }\n.a { top: 0 }\n/* unladen: keep */\n.mine { top: 0 }\n'
    expect(await apply(annotated, remove)).toBe(lean)
    expect((await pruneFiles(files, { labels: options.labels, remove })).text('style.css')).toBe(lean)
  })

  test('what was added since has no annotation, so it stays with all that it needs', async () => {
    const edited = '/* unladen: unused */ @keyframes spin{} .new{animation:spin 1s} /* unladen: unused */ .old{top:0}'
    expect(await apply(edited)).toBe('@keyframes spin{} .new{animation:spin 1s}')
  })
})
