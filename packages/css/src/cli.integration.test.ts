import { execFile, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import postcss from 'postcss'
import { describe, expect, test } from 'vitest'
import { findBrowser } from './visit/browser/find.ts'
import { CLI, integrityOf } from './testing/builds.ts'
import { filesOf, page, readFolder, startHost, tempFolder, writeFiles } from './testing/site.ts'

const SITE = filesOf({
  body: '<p class="a"></p>',
  js: `window.f = () => g('open')`,
  css: '.a{order:1}\n.a.open{order:2}\n.gone{order:3}',
})
const PRUNED = '.a{order:1}\n.a.open{order:2}'

/** A folder with the site in `site`, and a `node_modules` for the cache. */
const workspace = (files) =>
  tempFolder({
    'node_modules/.keep': '',
    ...Object.fromEntries(Object.entries(files).map(([path, content]) => [`site/${path}`, content])),
  })

const cli = (cwd, args, env = {}) =>
  new Promise((resolve) => {
    // These tests are of files and flags, so they use the plain pruner, which acts on the smallest stylesheet too.
    execFile(
      process.execPath,
      [CLI, ...args, '--no-guard', '--no-inline'],
      { cwd, env: { ...process.env, ...env } },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    )
  })
const json = async (cwd, args, env = {}) => JSON.parse((await cli(cwd, [...args, '--json'], env)).stdout)

/** A page with the query that the link in `files` has got. */
const withQuery = (html, files) => html.replace('.css"', /\.css\?unladen=[\da-f]{8}"/.exec(files['index.html'])[0])

test('a stylesheet that a script loads keeps its URL, and the command warns of caches', async () => {
  const js = `for (const href of ['dark.css', 'a-Ab12Cd34.css'])
    document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }))`
  const css = SITE['style.css']
  const { warnings, notes } = await json(workspace({ ...SITE, 'app.js': js, 'dark.css': css, 'a-Ab12Cd34.css': css }), [
    'prune',
    'site',
  ])
  expect(warnings).toEqual([expect.stringMatching(/^a-Ab12Cd34.css: the name looks hashed/)])
  expect(notes).toEqual([expect.stringMatching(/^dark.css: pruned under the same URL.*no-cache/)])
})

test('prunes in place: names stay, and integrity, maps and compressed copies follow', async () => {
  const source = '.gone {\n  order: 3;\n}\n\n.a {\n  order: 1;\n}\n'
  const compact = (root) => root.walk((node) => void Object.assign(node.raws, { before: '', after: '' }))
  const built = await postcss([compact]).process(source, {
    from: '/src/a.css',
    to: '/a-Ab12Cd34.css',
    map: { inline: false },
  })
  const html = (css) =>
    page('<p class="a"></p>', `<link rel="stylesheet" href="/app/a-Ab12Cd34.css" integrity="${integrityOf(css)}">`)
  const cwd = workspace({
    'index.html': html(built.css),
    'a-Ab12Cd34.css': built.css,
    'a-Ab12Cd34.css.map': String(built.map),
    'a-Ab12Cd34.css.gz': gzipSync(built.css),
  })

  const { stdout, stderr } = await cli(cwd, ['prune', 'site', '--verify'])
  const files = readFolder(join(cwd, 'site'))
  const css = files['a-Ab12Cd34.css']
  expect(css).toBe('.a {order: 1;}\n\n/*# sourceMappingURL=a-Ab12Cd34.css.map */')
  expect(files['index.html']).toBe(withQuery(html(css), files))
  expect(String(gunzipSync(readFileSync(join(cwd, 'site/a-Ab12Cd34.css.gz'))))).toBe(css)
  expect(new SourceMap(JSON.parse(files['a-Ab12Cd34.css.map'])).findEntry(0, 0)).toMatchObject({
    originalSource: 'src/a.css',
    originalLine: 4,
  })
  expect(stderr).not.toContain('looks hashed')
  expect(stdout).toContain('Pruned 1 stylesheet for 1 page')
})

test('--out, annotate, report and why leave the site or its rules alone', async () => {
  const cwd = workspace({ ...SITE, 'logo.png': 'picture' })
  await cli(cwd, ['prune', 'site', '--out', 'lean', '--keep', '/^nothing/'])
  const lean = readFolder(join(cwd, 'lean'))
  const html = withQuery(SITE['index.html'], lean)
  expect(lean).toEqual({ ...SITE, 'index.html': html, 'logo.png': 'picture', 'style.css': PRUNED })
  expect((await cli(cwd, ['why', '.a.open', 'site'])).stdout).toBe(
    '.a.open  (style.css:2:1)\n  possible, so it stays: app.js could make it match in index.html\n',
  )
  expect(await json(cwd, ['why', 'gone', 'site'])).toMatchObject([
    { selector: '.gone', verdict: 'unused', removed: true },
  ])
  await cli(cwd, ['report', 'site'])
  expect(readFolder(cwd)).toMatchObject({
    'site/style.css': SITE['style.css'],
    'unladen-report.html': expect.stringContaining('.gone'),
  })
  await cli(cwd, ['annotate', 'site'])
  expect(readFolder(cwd)['site/style.css']).toContain(
    '/* unladen: possible app.js */\n.a.open{order:2}\n/* unladen: unused */\n.gone',
  )
})

test('misuse gets a remedy, and changes nothing', async () => {
  const cwd = workspace(SITE)
  mkdirSync(join(cwd, 'blocked/style.css'), { recursive: true })
  expect(await cli(cwd, ['--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('unladen-css why SELECTOR DIR'),
  })
  for (const [args, message] of [
    ['prun site', 'Did you mean `prune`?'],
    ['prune site --verfy', 'Did you mean `--verify`?'],
    ['why site', 'Run: unladen-css why SELECTOR DIR'],
    ['prune nowhere', 'nowhere is not a folder'],
    ['prune node_modules', 'there is no HTML file'],
    ['prune site --out site/lean', 'inside the site itself'],
    ['prune site --pages *.htm', '`*.htm` matches no HTML file'],
    ['prune site --browser /no/chrome', '/no/chrome, which does not exist'],
    ['prune site --explore-budget lots', "`exploreBudget` cannot be 'lots'"],
    ['prune site --no-browser --verify', '`verify` compares computed styles in a browser'],
    ['prune site --out blocked', 'style.css: could not be written'],
  ]) {
    expect(await cli(cwd, args.split(' '))).toMatchObject({ code: 1, stderr: expect.stringContaining(message) })
  }
  expect([readFolder(join(cwd, 'site')), readFolder(join(cwd, 'blocked'))]).toEqual([SITE, {}])
})

test('the cache: no browser for an unchanged site, one page for one change, and damage is ignored', async () => {
  const cwd = workspace({ ...SITE, 'two.html': page('<script src="two.js"></script>'), 'two.js': '' })
  const opened = async (args = ['--out', 'lean'], env = {}) => (await json(cwd, ['prune', 'site', ...args], env)).opened
  const noBrowser = { UNLADEN_BROWSER: '/no/chrome' }
  expect(await opened()).toBe(2)
  expect(await opened(undefined, noBrowser)).toBe(0)

  writeFiles(cwd, { 'site/two.js': `document.body.className = atob('${btoa('gone')}')` })
  expect(await opened()).toBe(1)
  expect(readFolder(cwd)['lean/style.css']).toBe(SITE['style.css'])

  const cache = join(cwd, 'node_modules/.cache/unladen')
  for (const name of readdirSync(cache))
    writeFileSync(join(cache, name), readFileSync(join(cache, name), 'latin1').replaceAll('gone', 'lost'), 'latin1')
  writeFiles(cwd, { 'site/style.css.txt': '' })
  expect(await opened()).toBe(1)
  expect(readFolder(cwd)['lean/style.css']).toBe(SITE['style.css'])

  writeFiles(cwd, { 'site/two.js': '' })
  await opened([])
  expect(readFolder(cwd)['site/style.css']).toBe(PRUNED)
  expect(await opened([], noBrowser)).toBe(0)
  expect(await opened(['--no-cache'])).toBe(2)
})

test('--no-browser starts none, and the cache does not pass its outcome off as that of a run with one', async () => {
  const cwd = workspace({ ...SITE, 'app.js': `document.body.className = atob('${btoa('gone')}')` })
  await json(cwd, ['prune', 'site', '--out', 'lean', '--no-browser'], { UNLADEN_BROWSER: '/no/chrome' })
  expect(readFolder(cwd)['lean/style.css']).toBe('.a{order:1}')
  await json(cwd, ['prune', 'site', '--out', 'lean'])
  expect(readFolder(cwd)['lean/style.css']).toContain('.gone')
})

describe.runIf(process.platform === 'linux')('in mid-run', () => {
  /** A site whose page calls a host of ours as it loads, and a browser that notes its process. */
  async function setUp(onCall) {
    const { executablePath, env } = await findBrowser()
    const { host, origin } = await startHost({ 'call.js': (_request, response) => onCall(response) })
    const cwd = workspace({
      ...SITE,
      'index.html': page(`<script src="${origin}/call.js"></script><p class="a"></p><script src="app.js"></script>`),
    })
    writeFileSync(join(cwd, 'browser'), `#!/bin/sh\necho $$ > '${cwd}/pid'\nexec '${executablePath}' "$@"`, {
      mode: 0o755,
    })
    const pid = () => Number(readFileSync(join(cwd, 'pid'), 'utf8'))
    return { cwd, pid, env, args: ['prune', 'site', '--allow-hosts', host, '--browser', join(cwd, 'browser')] }
  }

  test.each([
    ['once is retried', 1, 0, PRUNED],
    ['twice is an error', 2, 1, SITE['style.css']],
  ])('a browser that is killed %s', async (_name, kills, code, css) => {
    let left = kills
    const { cwd, pid, args, env } = await setUp((response) =>
      left-- > 0 ? process.kill(-pid(), 'SIGKILL') : response.end(),
    )
    const result = await cli(cwd, args, env)
    expect(result).toMatchObject({
      code,
      stderr: expect.stringContaining(code ? 'index.html: the browser died twice' : '1/1'),
    })
    expect(readFolder(cwd)['site/style.css']).toBe(css)
  })

  test.each(['SIGINT', 'SIGTERM'])('%s leaves every file whole and no browser running', async (signal) => {
    const { cwd, pid, args, env } = await setUp(() => child.kill(signal))
    const before = readFolder(join(cwd, 'site'))
    const child = spawn(process.execPath, [CLI, ...args], { cwd, env: { ...process.env, ...env } })
    const [code] = await once(child, 'exit')
    expect(code).not.toBe(0)
    expect(readFolder(join(cwd, 'site'))).toEqual(before)
    const stateOf = () =>
      execFileSync('sh', ['-c', `cut -d' ' -f3 /proc/${pid()}/stat 2>/dev/null || echo Z`], { encoding: 'utf8' }).trim()
    await expect.poll(stateOf, { timeout: 20_000 }).toBe('Z')
  })
})
