import fc from 'fast-check'
import { parse } from 'parse5'
import { expect, test } from 'vitest'
import { quickParse } from './quick-parse.ts'

const outline = (tree) => JSON.stringify(tree, (key, value) => (key === 'parentNode' ? undefined : value))

function expectSameTree(html) {
  expect(outline(quickParse(html))).toBe(outline(parse(html, { scriptingEnabled: false })))
}

const TAGS = `html head body base title script style textarea pre xmp iframe noscript plaintext template frameset frame
  table caption colgroup col tbody tr td select option input form p a b nobr li br image x-y DIV h1 svg foreignobject
  desc lineargradient font math mi mglyph annotation-xml`.split(/\s+/)
const ATTRIBUTES = [
  ` class="a b"| class="c"|\nid="x"| hidden| ID="y"| lang='z'| dir=ltr| a = "b"|x="1"| /|\f`,
  ' title="a > b"| title="<b>"| title="&lt;"| title="\0"| title="a\r\nb"| title="',
  ' viewbox="0"| xlink:href="#"| definitionurl="u"| encoding="text/html"| type="hidden"| color="red"',
].flatMap((line) => line.split('|'))
const TEXTS = [
  'word|two words | |\n|\r\n|\r|\t\f|\u00a0|😀|\ud83d|\0|&amp;|&amp|&|&#10;',
  '<|>|</|</>|<!--|-->|<!-- <b> -->|<![CDATA[|]]>|<?x?>|<!doctype html>',
].flatMap((line) => line.split('|'))

const name = fc.constantFrom(...TAGS)
const attributes = fc.array(fc.constantFrom(...ATTRIBUTES), { maxLength: 2 }).map((all) => all.join(''))
const piece = fc.oneof(
  name.map((tag) => `<${tag}>`),
  name.map((tag) => `</${tag}>`),
  fc
    .tuple(fc.constantFrom('<', '<', '</'), name, attributes, fc.constantFrom('>', '>', '/>'))
    .map((all) => all.join('')),
  fc.constantFrom(...TEXTS),
)

test('any soup of tags gives the tree that parse5 does', () => {
  // Twice over, so that each tag is met again in another place.
  const soup = fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => pieces.join('').repeat(2))
  fc.assert(fc.property(soup, expectSameTree), { seed: 5, numRuns: 3000 })
})

test.each([
  ['a tag in HTML and in SVG', '<a viewbox="0"></a><svg><a viewbox="0"></a></svg><a viewbox="0">'],
  ['a tag in HTML and in MathML', '<mglyph definitionurl="u"></mglyph><math><mi><mglyph definitionurl="u">'],
  ['words in a frameset', '<frameset>one two</frameset>three four</html>five six'],
  ['words among the columns of a template', '<template><col>one two<col></template>'],
  ['a line break that starts preformatted text', '<pre>\nword</pre><pre>\r\n\r\n</pre><pre>&#10;word</pre>'],
  ['very many attributes', `<p ${Array.from({ length: 80 }, (_, n) => `a${n % 70}="${n}"`).join(' ')}>`],
  ['a long script', `<script>${'a > b && "<p>";'.repeat(20_000)}</script><p>&lt;after</p>`],
  ['a long comment', `<!--${'<p>'.repeat(50_000)}--><p>after</p>`],
])('so does %s', (_, html) => expectSameTree(html))
