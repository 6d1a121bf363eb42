// Which files are shipped beside a script, and which never are.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { rollup } from 'rollup'
import { globSync } from 'tinyglobby'
import { expect, onTestFinished, test } from 'vitest'
import laterForRollup from '../rollup.ts'
import { buildProject, createProject, vites, writeFiles } from '../testing/project.ts'
import { startDev } from '../testing/site.ts'

const vite = vites['Vite 8']
/** Fetches whatever it is told to from beside itself. */
const FETCHER = `var base = document.currentScript.src; function need(name) { return fetch(new URL(name, base)) }`
const SERVER = `const express = require('express'); express().listen(process.env.PORT)`

async function shipped(files, settings, links = {}) {
  const root = createProject(files)
  for (const [path, target] of Object.entries(links)) symlinkSync(join(root, target), join(root, path))
  const { dist, messages, read } = await buildProject(vite, root, {
    build: { rollupOptions: { input: join(root, 'index.html') } },
    ...settings,
  })
  const all = globSync('**', { cwd: dist, dot: true, ignore: ['index.html', 'assets'] }).sort()
  return { all, read, warnings: messages.warn, printed: messages.info.join('\n') }
}

test('nothing beside index.html is shipped for a script in the root, and the build says what to do', async () => {
  const { all, warnings, read } = await shipped({
    'index.html': '<script src="app.js?v=2"></script>',
    'app.js': `${FETCHER}; need('notes.json'); fetch('server.js'); fetch('.env'); fetch('package.json')`,
    '.env': 'KEY=1',
    'server.js': 'listen()',
    'notes.json': '{}',
    'other.js': '',
    'lib/part.js': '',
  })
  expect(all).toEqual(['app.js'])
  expect(read('index.html')).toContain('src="/app.js?v=2"')
  expect(warnings).toEqual([
    expect.stringMatching(/index\.html:1: `app\.js` reads its own URL.*Give it a folder of its own.*`files` option/),
    expect.stringMatching(/names `notes\.json`, which is not shipped, since it is in the project's root.*`files`/),
    expect.stringMatching(/names `server\.js`, which is not shipped, since it looks like configuration or server code/),
    expect.stringContaining('names `package.json`'),
  ])
})

test("of a library's folder, what is private stays behind, and the rest is listed", async () => {
  const wanted = [
    'amd.js',
    'config.js',
    'core.js',
    'lang/fr.json',
    'module.js',
    'same.js',
    'skin/a.css',
    'skin/a.woff2',
    'umd.js',
  ]
  const files = {
    'core.js': `${FETCHER}; need('config.js'); need(document.lang + '.json')`,
    'amd.js': `require(['a'], function () {}); define(function (require) { require('b') })`,
    'umd.js': `if (typeof module === 'object') module.exports = require('fs')`,
    'module.js': `import './amd.js'`,
    'config.js': 'Editor.config = {}',
    'lang/fr.json': '{ "password": "Mot de passe" }',
    'skin/a.css': '',
    'skin/a.woff2': '',
    ...Object.fromEntries(
      `.env .git/a.js server.js server/db.js a.server.js vite.config.js settings.json package.json secrets.json upload.php
      notes.md dump.sql draft.html node_modules/x/a.js`
        .split(/\s+/)
        .map((name) => [name, '']),
    ),
    'start.js': SERVER,
    'db.js': `module.exports = { password: 'x' }`,
    'api.mjs': `import { readFile } from 'node:fs'`,
    'tool.js': '#!/usr/bin/env node',
    'account.json': `{ "key": "-----BEGIN PRIVATE KEY-----\\n${'A'.repeat(64)}" }`,
  }
  const { all, warnings, printed } = await shipped(
    {
      'index.html': '<script src="lib/core.js"></script>',
      ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`lib/${name}`, text])),
      'mine.js': '',
      '../outside/a.js': '',
    },
    {},
    {
      'lib/up.js': 'mine.js',
      'lib/out.js': '../outside/a.js',
      'lib/out': '../outside',
      'lib/env.js': 'lib/.env',
      'lib/same.js': 'lib/amd.js',
    },
  )
  expect(all).toEqual(wanted.map((name) => `lib/${name}`))
  expect(warnings).toEqual([])
  expect(printed).toMatch(/since scripts may fetch them:\n {2}lib\/ \(9 files\) +[\d.]+ kB +for core\.js/)
})

test.for([
  ['src', {}],
  ['linked', { linked: '../outside' }],
  ['self', { self: '.' }],
])('the folder `%s` is no library', async ([folder, links]) => {
  const both = (at) => ({ [`${at}/core.js`]: FETCHER, [`${at}/other.js`]: '' })
  const files = {
    'index.html': `<script src="${folder}/core.js"></script>`,
    ...both('src'),
    ...both('../outside'),
    ...both('.'),
  }
  const { all, warnings } = await shipped(files, {}, links)
  expect(all).toEqual([`${folder}/core.js`])
  expect(warnings).toEqual([expect.stringContaining('`core.js` reads its own URL')])
})

test('a script that reads only its tag keeps its path and brings nothing; any other gets a hash', async () => {
  const { all, read } = await shipped({
    'index.html': '<script src="js/a.js"></script><script src="js/b.js"></script>',
    'js/a.js': `fetch(document.currentScript.dataset.api); fetch('/api/')\n//# sourceMappingURL=a.js.map`,
    'js/a.js.map': '{}',
    'js/b.js': 'var b',
    'js/c.js': '',
    'api/users.js': 'export default () => {}',
  })
  expect(all).toEqual(['js/a.js', 'js/a.js.map'])
  expect(read('index.html')).toMatch(/src="\/assets\/b-[\w-]{8}\.js"/)
})

test('a package is shipped through the link that its installer made, also as a bundle', async () => {
  const files = {
    'index.html': '',
    'node_modules/.store/ed/dist/ed.js': FETCHER,
    'node_modules/.store/ed/dist/a.js': '',
    'node_modules/.store/ed/src/a.js': '',
  }
  const links = { 'node_modules/ed': 'node_modules/.store/ed' }
  const expected = ['node_modules/ed/dist/a.js', 'node_modules/ed/dist/ed.js']
  const tag = '<script src="node_modules/ed/dist/ed.js"></script>'
  expect((await shipped({ ...files, 'index.html': tag }, {}, links)).all).toEqual(expected)
  const options = { bundles: { ed: { src: 'ed/dist/ed.js', type: 'classic' } } }
  const plain = { 'index.html': '', 'node_modules/ed/dist/ed.js': FETCHER, 'node_modules/ed/dist/a.js': '' }
  expect((await shipped(plain, { options })).all).toEqual(['later.json', ...expected])
})

test('the `files` option names what the build cannot find', async () => {
  const files = {
    'index.html': '<script src="app.js"></script><script src="plain.js"></script>',
    'app.js': `${FETCHER}; need('notes.json')`,
    'plain.js': '',
    'notes.json': '{}',
    'models/a.onnx': '',
    'models/.token': '',
    'models/train.js': SERVER,
  }
  const { all, warnings } = await shipped(files, {
    options: { files: ['app.js', './plain.js', '/notes.json', 'models'] },
  })
  expect([all, warnings]).toEqual([['app.js', 'models/a.onnx', 'notes.json', 'plain.js'], []])
  for (const [entry, text] of [
    ['gone.js', 'files: `gone.js` does not exist. Correct the path.'],
    ['models/*', 'Name files and folders, not patterns.'],
    ['.', "is the project's root."],
    ['../package.json', 'is outside the root'],
  ]) {
    await expect(shipped(files, { options: { files: [entry] } })).rejects.toThrow(text)
  }
})

test('dev serves the neighbours as they are, under a base too, and leaves to Vite what the page has it build', async () => {
  const root = createProject({
    'index.html': '<link rel="stylesheet" href="lib/linked.css"><script src="lib/core.js"></script>',
    'lib/core.js': FETCHER,
    'lib/skin.css': 'a{}',
    'lib/linked.css': '@import "skin.css";',
  })
  const site = await startDev(vite, root, { base: '/app/' })
  onTestFinished(site.close)
  const get = async (path, accept = '*/*') =>
    (await fetch(`${site.origin}/app/${path}`, { headers: { accept } })).text()
  expect(await get('index.html')).toContain('src="/app/lib/core.js"')
  expect([await get('lib/core.js'), await get('lib/skin.css')]).toEqual([FETCHER, 'a{}'])
  expect(await get('lib/linked.css', 'text/css')).not.toContain('@import')
  writeFiles(root, { 'lib/new.js': 'import(x)' })
  await get('index.html')
  expect(await get('lib/new.js')).toBe('import(x)')
})

test('Rollup ships the same, and a file of the build is never overwritten', async () => {
  const root = createProject({
    'index.html': '<script src="lib/core.js"></script>',
    'lib/core.js': FETCHER,
    'lib/a.js': 'mine',
    'lib/b.js': '',
  })
  async function generate(fileName) {
    const emit = {
      name: 'emit',
      buildStart() {
        this.emitFile({ type: 'asset', fileName, source: 'built' })
      },
    }
    const built = await rollup({ plugins: [emit, laterForRollup({ root, pages: ['index.html'] })], onLog() {} })
    return Object.fromEntries(
      (await built.generate({})).output.map(({ fileName, source }) => [fileName, String(source)]),
    )
  }
  expect(await generate('lib/a.js')).toMatchObject({ 'lib/a.js': 'built', 'lib/b.js': '', 'lib/core.js': FETCHER })
  await expect(generate('lib/core.js')).rejects.toThrow('index.html:1: This script must keep its path')
})
