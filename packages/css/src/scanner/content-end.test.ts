import { expect, test } from 'vitest'
import { contentEndOf } from './content-end.ts'
import { outlineOf } from './scanner.ts'

const DATA = '<script type="application/json">{}</script>'

test.each([
  ['before the last scripts', '<p>A</p>|<script></script> <!-- B --><script></script></body></html>'],
  ['before scripts on both sides of </body>', '<p>A</p>|<script></script></body><script></script>'],
  ['not in an attribute', '<input value="</body><b>">|'],
  ['not in a textarea', '<textarea></body></textarea>|</html>'],
  ['not at a script that is only quoted', '<p>A<button data-code="<script></script>">|</body>'],
  ['after content between comments', `${DATA}<!--[--><h1>A</h1><!--]-->|</body>`],
  ['after many such comments', `${DATA}${'<!--[--><li>A</li><!--]--><!---->'.repeat(60)}<hr>|</body>`],
])('the content ends %s', (_where, body) => {
  const marked = `<!doctype html><body>${body}`
  expect(contentEndOf(outlineOf(marked.replace('|', '')))).toBe(marked.indexOf('|'))
})
