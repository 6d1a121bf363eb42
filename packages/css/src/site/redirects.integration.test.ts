import { expect, test } from 'vitest'
import { expectVerdicts, page, startHost } from '../testing/site.ts'

const redirect = (location) => (_request, response) => response.writeHead(301, { location }).end()
const DOCS = page(
  '<p class="docs"></p><noscript></noscript><script src="docs.js"></script>',
  '<link rel="stylesheet" href="/style.css">',
)
const SCRIPT = `document.body.className = atob('${btoa('ready')}')`

test('a URL in `pages` is followed through its redirects, and relative URLs start from the last', async () => {
  const { origin } = await startHost({
    old: redirect('/docs'),
    docs: redirect('/docs/'),
    'docs/': DOCS,
    'docs/docs.js': SCRIPT,
  })
  await expectVerdicts({ options: { pages: `${origin}/old` }, stays: ['.docs', '.ready'], goes: ['.gone'] })
})

test('a route to a folder is opened with its slash', () =>
  expectVerdicts({
    files: { 'docs/index.html': DOCS, 'docs/docs.js': SCRIPT },
    options: { pages: ['index.html', '/docs'] },
    stays: ['.docs', '.ready'],
    goes: ['.gone'],
  }))

test('a redirect to a host that is not allowed is not followed, and nothing is pruned', async () => {
  const other = await startHost({ 'index.html': DOCS })
  const { origin } = await startHost({ away: redirect(`${other.origin}/`) })
  const { warnings } = await expectVerdicts({ options: { pages: `${origin}/away` }, stays: ['.gone'], warns: true })
  expect(warnings).toEqual([expect.stringContaining(`${other.origin}/`)])
  expect(other.requests).toEqual([])
})
