import { expect, test } from 'vitest'
import { fingerprintOf } from '#shared/support/hash'
import { readOnce } from './read-once.ts'

function watch(files) {
  const { site, fingerprints } = readOnce({ files: Object.keys(files), read: (path) => files[path] })
  for (const path of site.files) site.read(path)
  return { site, fingerprints }
}

const hugeSite = () => ({
  'index.html': Buffer.from('<p>Old'),
  'site.css': Buffer.from('p {}'),
  'huge.html': Buffer.alloc(61_000_000),
})

test('a run goes on with the version of a file that it first read', () => {
  const files = { 'index.html': Buffer.from('<p>Old') }
  const { site } = watch(files)
  files['index.html'] = Buffer.from('<p>New')
  expect(String(site.read('index.html'))).toBe('<p>Old')
})

test('pages that are too many to hold are read again, and still noted', () => {
  const files = hugeSite()
  const { site, fingerprints } = watch(files)
  expect(String(site.read('index.html'))).toBe('<p>Old')
  expect(fingerprints()).toEqual(Object.entries(files).map(([path, bytes]) => [path, fingerprintOf(bytes)]))
})

test('a change to such a page ends the run, while the other files are still held', () => {
  const files = hugeSite()
  const { site } = watch(files)
  Object.assign(files, { 'index.html': Buffer.from('<p>New'), 'site.css': Buffer.from('b {}') })
  expect(() => site.read('index.html')).toThrow('index.html: it changed during the run')
  expect(String(site.read('site.css'))).toBe('p {}')
})
