import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { expect, test, vi } from 'vitest'
import { folderSite } from '#shared/site/folder'
import { buildWith, project, VITES } from '../testing/builds.ts'
import { page, PLAIN, readFolder, tempFolder } from '../testing/site.ts'
import pruneCss from '../vite.ts'
import { applyToFolders } from './apply.ts'
import { main } from '../command/main.ts'

// As on Node 20.
vi.mock('node:zlib', async (original) => {
  const zlib = await original()
  return { ...zlib, default: { ...zlib.default, zstdCompressSync: undefined } }
})

const CSS = '.a{order:1}.gone{order:2}'

test('a .zst copy that cannot be written is deleted, also where its file is renamed', () => {
  const folder = tempFolder({ 'a-old.css': CSS, 'a-old.css.gz': '', 'a-old.css.zst': '', 'b.css': '', 'b.css.zst': '' })
  const contents = new Map([['a-old.css', Buffer.from('.a{order:1}')]])
  const changes = { contents, renames: new Map([['old.css', 'new.css']]), sriHashes: new Map() }
  applyToFolders([{ folder, site: folderSite(folder), changes }])
  expect(Object.keys(readFolder(folder))).toEqual(['a-new.css', 'a-new.css.gz', 'b.css', 'b.css.zst'])
  expect(String(gunzipSync(readFileSync(join(folder, 'a-new.css.gz'))))).toBe('.a{order:1}')
})

test('it is left out of --out, and an earlier one there is deleted', async () => {
  const site = tempFolder({ 'index.html': page('<p class="a">'), 'style.css': CSS, 'style.css.zst': '' })
  const out = tempFolder({ 'style.css.zst': '' })
  await main(['prune', site, '--out', out, '--no-cache', '--no-guard', '--no-inline'])
  expect(Object.keys(readFolder(out))).toEqual(['index.html', 'style.css'])
})

test.each(VITES)('under Vite %s it is deleted from the bundle and from the public files', async (_version, vite) => {
  const root = project({
    'index.html': page('<p class="a">', '<link rel="stylesheet" href="/a.css"><link rel="stylesheet" href="/b.css">'),
    'a.css': CSS,
    'public/b.css': CSS,
    'public/b.css.zst': '',
  })
  const compress = {
    name: 'compress',
    generateBundle(_options, bundle) {
      const sheet = Object.keys(bundle).find((path) => path.endsWith('.css'))
      this.emitFile({ type: 'asset', fileName: `${sheet}.zst`, source: '' })
    },
  }
  const { files, css } = await buildWith(vite, root, [compress, pruneCss({ cache: false, ...PLAIN })])
  expect(css).not.toContain('gone')
  expect(Object.keys(files).filter((path) => path.endsWith('.zst'))).toEqual([])
})
