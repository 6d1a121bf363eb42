import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parsePage } from './parse.ts'
import { parseQuickly } from './quick-parse.ts'

const PIECES = [
  '<div class="a b">',
  '</div>',
  '<P ID=exports>text',
  `<a href='x>y' title = "<b id=no>" onclick="a &amp;&amp; b">`,
  '<img src=a.png/ onerror=f() onerror=g()>',
  '<input autofocus data-a="" name=q/>',
  '<!-- <p id="comment"> -->',
  '<!-->',
  'a < b',
  '<script>"<p id=code>"</script>',
  '<textarea><p id="text"></textarea>',
  '<template><p id="inert"><div></template>',
  '<style>p > a {}</style>',
  '<form><button>',
  '<iframe src="a.html"><p id="fallback"></iframe>',
]
const FILLER = '<span>word</span>'.repeat(200)

const summary = ({ tags, scripts, sheets, ids, headEnd, bodyEnd, lastContent }) => ({
  tags: new Set(tags.map(({ name, attributes, inTemplate }) => JSON.stringify([name, inTemplate, ...attributes]))),
  scripts: scripts.map(({ start, runEnd }) => [start, runEnd, lastContent > start]),
  sheets: sheets.length,
  ids,
  headEnd,
  bodyEnd,
})

test('the quick way finds what the parser does', () => {
  const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((some) => some.join(''))
  let shortcuts = 0
  const property = fc.property(
    pieces,
    pieces,
    fc.constantFrom('', '</body></html>\n', '</BODY><!-- </BODY> -->', '</body><p title="</body>">'),
    (first, second, end) => {
      const html = `<!doctype html><script src="a.js"></script><body>${first}${FILLER}${second}${end}`
      const [quick, full] = [parseQuickly(html), parsePage(html)]
      expect(summary(quick)).toEqual(summary(full))
      if (quick.tags.length < full.tags.length) shortcuts++
    },
  )
  fc.assert(property, { seed: 1, numRuns: 600 })
  expect(shortcuts).toBeGreaterThan(50)
})
