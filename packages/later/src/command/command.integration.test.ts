// `unladen-later` on folders: what it writes, what it leaves, and how it fails.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { globSync } from 'tinyglobby'
import { expect, onTestFinished, test } from 'vitest'
import { laterCommand } from '../../../../testing/command.mjs'
import { loaderHashes } from '../loader/text.ts'
import { CHAIN, cspHash } from '../loader/text.ts'
import { createProject, outputOf, page, runLater, writeFiles } from '../testing/project.ts'
import { serve, serveFolder, slow } from '../testing/site.ts'

const tag = (src, more = '') => `<script src="${src}"${more}></script>`
const simple = { 'index.html': page('<p></p>', tag('a.js')), 'a.js': `log('a')` }
const withLoader = { ...simple, 'a.js': 'log(document.readyState)' }
const run = (...args) => spawnSync(process.execPath, [laterCommand, ...args], { encoding: 'utf8' })
const snapshot = (cwd) =>
  Object.fromEntries(globSync('**', { cwd, dot: true }).map((file) => [file, readFileSync(join(cwd, file), 'latin1')]))

async function open(root, path, options) {
  const site = await serve(() => serveFolder(root))
  onTestFinished(site.close)
  return site.open(path, options)
}

test('only pages change, with their compressed copies, and a second run changes nothing', async () => {
  const root = createProject({
    ...simple,
    'index.html.gz': gzipSync(simple['index.html']),
    'plain.html': page('<p></p>'),
    'fragment.html': `${tag('a.js')}<p></p>`,
    'files/book.zip': 'PK',
    '.nojekyll': '',
  })
  const before = snapshot(root)
  expect(await runLater(root)).toEqual({
    pages: 3,
    changed: 1,
    alreadyDone: 0,
    scripts: [{ file: 'a.js', bytes: 8, unblocked: 1, blocking: 0 }],
    warnings: [],
  })
  const after = snapshot(root)
  expect(Object.keys(after)).toEqual(Object.keys(before))
  expect(Object.keys(after).filter((file) => after[file] !== before[file])).toEqual(['index.html', 'index.html.gz'])
  expect(gunzipSync(Buffer.from(after['index.html.gz'], 'latin1')).toString()).toBe(after['index.html'])
  expect(await runLater(root)).toMatchObject({ changed: 0, alreadyDone: 1 })
  expect(snapshot(root)).toEqual(after)
})

test('a router in one page keeps the others as written, on a second run too', async () => {
  const root = createProject({
    ...simple,
    'z.html': page(tag('router.js', ' data-needs=""')),
    'router.js': `history.pushState(); next.querySelectorAll('script')`,
  })
  for (const changed of [1, 0]) {
    expect(await runLater(root)).toMatchObject({ changed, warnings: [expect.stringContaining('The router at z.html')] })
  }
})

test('--out writes a whole copy, and a page that a link brings in is edited only there', async () => {
  const root = createProject({ ...simple, '../source/linked.html': simple['index.html'] })
  symlinkSync(join(root, '../source/linked.html'), join(root, 'linked.html'))
  symlinkSync(root, join(root, 'loop'))
  const out = join(root, '../out')
  await runLater(root, '--out', out)
  expect(outputOf(out).files).toEqual(['a.js', 'index.html', 'linked.html', 'package.json'])
  expect(outputOf(out).read('linked.html')).toContain('<script defer ')
  expect(readFileSync(join(root, 'index.html'), 'utf8')).toBe(simple['index.html'])

  expect((await runLater(root)).warnings).toEqual([expect.stringMatching(/^linked\.html: A link leads out/)])
  expect(readFileSync(join(root, 'linked.html'), 'utf8')).toBe(simple['index.html'])
})

test("a tracker on the site's own origin is not preloaded before consent, whereas other waiting code is", async () => {
  const tags = tag('a.js', ' data-needs="consent"') + tag('tracker.js', ' type="later" data-needs="consent"')
  const root = createProject({
    ...simple,
    'index.html': page(`${tags}<script>later.go('consent')</script>`),
    'tracker.js': '',
  })
  await runLater(root)
  const preloads = readFileSync(join(root, 'index.html'), 'utf8').match(/<link[^>]*rel="preload"[^>]*>/g)
  expect(preloads).toEqual([expect.stringContaining('a.js')])
})

test('after a fault, nothing has been written', async () => {
  const root = createProject({ ...simple, 'z.html': page(tag('a.js', ' data-needs="consent"')) })
  const before = snapshot(root)
  await expect(runLater(root)).rejects.toThrow('z.html:3: Nothing is named `consent`')
  expect(snapshot(root)).toEqual(before)

  const [out, elsewhere, config] = ['../out', '../elsewhere', '../later.mjs'].map((path) => join(root, path))
  writeFiles(root, { 'js/b.js': '', '../later.mjs': `export default { released: ['consent'] }` })
  for (const folder of [out, elsewhere]) mkdirSync(folder)
  symlinkSync(elsewhere, join(out, 'js'))
  await expect(runLater(root, '--out', out, '--config', config)).rejects.toThrow('a link leads from there out of')
  expect([snapshot(out), snapshot(elsewhere)]).toEqual([{}, {}])
  expect(await runLater(root, '--config', config)).toMatchObject({ changed: 2 })
})

test('it prints a summary, one warning for each cause, JSON, help and clear errors', () => {
  const themed = page('<p></p>', tag('theme.js') + tag('a.js'))
  const root = createProject({
    ...simple,
    'one.html': themed,
    'two.html': `\n${themed}`,
    'theme.js': `document.documentElement.className = 'dark'`,
    'bundles.mjs': `export default { bundles: {} }`,
    'empty/a.txt': '',
  })
  const { stdout, stderr } = run(root, '--out', join(root, '../out'))
  expect(stdout).toMatch(/Changed 3 of 3 pages\. Unblocked 3 of 5 .*\n {2}theme\.js .* still blocks on 2 pages\n/)
  expect(stderr).toMatch(/^\[unladen:later\] one\.html:2 and 1 more page: This script changes the page.*\n$/)
  expect(JSON.parse(run(root, '--json').stdout).changed).toBe(3)
  expect(run('--help').stdout).toContain('unladen-later DIR')

  for (const [args, text] of [
    [[], 'No folder was given'],
    [[root, '--jsn'], 'Did you mean `--json`?'],
    [[join(root, 'a.js')], 'is not a folder'],
    [[join(root, 'empty')], 'There is no HTML file in it'],
    [[root, '--out', join(root, 'out')], 'the output would be inside the site'],
    [[root, '--config', join(root, 'bundles.mjs')], 'The option `bundles` belongs to the plugin'],
  ]) {
    expect(run(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(text) })
  }
  expect(existsSync(join(root, 'out'))).toBe(false)
})

test('a page gives the same result however it was saved, and keeps its encoding and line ends', async () => {
  const clean = page(`\n${'<p class="a">Brontë</p>\n'.repeat(200)}`, `\n${tag('a.js')}\n<script>eval('1')</script>\n`)
  const upper = (html) =>
    html.replaceAll(/<\/?(?:script|p|head|body|meta)\b| (?:src|class)(?==)/g, (text) => text.toUpperCase())
  const ways = {
    bom: (html) => Buffer.from(`\uFEFF${html}`),
    crlf: (html) => Buffer.from(html.replaceAll('\n', '\r\n')),
    legacy: (html) => Buffer.from(html.replace('utf-8', 'windows-1252'), 'latin1'),
    little: (html) => Buffer.from(`\uFEFF${html}`, 'utf16le'),
    big: (html) => Buffer.from(`\uFEFF${html}`, 'utf16le').swap16(),
  }
  const saved = Object.entries(ways).map(([name, save]) => [`${name}.html`, save(clean)])
  const root = createProject({
    'a.js': '',
    'clean.html': clean,
    'upper.html': upper(clean),
    ...Object.fromEntries(saved),
  })
  await runLater(root)
  const { read } = outputOf(root)
  expect(read('clean.html')).toContain('data-later-deferred')
  expect(read('upper.html').toLowerCase()).toBe(read('clean.html').toLowerCase())
  for (const [name, save] of Object.entries(ways)) {
    expect(readFileSync(join(root, `${name}.html`)).equals(save(read('clean.html'))), name).toBe(true)
  }
})

test('a script is found by a name in a code page, below a base path, and by the full URL of the site', async () => {
  const canonical = '<link rel="canonical" href="https://books.example/docs/">'
  const root = createProject({
    'js/a.js': '',
    'я.js': '',
    'old.html': Buffer.from(
      page('<p></p>', tag('\xff.js') + tag('\xff.js', ' async')).replace('utf-8', 'windows-1251'),
      'latin1',
    ),
    'deep/base.html': page('<p></p>', tag('/docs/js/a.js?v=2')),
    'full.html': page('<p></p>', canonical + tag('https://books.example/docs/js/a.js')),
    'other.html': page('<p></p>', canonical + tag('https://cdn.example/js/a.js')),
  })
  const { scripts } = await runLater(root)
  expect(scripts.map(({ file, unblocked }) => [file, unblocked])).toEqual([
    ['js/a.js', 2],
    ['я.js', 1],
    ['https://cdn.example/js/a.js', 0],
  ])
  expect(outputOf(root).read('old.html')).toContain('href="&#1103;.js"')
})

test('modules and deferred scripts keep their order, though no bundler has merged them', async () => {
  const root = createProject({
    ...simple,
    'files.html': page('<p></p>', `${tag('m.js', ' type="module"')}${tag('d.js', ' defer')}${tag('a.js')}`),
    'inline.html': page(
      '<p></p>',
      `${tag('a.js')}${tag('d.js', ' defer')}<script type="module">import './m.js'</script>`,
    ),
    'm.js': `import { name } from './name.js'; log(name)`,
    'name.js': `export const name = 'm'`,
    'd.js': `log('d')`,
  })
  await runLater(root)
  const rules = { 'a.js': slow, 'd.js': slow }
  expect(outputOf(root).read('files.html')).toContain('data-later-deferred')
  await (await open(root, '/files.html', { rules })).logs(['a', 'm', 'd'])
  await (await open(root, '/inline.html', { rules })).logs(['a', 'd', 'm'])
})

test("a <meta> policy gets the loader's hashes; one that cannot, or a header's, leaves the page alone", async () => {
  const own = createHash('sha256')
    .update(/<script>(.*?)</.exec(page(''))[1])
    .digest('base64')
  const withPolicy = (policy) =>
    page(
      `<p></p><form></form>`,
      `<meta http-equiv="Content-Security-Policy" content="${policy}"><link rel="stylesheet" href="a.css">${tag('a.js')}`,
    )
  const files = {
    ...simple,
    'a.css': '',
    'index.html': withPolicy(`default-src 'self'; script-src 'self' 'sha256-${own}' ; img-src *`),
    'none.html': withPolicy(`script-src 'none'`),
  }
  const root = createProject(files)
  expect(await runLater(root)).toMatchObject({
    changed: 1,
    warnings: [expect.stringMatching(/^none\.html: .* forbids/)],
  })
  const [, policy] = /Policy" content="(.*?)"/.exec(outputOf(root).read('index.html'))
  // As a header, it holds for the loader above the <meta> too.
  const { logs, printed } = await open(root, '/index.html', { headers: { 'Content-Security-Policy': policy } })
  await logs(['a'])
  expect(printed.filter((text) => text.includes('Content Security'))).toEqual([])

  const withHeader = (sources) =>
    runLater(createProject({ ...withLoader, _headers: `/*\n  Content-Security-Policy: script-src ${sources}\n` }))
  expect(await withHeader("'self'")).toMatchObject({
    changed: 0,
    warnings: [expect.stringContaining('`_headers` forbids')],
  })
  expect(await withHeader(`'self' ${loaderHashes.join(' ')}`)).toMatchObject({ changed: 1 })
})

test("every host's file is read, and a policy that only reports gets the loader's hash", async () => {
  for (const [file, text] of Object.entries({
    '.htaccess': `Header always set Content-Security-Policy "\\\n  img-src *; \\\n  script-src 'self'"`,
    'staticwebapp.config.json': `{ "globalHeaders": { "content-security-policy": "default-src 'self'" } }`,
  })) {
    const result = await runLater(createProject({ ...withLoader, [file]: text }))
    expect(result).toMatchObject({ changed: 0, warnings: [expect.stringContaining(`\`${file}\` forbids`)] })
  }
  const policy = `/*\n  Content-Security-Policy-Report-Only: script-src 'self'`
  const root = createProject({ ...withLoader, _headers: policy })
  expect(await runLater(root)).toMatchObject({ changed: 1, warnings: [] })
  expect(outputOf(root).read('_headers')).toBe(`${policy} ${cspHash(CHAIN)}`)
})

test('no old page is left in a .zst copy, and --out leaves out .git', async () => {
  const root = createProject({ ...simple, 'index.html.zst': 'old', '.git/config': '', '.nojekyll': '' })
  for (const out of [join(root, '../out'), root]) {
    await runLater(root, '--out', out)
    const files = snapshot(out)
    expect(files['index.html.zst']).not.toBe('old')
    expect(['.nojekyll' in files, '.git/config' in files]).toEqual([true, out === root])
  }
})

test('a script that would run without its consent fails the command, with the file and the line', async () => {
  const tracker = (more) => `<p>\n${tag('a.js', ` data-needs="consent"${more}`)}`
  for (const file of ['contact.php', 'parts/footer.html']) {
    const root = createProject({ ...simple, [file]: tracker('') })
    await expect(runLater(root)).rejects.toThrow(`${file}:2: This script has \`data-needs\`, but would run at once`)
    expect(outputOf(root).read('index.html')).toBe(simple['index.html'])
  }
  expect(await runLater(createProject({ ...simple, 'contact.php': tracker(' type="later"') }))).toMatchObject({
    changed: 1,
  })
})

test('the fallback is found wherever the scripts are', async () => {
  const inline = '<script>log(1)</script>'
  const root = createProject({
    'js/a.js': '',
    'deep/relative.html': page('<p></p>', tag('../js/a.js') + inline),
    '404.html': page('<p></p>', tag('/docs/js/a.js?v=2') + inline),
    'deep/based.html': page('<p></p>', `<base href="/docs/js/">${tag('a.js')}${inline}`),
  })
  await runLater(root)
  const { read, files } = outputOf(root)
  const [, forOld] = /nomodule src="\.\.\/(.*?)"/.exec(read('deep/based.html').split('<base')[0])
  const [name] = files.filter((file) => file.startsWith('unladen-later-') && file !== forOld)
  for (const one of [name, forOld]) {
    expect(read('deep/relative.html')).toContain(` src="../${one}"`)
    expect(read('404.html')).toContain(` src="/docs/${one}"`)
  }
  expect(read('deep/based.html')).toContain(`<base href="/docs/js/"><script data-later-added src="../${name}"`)
})
