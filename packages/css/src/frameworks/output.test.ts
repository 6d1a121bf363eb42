import { join } from 'node:path'
import { expect, test } from 'vitest'
import { noChanges } from '../site/site.ts'
import { readFolder, tempFolder } from '../testing/site.ts'
import { applyToFolders } from '../output/apply.ts'
import { Output } from './output.ts'

test('two pages with one path in different folders are both read and both written', () => {
  const folder = tempFolder({ 'index.html': 'fallback', 'shop/index.html': 'prerendered' })
  const output = new Output([folder, join(folder, 'shop')], [])
  const { files, read } = output.site
  expect(String(read('index.html'))).toBe('prerendered')
  const contents = new Map(files.map((path) => [path, Buffer.from(`${read(path)}, pruned`)]))
  applyToFolders(output.split({ ...noChanges(), contents }))
  expect(readFolder(folder)).toEqual({ 'index.html': 'fallback, pruned', 'shop/index.html': 'prerendered, pruned' })
})
