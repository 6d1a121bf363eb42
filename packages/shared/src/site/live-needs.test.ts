import { expect, test } from 'vitest'
import { findLiveNeeds, lineOfLiveNeeds } from './live-needs.ts'

test.for([
  ['<script src="a.js" data-needs="consent"></script>', 1],
  ['<p>\r\n<SCRIPT\r\nTYPE=Text/JavaScript DATA-NEEDS=consent>track()</SCRIPT>', 2],
  ['<script>a > b</script>\n<script type="module" data-needs="dom"></script>', 2],
  ['<script <?php echo $nonce ?> src="<?= $url ?>" data-needs="consent"></script>', 1],
  ['<input placeholder="<!--"><script data-needs="consent"></script>', 1],
  [`<a href="<?= f('a="') ?>"><script data-needs="consent"></script>`, 1],
  [`<button data-code='<script data-needs="consent"></script>'>`, undefined],
  ['<script type="later" data-needs="consent"></script>', undefined],
  ['<script type="text/plain" data-needs="consent"></script>', undefined],
  ['<script src="a.js" data-needs=""></script>', undefined],
  ['<script title=" data-needs=consent"></script>', undefined],
  ['<!-- <script data-needs="consent"></script> -->', undefined],
  ['<textarea><script data-needs="consent"></script></textarea>', undefined],
  [`<script>sample = '<script data-needs="consent">'</script>`, undefined],
  ['<code>&lt;script data-needs="consent"&gt;</code>', undefined],
])('%s', ([text, line]) => {
  expect(lineOfLiveNeeds(text)).toBe(line)
})

test('pages and includes are read, in any encoding, and other files are not', () => {
  const text = '\uFEFF\n<script data-needs="consent"></script>'
  const find = (path, encoding) => findLiveNeeds({ files: [path], read: () => Buffer.from(text, encoding) })
  expect([find('a.PHP'), find('parts/foot.inc', 'utf16le'), find('notes.md')]).toEqual([
    'a.PHP:2',
    'parts/foot.inc:2',
    undefined,
  ])
})
