// With no options, a page is always styled as it is without Unladen: whatever its data, and across runs and deploys.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { sriHashOf } from '#shared/support/hash'
import { launchBrowser } from '../../../../testing/browser.mjs'
import { resolveOptions } from '../support/options.ts'
import { isFullSheet, serveFiles, UNUSED } from '../testing/guarded-site.ts'
import { filesOf, ordersIn, page, pruneFiles, tempFolder } from '../testing/site.ts'
import { run } from './run.ts'

const CSS = `p{z-index:7} .late{order:1} ${UNUSED}`
const BODY = '<p id="t">x</p>'
const SITE = filesOf({ body: BODY, css: CSS })
const link = (href, more = '') => `<link rel="stylesheet" href="${href}"${more}>`
const meta = (policy) => `<meta http-equiv="Content-Security-Policy" content="${policy}">`

/** No page here has a script that only a browser could follow. */
const optimize = (files, options, ...more) =>
  pruneFiles(files, { guard: undefined, inline: undefined, browser: false, ...options }, ...more)
const asText = (files) => Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, String(bytes)]))

let browser
beforeAll(async () => void (browser = await launchBrowser()))
afterAll(() => browser.close())

async function visit(files, { path = '/', ...serving } = {}) {
  const server = await serveFiles(files, serving)
  const tab = await browser.newPage()
  onTestFinished(() => (server.close(), tab.close()))
  await tab.goto(new URL(path, server.origin).href)
  const expectStyle = (name, value) =>
    expect.poll(() => tab.evaluate(`getComputedStyle(t).${name}`), { timeout: 20_000 }).toBe(value)
  async function expectLateRule() {
    await expectStyle('zIndex', '7')
    await tab.evaluate(`t.className = 'late'`)
    await expectStyle('order', '1')
  }
  return { ...server, tab, expectStyle, expectLateRule }
}

test('a page gets critical CSS and a pruned copy, and the original styles a class from an API', async () => {
  const { after, text, pruned } = await optimize(SITE)
  expect([text('style.css'), ordersIn(pruned('style.css'))]).toEqual([CSS, []])
  expect(text('index.html')).toContain('<style data-unladen')
  const { requests, expectLateRule } = await visit(after)
  expect(requests.filter(isFullSheet)).toEqual([])
  await expectLateRule()
})

test('text that only quotes our tags is not taken for the work of an earlier run', async () => {
  const quoting =
    '<a title="<style data-unladen>">A</a><textarea><script data-unladen>b()</script></textarea><style></style>'
  const { text } = await optimize({ ...SITE, 'other.html': page(quoting) })
  expect(text('other.html')).toContain(quoting)
})

describe('what cannot have the guard goes on using the original', () => {
  const OTHERS = {
    'a link with a title': ['other.html', page(BODY, link('style.css', ' title="Day"'))],
    'a policy that forbids scripts': ['other.html', page(BODY, meta("script-src 'none'") + link('style.css'))],
    'an empty list of scripts': ['other.html', page(BODY, meta('script-src;') + link('style.css'))],
    "a host's policy that forbids scripts": ['closed/index.html', page(BODY, link('../style.css'))],
    AMP: ['other.html', page(BODY).replace('<html', '<html amp')],
    'a closed shadow root': [
      'other.html',
      page(`<p><template shadowrootmode="closed">${link('style.css')}</template>`, ''),
    ],
    'a closed shadow root with another before its link': [
      'other.html',
      page(
        `<p><template shadowrootmode="closed"><x-a><template shadowrootmode="open"></template></x-a>${link('style.css')}</template>`,
        '',
      ),
    ],
    'a fragment': ['other.html', link('style.css') + BODY],
    'a link that a script finds by its id': [
      'other.html',
      page(`<script>look('skin')</script>`, link('style.css', ' id="skin"')),
    ],
    PHP: ['other.php', page('<p class="<?= $state ?>">')],
    XSL: ['other.xsl', `<xsl:stylesheet>${link('style.css')}</xsl:stylesheet>`],
    SVG: ['other.svg', '<?xml-stylesheet href="style.css"?><svg xmlns="http://www.w3.org/2000/svg"/>'],
  }
  const _headers = "/closed/*\n  Content-Security-Policy: script-src 'none'\n"

  test.for(Object.entries(OTHERS))('%s', async ([, [path, content]]) => {
    const { text } = await optimize({ ...SITE, [path]: content, _headers }, { inline: false })
    expect([text(path), text('style.css'), text('_headers')]).toEqual([content, CSS, _headers])
    expect(text('index.html')).toContain('href="style.unladen-')
  })

  test.for(Object.entries(OTHERS).filter(([name]) => !/fragment|its id/.test(name)))(
    "%s keeps a bundler's file from being pruned",
    async ([, [path, content]]) => {
      const files = { ...SITE, [path]: content, _headers }
      const { after, notes } = await optimize(files, { inline: false }, undefined, {
        hashes: new Map([['style.css', 'style']]),
      })
      expect([asText(after), notes]).toEqual([files, [expect.stringContaining('style.css: not pruned, as')]])
    },
  )

  test.for([
    ['it has a layer with no name', { 'style.css': `@layer{${CSS}}` }],
    ['a script in app.js names it', { 'app.js': `load('style.css')` }],
    ['a script in app.js names it', { 'app.js': String.raw`links.find(({ href }) => /style\.css/.test(href))` }],
    ['a script in app.js names it', { 'app.js': `$('[href$="le.css"]')` }],
    ["the policy in _headers would refuse the guard's script", { _headers: _headers.replace('/closed', '') }],
  ])('nothing is pruned where %s', async ([reason, more]) => {
    const { after, notes } = await optimize({ ...SITE, ...more }, { inline: false })
    expect([asText(after), notes]).toEqual([{ ...SITE, ...more }, [expect.stringContaining(reason)]])
  })

  test("a policy in the project's root, which the build does not edit, gets nothing that it would refuse", async () => {
    const under = (value) => {
      const headers = [{ source: '/(.*)', headers: [{ key: 'Content-Security-Policy', value }] }]
      return optimize(SITE, {}, tempFolder({ 'vercel.json': JSON.stringify({ headers }) }))
    }
    expect(asText((await under("script-src 'none'")).after)).toEqual(SITE)
    const html = (await under("default-src 'self'")).text('index.html')
    expect(html.match(/<(?:script|style)[^>]*>/g)).toEqual([expect.stringContaining('src="unladen-guard-')])
  })

  test("nothing is pruned for a back end's templates, unless they are said to include the guard", async () => {
    const root = tempFolder({ 'view.ejs': BODY })
    const site = { shared: ['app-1a2b3c4d.css'], hashes: new Map([['app-1a2b3c4d.css', '1a2b3c4d']]) }
    const files = { 'app-1a2b3c4d.css': CSS }
    const byDefault = await optimize(files, { content: 'view.ejs' }, root, site)
    expect([asText(byDefault.after), byDefault.notes]).toEqual([files, [expect.stringContaining('set `guard: true`')]])
    const { text, pruned } = await optimize(files, { content: 'view.ejs', guard: true }, root, site)
    expect([text('app-1a2b3c4d.css'), ordersIn(pruned('app-1a2b3c4d.css'))]).toEqual([CSS, []])
    expect(text('unladen-guard.html')).toContain('href="/app-1a2b3c4d.css"')
  })
})

describe('after the next deploy', () => {
  const NEXT = { ...SITE, 'index.html': page('<b class="late">x</b>'), 'style.css': `b{top:0} ${CSS}` }
  let old, next
  beforeAll(async () => ([old, next] = await Promise.all([optimize(SITE), optimize(NEXT)])))

  test('no URL of a stylesheet or a script has other content, but for those that the user changed', () => {
    const changed = Object.keys(old.after).filter((path) => path in next.after && old.text(path) !== next.text(path))
    expect(changed).toEqual(['index.html', 'style.css'])
  })

  test('cached HTML is styled if the old files are kept', async () => {
    await (await visit({ ...old.after, ...next.after, 'index.html': old.after['index.html'] })).expectLateRule()
  })

  test('cached HTML is styled if the old files are gone', async () => {
    await (await visit({ ...next.after, 'index.html': old.after['index.html'] })).expectLateRule()
  })

  test('a tab that was open gets its rule after a miss', async () => {
    const deployed = { ...old.after }
    const { expectLateRule } = await visit(deployed)
    for (const path of Object.keys(deployed)) delete deployed[path]
    Object.assign(deployed, next.after)
    await expectLateRule()
  })
})

test('if the guard does not arrive, the page loads the original', async () => {
  const { after, guard } = await optimize(SITE)
  delete after[guard.file]
  await (await visit(after)).expectLateRule()
})

describe('a second run starts from the source', () => {
  const STYLE = `b{order:2} .é{order:3}\r\n${UNUSED}`
  const head = [
    meta(`default-src 'self' '${sriHashOf(STYLE.replace('\r', ''))}'`),
    `<LINK REL=preload as=style HREF=css/app.min.css?v=1>`,
    `<link\n  media='screen' integrity='${sriHashOf(`@import "deep.css";${CSS}/*# sourceMappingURL=app.min.css.map */`, 'sha384')}' href="css/app.min.css?v=1" rel=stylesheet />`,
    `<style>${STYLE}</style>`,
  ]
  const RICH = {
    'index.html': page(`${BODY}<b>y</b>`, head.join('\n')),
    'css/app.min.css': `@import "deep.css";${CSS}/*# sourceMappingURL=app.min.css.map */`,
    'css/app.min.css.map': JSON.stringify({ version: 3, sources: ['app.scss'], names: [], mappings: 'AAAA' }),
    'css/deep.css': `p{opacity:.5} ${UNUSED.replace('never', 'deep')}`,
    _headers: `/*\n  Content-Security-Policy-Report-Only: script-src 'self'\n  Link: </css/app.min.css?v=1>; rel=preload\n`,
  }
  let first
  beforeAll(async () => void (first = await optimize(RICH)))

  test('the first has changed each kind of thing, and the page works', async () => {
    const copy = first.sheets.find(({ whole }) => whole === 'css/app.min.css').file
    expect(first.sheets.filter(({ whole }) => whole)).toHaveLength(3)
    expect(first.text(copy)).toMatch(/^@import "deep\.unladen-.*sourceMappingURL=app\.unladen-\w+\.min\.css\.map/s)
    expect(JSON.parse(first.text(`${copy}.map`)).sources).toContain('app.scss')
    expect(first.text('_headers')).toMatch(new RegExp(`sha256-.*</${copy}\\?v=1>`, 's'))
    const { requests, expectLateRule } = await visit(first.after)
    expect([requests.filter(isFullSheet), requests.includes(copy)]).toEqual([[], true])
    await expectLateRule()
    expect(requests.filter(isFullSheet)).toEqual(['css/app.min.css', 'css/deep.css'])
  })

  test('it gives the same bytes', async () => {
    expect(asText((await optimize(first.after)).after)).toEqual(asText(first.after))
  })

  test('with nothing to do, it gives back the site as it was written', async () => {
    expect(asText((await optimize(first.after, { exclude: '**', inline: false })).after)).toEqual(RICH)
  })

  test.for([
    ['a page is added', { 'new.html': page('<p class="late deep">x</p>', link('css/app.min.css')) }],
    ['a stylesheet changes, and the pages stay', { 'css/deep.css': `p{opacity:.25} ${UNUSED}` }],
  ])('if %s, it gives what a first run would', async ([, change]) => {
    const [again, fresh] = await Promise.all([first.after, RICH].map((files) => optimize({ ...files, ...change })))
    expect(asText(again.after)).toEqual(asText(fresh.after))
  })

  test('our files stay while a template has our tags', async () => {
    const { after } = await optimize({ ...first.after, 'copy.php': first.after['index.html'] }, { exclude: '**' })
    expect(Object.keys(after)).toEqual(expect.arrayContaining(Object.keys(first.after)))
  })

  test("a bundler's output, whose files were renamed, is left as it is", async () => {
    const built = await optimize(SITE, {}, undefined, { hashes: new Map([['style.css', 'style']]) })
    const { after, warnings } = await optimize(built.after)
    expect([after, warnings]).toEqual([built.after, [expect.stringContaining('pruned with the guard already')]])
  })
})

test('a URL with backslashes leads to our files and to the images of critical CSS', async () => {
  const files = {
    'index.html': page(BODY, link('css\\app.css')),
    'css/app.css': `p{background:url(a.png)} ${CSS}`,
    'css/a.png': '',
  }
  const { after } = await optimize(files)
  const { requests, expectLateRule } = await visit(after)
  await expectLateRule()
  expect(requests.filter((path) => !(path in after) && path !== 'favicon.ico')).toEqual([])
})

test('a page that is opened from file:// runs the guard', async () => {
  const { after } = await optimize(filesOf({ body: `${BODY}<script>own = 1</script>`, css: CSS }))
  const { tab, expectLateRule } = await visit({}, { path: pathToFileURL(join(tempFolder(after), 'index.html')).href })
  expect(await tab.evaluate('Boolean(document._unladen)')).toBe(true)
  await expectLateRule()
})

test.for([true, false])(
  'after a miss in the second of two stylesheets, the next page is first painted with it (inline: %s)',
  async (inline) => {
    const files = {
      'index.html': page(BODY, link('first.css') + link('style.css')),
      'first.css': `p{opacity:.5} ${UNUSED}`,
      'style.css': CSS,
    }
    const { after, text } = await optimize(files, { inline })
    const next = text('index.html').replace('id="t"', 'id="t" class="late"')
    const answer = (path) => isFullSheet(path) && new Promise((resolve) => setTimeout(resolve, 300))
    const { tab, origin, expectLateRule } = await visit(
      { ...after, 'next.html': next },
      { answer, headers: { 'cache-control': 'no-cache' } },
    )
    await expectLateRule()
    await tab.addInitScript(`firstPainted = new Promise(function look(done) {
    requestAnimationFrame(() => (window.t ? done(getComputedStyle(t).order) : look(done))) })`)
    await tab.goto(`${origin}/next.html`)
    expect(await tab.evaluate('firstPainted')).toBe('1')
  },
)

test('`why` gives the verdict of a rule that stays only because its stylesheet is too small to prune', async () => {
  const files = filesOf({ body: BODY, css: '.gone{top:0}' })
  const site = { base: '/', files: Object.keys(files), read: (path) => files[path] && Buffer.from(files[path]) }
  const settings = resolveOptions({ mode: 'report', report: false, browser: false, cache: false })
  const { details } = await run(site, settings, { root: tempFolder(), explains: true })
  const reason = expect.stringMatching(/matches in no page.*not pruned, as pruning would save fewer bytes/)
  expect(details.sheets[0].rules).toMatchObject([{ verdict: 'unused', removed: false, reason }])
})

test('the defaults step aside where they cannot work', () => {
  expect(resolveOptions({ mode: 'annotate' })).toMatchObject({ guard: false, inline: false })
  expect(resolveOptions({ remove: 'kept' })).toMatchObject({ guard: false })
  expect(() => resolveOptions({ remove: 'kept', guard: true })).toThrow('cannot be `kept` with `guard`')
})
