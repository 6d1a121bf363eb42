import { expect, test } from 'vitest'
import { expectVerdicts, filesOf, page, pruneFiles } from '../testing/site.ts'

test('included files count where they are included, in every syntax and at any depth', () =>
  expectVerdicts({
    body: `<header><!--#include virtual="nav.html" --></header><!--# include file='parts/foot.inc' wait="yes" -->
      <esi:include src="/parts/cart.html"/>`,
    files: {
      'nav.html': '<nav class="menu"></nav><script src="menu.js"></script>',
      'menu.js': `onclick = () => toggle('open')`,
      'parts/foot.inc': '<footer><!-- #include virtual="legal.txt" --></footer>',
      'parts/legal.txt': '<small class="légal"></small><!--#include virtual="foot.inc" -->',
      'parts/cart.html': '<b class="cart"></b>',
      'parts/spare.html': '<b class="spare"></b>',
    },
    stays: ['header > .menu', '.menu.open', 'footer .légal', '.cart'],
    goes: ['.spare'],
  }))

test('an .shtml page may get its stylesheet from an included file', () =>
  expectVerdicts({
    files: {
      'old.shtml': '<!--#include virtual="head.inc" --><p class="own"></p>',
      'head.inc': '<link rel="stylesheet" href="style.css"><p class="shared"></p>',
    },
    stays: ['.own', '.shared'],
    goes: ['.gone'],
  }))

test("the directive stays as written, and the page's own <style> is pruned in its place", async () => {
  const html = (css) => page(`<!--#include virtual="nav.html" --><style>${css}</style>`, '')
  const files = { 'index.html': html('.menu{order:1}.gone{order:2}'), 'nav.html': '<nav class="menu"></nav>' }
  expect((await pruneFiles(files, { verify: true })).text('index.html')).toBe(html('.menu{order:1}'))
})

test('an include that only the host can answer is missing evidence, unless it is ignored', async () => {
  const files = filesOf({ body: '<!--#include virtual="/cgi-bin/news" -->', css: '.news{order:1}' })
  expect(await pruneFiles(files)).toMatchObject({
    css: '.news{order:1}',
    warnings: [expect.stringContaining('index.html: it includes /cgi-bin/news, which is not a file of the site')],
  })
  expect(await pruneFiles(files, { ignoreHosts: '/cgi-bin/' })).toMatchObject({ css: '', warnings: [] })
})
