import { spawn, spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, onTestFinished, test, vi } from 'vitest'
import { folderSite } from '../site/folder.ts'
import { readFolder, tempFolder } from '../testing/folders.ts'
import { editFolder } from './edit-folder.ts'

const BUILT = new URL('../../dist/output/edit-folder.js', import.meta.url).href
const nodeRunning = (code) => ['--input-type=module', '-e', `import { editFolder } from '${BUILT}'\n${code}`]

const changesOf = (files, removed = []) => ({
  contents: new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])),
  removed: new Set(removed),
})
const write = (job, files, removed) => editFolder(job, async () => ({ changes: changesOf(files, removed) }))
const append = (text) => async (site) => ({ changes: changesOf({ 'a.html': site.read('a.html') + text }) })

test('a second run waits for the first, under whichever name it knows the folder, and no edit is lost', async () => {
  const root = tempFolder({ 'site/a.html': '' })
  fs.symlinkSync('site', join(root, 'link'), 'junction')
  let second
  await editFolder({ folder: join(root, 'site') }, async (site) => {
    const result = await append('first')(site)
    const message = await new Promise(
      (log) => (second = editFolder({ folder: join(root, 'link'), log }, append(' second'))),
    )
    expect(message).toContain('waiting for another run')
    return result
  })
  await second
  expect(readFolder(join(root, 'site'))).toEqual({ 'a.html': 'first second' })
})

test('the lock ends with a process that is killed, and is no file of the site', async () => {
  const folder = tempFolder({ 'a.html': '' })
  const hold = `await editFolder({ folder: process.argv[1] }, () => new Promise(() => setInterval(console.log, 10)))`
  const holder = spawn(process.execPath, [...nodeRunning(hold), folder])
  onTestFinished(() => void holder.kill())
  await once(holder.stdout, 'data')
  expect(fs.readdirSync(folder)).toEqual(['a.html'])
  const log = vi.fn(() => holder.kill('SIGKILL'))
  await editFolder({ folder, log }, append('done'))
  expect(log).toHaveBeenCalledOnce()
  expect(readFolder(folder)).toEqual({ 'a.html': 'done' })
})

test.each(['in place', 'in a copy'])(
  'killed at any step %s, each page has its files, and the next run cleans up',
  async (where) => {
    // A page is the name of the stylesheet that it links.
    const old = {
      'a.html': 'old.css',
      'a.html.gz': gzipSync('old.css'),
      'b/b.html': 'old.css',
      'old.css': '',
      'old.css.gz': '',
    }
    const contents = { 'a.html': 'new.css', 'b/b.html': 'new.css', 'new.css': 'p{}' }
    const dying = `
    import fs from 'node:fs'
    const [job, contents, step] = JSON.parse(process.argv[1])
    let steps = 0
    for (const name of ['chmodSync', 'renameSync', 'rmSync']) {
      const act = fs[name]
      fs[name] = (...args) => (steps++ === step ? process.kill(process.pid, 'SIGKILL') : act(...args))
    }
    const bytes = new Map(Object.entries(contents).map(([path, text]) => [path, Buffer.from(text)]))
    await editFolder(job, async () => ({ changes: { contents: bytes, removed: new Set(['old.css']) } }))`

    const states = new Set()
    for (let step = 0, isKilled = true; isKilled; step++) {
      const job = { folder: tempFolder(old), out: where === 'in place' ? undefined : tempFolder(old) }
      const target = job.out ?? job.folder
      const { status, signal } = spawnSync(process.execPath, [
        ...nodeRunning(dying),
        JSON.stringify([job, contents, step]),
      ])
      isKilled = signal !== null
      expect(status ?? 0).toBe(0)

      const { files, read } = folderSite(target)
      const linked = [read('a.html'), gunzipSync(read('a.html.gz')), read('b/b.html')].map(String)
      expect(files).toEqual(expect.arrayContaining(linked))
      expect(files.filter((path) => path.endsWith('.tmp'))).toEqual([])
      states.add(String(linked))

      // As the tools do, it writes only what differs from what it reads.
      const isLeft = ([path, text]) => String(folderSite(job.folder).read(path)) !== text
      await write(job, Object.fromEntries(Object.entries(contents).filter(isLeft)), ['old.css'])
      const after = readFolder(target)
      expect(Object.keys(after)).toEqual(['a.html', 'a.html.gz', 'b/b.html', 'new.css', 'new.css.gz'])
      expect(after).toMatchObject(contents)
      expect(String(gunzipSync(read('a.html.gz')))).toBe('new.css')
    }
    expect(states.size).toBe(4)
  },
)

test('if one page cannot be replaced, nothing is changed or removed', async () => {
  const old = { 'a.html': 'old', 'a.html.zst': 'old', 'z.html': 'old', 'old.css': '' }
  const folder = tempFolder(old)
  const rename = fs.renameSync
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (to.endsWith('z.html')) throw new Error('EIO')
    rename(from, to)
  })
  onTestFinished(() => spy.mockRestore())
  const changed = { 'a.html': 'new', 'z.html': 'new', 'new.css': '' }
  await expect(write({ folder }, changed, ['old.css'])).rejects.toThrow('z.html: could not be written (EIO)')
  expect(readFolder(folder)).toEqual(old)
})

test('a new file gets the compressed copies of its type in its folder', async () => {
  const folder = tempFolder({ 'a/a.css': '', 'a/a.css.br': '', 'a/a.js': '', 'a/a.js.gz': '', 'b/b.css': '' })
  await write({ folder }, { 'a/new.css': '', 'b/new.css': '', 'b/new.js': '', 'a/new.json': '' })
  const added = Object.keys(readFolder(folder)).filter((path) => path.includes('new'))
  expect(added).toEqual(['a/new.css', 'a/new.css.br', 'a/new.json', 'b/new.css', 'b/new.js', 'b/new.js.gz'])
})

test.skipIf(process.platform === 'win32')('the umask hides nothing, and what was private stays so', async () => {
  const root = tempFolder({ 'site/.env': '', 'site/a.html': '', 'site/css/a.css': '' })
  const modes = { '': 0o755, '.env': 0o600, 'a.html': 0o664, css: 0o750, 'css/a.css': 0o640 }
  for (const [path, mode] of Object.entries(modes)) fs.chmodSync(join(root, 'site', path), mode)
  const umask = process.umask(0o077)
  onTestFinished(() => void process.umask(umask))
  const expected = { ...modes, 'css/new.css': 0o640, js: 0o755, 'js/new.js': 0o664 }
  for (const out of ['copy', 'site'].map((name) => join(root, name))) {
    await write({ folder: join(root, 'site'), out }, { 'a.html': 'new', 'css/new.css': '', 'js/new.js': '' })
    const found = Object.keys(expected).map((path) => [path, fs.statSync(join(out, path)).mode & 0o777])
    expect(Object.fromEntries(found)).toEqual(expected)
  }
})

test("Angular's and Workbox's precache lists follow the files", async () => {
  const hash = (algorithm, text) => createHash(algorithm).update(text).digest('hex')
  const lists = (text) => ({
    'ngsw.json': JSON.stringify(
      { hashTable: { '/shop/index.html': hash('sha1', text), '/shop/help/index.html': hash('sha1', 'help') } },
      null,
      2,
    ),
    'de/ngsw.json': `{"hashTable":{"/de/index.html":"${hash('sha1', 'de')}","/de/a%20b.css":"${hash('sha1', text)}"}}`,
    'sw.js': `precacheAndRoute([{url:"/",revision:"${hash('md5', text)}"},{url:"help/index.html",revision:"1"}])`,
  })
  const same = { 'help/index.html': 'help', 'de/index.html': 'de' }
  const folder = tempFolder({ ...lists('old'), ...same, 'index.html': 'old', 'de/a b.css': 'old' })
  await write({ folder }, { 'index.html': 'new', 'de/a b.css': 'new' })
  expect(readFolder(folder)).toMatchObject(lists('new'))
})
