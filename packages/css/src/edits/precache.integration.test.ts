import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { filesOf, pruneFiles } from '../testing/site.ts'

test("a changed file gets a new revision in a service worker's precache list, however that is written", async () => {
  const lists = (revision) => ({
    'sw.js': `precacheAndRoute([{url:"index.html",revision:"1"},{url:"style.css",revision:"${revision}"}],{})`,
    'app/sw.js': `self.list = [{ 'revision': '${revision}', 'url': '/style.css' }, { revision: '2', url: 'style.css' }]`,
    'hashed.js': 'self.list = [{ url: `style.css`, revision: null }]',
  })
  const { text } = await pruneFiles(filesOf({ body: '<p></p>', css: 'p{order:1}.gone{order:2}', files: lists('old') }))
  for (const [path, code] of Object.entries(lists(createHash('md5').update('p{order:1}').digest('hex'))))
    expect(text(path)).toBe(code)
})
