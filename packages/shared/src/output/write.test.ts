import fs from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { readFolder, tempFolder } from '../testing/folders.ts'
import { writeAll } from './write.ts'

afterEach(() => void vi.restoreAllMocks())

const OLD = { 'a.css': 'old a', 'z.html': 'old z' }
const NEW = { 'a.css': 'new a', 'b.css': 'new b', 'z.html': 'new z' }
const write = (folder) => writeAll(Object.entries(NEW).map(([path, text]) => [join(folder, path), text]))

function failLastRename(code, times) {
  const rename = fs.renameSync
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (to.endsWith('z.html') && times-- > 0) throw Object.assign(new Error(`${code}: not permitted`), { code })
    rename(from, to)
  })
}

test.each(['EPERM', 'EBUSY'])('a rename that fails with %s for a moment is retried', (code) => {
  const folder = tempFolder(OLD)
  failLastRename(code, 2)
  write(folder)
  expect(readFolder(folder)).toEqual(NEW)
})

test('if a rename fails for good, the files before it are put back', () => {
  const folder = tempFolder(OLD)
  failLastRename('EIO', Infinity)
  expect(() => write(folder)).toThrow(/z\.html: could not be written \(EIO/)
  expect(readFolder(folder)).toEqual(OLD)
})
