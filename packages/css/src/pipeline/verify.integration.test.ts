import { createHash } from 'node:crypto'
import { describe, expect, onTestFinished, test } from 'vitest'
import { listPages } from '../site/pages.ts'
import { Resources } from '../site/resources.ts'
import { resolveOptions } from '../support/options.ts'
import { Progress } from '#shared/support/progress'
import { UNUSED } from '../testing/guarded-site.ts'
import { filesOf, page, PLAIN, pruneFiles } from '../testing/site.ts'
import { Session } from '../visit/tabs/session.ts'
import { verify } from './verify.ts'

const sriHash = (text) => `sha256-${createHash('sha256').update(text).digest('base64')}`
const toBytes = (files) => new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]))

/** Verifies changes that no right run would make. */
async function verifyChanges(files, changed, { renames = {}, explored = [], ...options } = {}) {
  const bytes = toBytes(files)
  const site = { base: '/', files: [...bytes.keys()].sort(), read: (path) => bytes.get(path) }
  const settings = resolveOptions({ ...PLAIN, ...options })
  const resources = new Resources(site, settings)
  const session = new Session(resources, settings)
  onTestFinished(() => session.close())
  for (const name of explored) session.explored.set(name, undefined)
  const pages = listPages(resources, settings)
  const evidence = { pages, useOf: () => ({ pages: new Set(pages.keys()) }) }
  const changes = { contents: toBytes(changed), renames: new Map(Object.entries(renames)), sriHashes: new Map() }
  await verify({ evidence, site, sheets: [{}], changes, session, resources, settings, progress: new Progress() })
}

describe('the files as they are written', () => {
  const [css, pruned] = ['p{order:1}.gone{order:2}', 'p{order:1}']
  const body = '<p></p>'

  test('a hash that was not updated, unless the original had that fault too', async () => {
    const withHash = (text) => page(body, `<link rel="stylesheet" href="style.css" integrity="${sriHash(text)}">`)
    const files = { 'index.html': withHash(css), 'style.css': css }
    await expect(verifyChanges(files, { 'style.css': pruned })).rejects.toThrow(
      'index.html: the browser would no longer load /style.css. Nothing was pruned.',
    )
    const broken = `<script src="missing.js"></script>`
    await verifyChanges(
      { ...files, 'index.html': withHash(css) + broken },
      { 'style.css': pruned, 'index.html': withHash(pruned) + broken },
    )
  })

  test('a name that was not followed', async () => {
    const files = {
      'index.html': page(`<script type="module">import('./app-' + 'aaaa.js')</script>`, ''),
      'app-aaaa.js': '',
    }
    const renames = { 'aaaa.js': 'bbbb.js' }
    await expect(verifyChanges(files, { 'app-aaaa.js': ';' }, { renames })).rejects.toThrow(
      'no longer load /app-aaaa.js',
    )
  })

  test("a style that the page's policy no longer allows", async () => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="style-src '${sriHash(css)}'">`
    const withStyle = (text) => ({ 'index.html': page(body, `${policy}<style>${text}</style>`) })
    await expect(verifyChanges(withStyle(css), withStyle(pruned))).rejects.toThrow('no longer load an inline style')
  })

  test('an inlined sheet that is never switched on', async () => {
    const head =
      '<style data-unladen></style><link rel="stylesheet" href="style.css" media="print" data-unladen-media="all">'
    await expect(verifyChanges(filesOf({ body, css }), { 'index.html': page(body, head) })).rejects.toThrow(
      '`order` of p would change from `1` to `0`',
    )
  })
})

test.each([
  ['a position', 'li:nth-child(7){order:1}', '`order` of ul > li would'],
  ['a relative', 'li:has(+ .last){width:50%}', /`(?:inline-size|width)` of ul > li would change from `50%` to `auto`/],
  ['a value behind a transition', 'li[title]{opacity:.5}', '`opacity` of ul > li would'],
  ['a custom property from far above', 'ul:nth-of-type(3){--gap:1}', '`order` of ul > li > b would'],
  ['keyframes', '@keyframes turn{to{opacity:0}}', '`@keyframes` of ul > li.last would'],
  [
    'a font',
    '@font-face{font-family:Own;src:url(own.woff2)}',
    '`@font-face` of ul would change from `own normal normal`',
  ],
])('notices the loss of %s, also from a <style>', async (_name, lost, message) => {
  const kept = 'b{order:var(--gap,0)}ul{font-family:Own}li{transition:opacity 9s}.last{animation:turn 9s infinite}'
  const body = `<ul>${'<li></li>'.repeat(9)}<li title="a"></li><li></li><li class="last"></li></ul>
    ${'<ul><li><b></b></li></ul>'.repeat(3)}`
  const withStyle = (css) => ({ 'index.html': page(`<style>${css}</style>${body}`, '') })
  await expect(verifyChanges(withStyle(kept + lost), withStyle(kept))).rejects.toThrow(message)
})

describe('states', () => {
  const files = filesOf({
    body: '<button id="b"></button><input id="i"><a href="two.html">Next</a>',
    js: `const flash = (name) => { document.body.className = name; setTimeout(() => (document.body.className = ''), 500) }
      b.onclick = () => flash('open')
      i.oninput = () => i.value === 'sesame' && flash('unlocked')`,
    css: '.open{order:1}.unlocked{order:2}.gone{order:3}',
    files: { 'two.html': page('') },
  })
  const logIn = async (tab) => {
    await tab.fill('input', 'sesame')
    await tab.click('a')
  }

  test('that exploring reached', async () => {
    const changed = { 'style.css': '.unlocked{order:2}' }
    await expect(verifyChanges(files, changed, { explored: ['index.html'] })).rejects.toThrow(
      'index.html at 1280 px: `order` of body.open would change',
    )
  })

  test('that a scenario passed through', async () => {
    await expect(verifyChanges(files, { 'style.css': '.open{order:1}' }, { scenarios: [logIn] })).rejects.toThrow(
      'scenario:logIn at 1280 px: `order` of body.unlocked would change',
    )
  })

  test('pass in a right run, inlined too', async () => {
    const { text } = await pruneFiles(files, { verify: true, inline: true, evidence: 'observed', scenarios: [logIn] })
    expect(text('style.css')).toBe('.open{order:1}.unlocked{order:2}')
  })

  test('pass where the guard has to repair one, and fail where it cannot', async () => {
    // Only the page as it is written comes into this state.
    const js = `b.onclick = () => document.querySelector('link').href.includes('unladen') && (document.body.className = atob('${btoa('late')}'))`
    const site = filesOf({
      body: '<button id="b"></button>',
      js,
      css: `.late{order:1}${UNUSED}`,
    })
    const options = { verify: true, evidence: 'observed' }
    expect((await pruneFiles(site, { ...options, guard: true })).pruned('style.css')).not.toContain('.late')
    await expect(pruneFiles(site, options)).rejects.toThrow('`order` of body.late would change')
  })
})
