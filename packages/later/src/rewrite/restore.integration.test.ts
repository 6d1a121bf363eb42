// A second run of the command starts again from the source.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { minify } from 'html-minifier-terser'
import { expect, test } from 'vitest'
import { buildProject, createProject, outputOf, page, runLater, vites, writeFiles } from '../testing/project.ts'
import { restorePage } from './restore.ts'

const SCRIPTS = {
  'a.js': `addEventListener('load', function () {})`,
  'b.js': `document.querySelector('button').onclick = function () {}`,
  'm.js': `import './n.js'`,
  'n.js': '',
}
const POLICY = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`

/** Between them, these bring about every kind of markup that a page can gain. */
const PARTS = [
  '<script src="a.js"></script>',
  '<SCRIPT Type = text/javascript\r\n  SRC=b.js></SCRIPT>',
  `<script type='text/javascript'src="a.js"></script>`,
  '<script nonce=abc src=b.js defer=defer></script>',
  '<script type="module" src="m.js"></script>',
  '<script async="async" src="b.js"></script>',
  '<script src="a.js" data-when="idle"></script>',
  '<script src="https://cdn.example/c.js" data-unblock></script>',
  '<script>var é = "<!---->"</script><!---->',
  '<link rel="stylesheet" href="a.css">',
  '<meta charset=utf-8>',
  POLICY,
  `<meta content='default-src &#39;self&#39; ;img-src *;' http-equiv=content-security-policy>`,
  '<p>Text</p>\n',
  '<main><form><button>Go</button></form></main>',
  '<!---->',
]

test('any page comes back byte for byte, so that two runs give the bytes of one', async () => {
  const parts = fc.array(fc.constantFrom(...PARTS), { maxLength: 6 }).map((list) => list.join(''))
  const frames = [(head, body) => `<!doctype html>${head}${body}`, (head, body) => page(body, head)]
  const pages = fc.sample(fc.tuple(fc.constantFrom(...frames), parts, parts), { seed: 1, numRuns: 150 })
  const files = Object.fromEntries(pages.map(([frame, head, body], index) => [`${index}.html`, frame(head, body)]))
  const root = createProject({ ...SCRIPTS, ...files })
  const { changed } = await runLater(root)
  expect(changed).toBeGreaterThan(100)
  const { read } = outputOf(root)
  for (const [file, source] of Object.entries(files)) expect(restorePage(read(file))).toBe(source)
  expect(await runLater(root)).toMatchObject({ changed: 0, alreadyDone: changed })
})

const SOURCE = `<!doctype html><html><head><link rel="stylesheet" href="a.css"><meta charset="utf-8">${POLICY}
<script type="text/javascript" src="a.js"></script><script>var one = 1</script></head><body><p>Text</p></body></html>`

/** What the command makes of a site that has been changed since its first run, and of the same change to the source. */
async function againAndAfresh(changePage, files = {}) {
  const again = createProject({ ...SCRIPTS, 'index.html': SOURCE })
  await runLater(again)
  writeFiles(again, { ...files, 'index.html': await changePage(outputOf(again).read('index.html')) })
  const afresh = createProject({ ...SCRIPTS, ...files, 'index.html': await changePage(SOURCE) })
  for (const root of [again, afresh]) await runLater(root)
  return [again, afresh].map((root) => outputOf(root).read('index.html'))
}

test.for([
  ['a tag is added', (html) => html.replace('<p>', '<script src="b.js"></script><p>')],
  ['a URL has changed', (html) => html.replace('src="a.js"', 'src="a.js?v=2"')],
  ['the policy has gained a hash', (html) => html.replace(/(?<= content="[^"]*'self')/, " 'sha256-theirs'")],
])('after %s, a run gives what a first run would', async ([, change]) => {
  const [again, afresh] = await againAndAfresh(change)
  expect(again).toBe(afresh)
  expect(again).toContain('type="later"')
})

test('a page is as it was written again when its script has come to depend on blocking', async () => {
  const [again] = await againAndAfresh(String, { 'a.js': `document.documentElement.className = 'dark'` })
  expect(again).toBe(SOURCE)
})

test('a minifier may run in between', async () => {
  const options = {
    collapseWhitespace: true,
    minifyJS: true,
    removeAttributeQuotes: true,
    removeComments: true,
    removeEmptyAttributes: true,
    removeOptionalTags: true,
    removeScriptTypeAttributes: true,
    removeTagWhitespace: true,
    sortAttributes: true,
  }
  const [again, afresh] = await againAndAfresh((html) => minify(html, options))
  // The charset stays at the top, since the comment that marked its place is gone.
  const tagsOf = async (html) => (await minify(restorePage(html), options)).split(/(?=<)/).map(wordsOf).sort()
  const wordsOf = (tag) => tag.split(/[\s"<>]+/).sort()
  expect(await tagsOf(again)).toEqual(await tagsOf(afresh))
  expect(again.match(/type="later"/g)).toEqual(afresh.match(/type="later"/g))
})

test('a record that has been damaged is an error', () => {
  expect(() => restorePage('<p>\n<script data-later-was="{"></script>', 'a.html')).toThrow(/a\.html:2: .* afresh/)
})

test("a plugin's pages are left alone, since their scripts have been bundled", async () => {
  const root = createProject({
    ...SCRIPTS,
    'index.html': page(
      '<p></p>',
      '<script src="a.js"></script><script type="module" src="m.js" data-later="m"></script>',
    ),
  })
  const { dist, read } = await buildProject(vites['Vite 8'], root)
  const built = read('index.html')
  expect(await runLater(dist)).toMatchObject({ changed: 0, alreadyDone: 1 })
  expect(readFileSync(join(dist, 'index.html'), 'utf8')).toBe(built)
})
