import { afterEach, describe, expect, test, vi } from 'vitest'
import { UNUSED } from '../../testing/guarded-site.ts'
import { expectVerdicts, filesOf, page, pruneFiles, startHost, tempFolder } from '../../testing/site.ts'

// A machine on which no browser is installed, whatever this one has.
vi.mock('../../visit/browser/find.ts', async (original) => ({
  ...(await original()),
  availableBrowsers: async function* () {},
}))
afterEach(() => vi.unstubAllEnvs())

const options = { browser: false }

test('rules are judged from the HTML and the scripts, and no page is opened', async () => {
  const { opened } = await expectVerdicts({
    options,
    body: '<nav class="menu"></nav><noscript><p class="plain"></p></noscript>',
    js: `onclick = () => import('../lazy.js').then(() => toggle('open'))`,
    files: { 'lazy.js': `add('toast-' + kind)` },
    stays: ['.menu', '.menu.open', '.toast-error', '.plain'],
    goes: ['.panel.open', '.gone'],
  })
  expect(opened).toBe(0)
})

test('frames count, and what their parent can do to them', async () => {
  const { text } = await pruneFiles(
    filesOf({
      body: '<iframe srcdoc="<link rel=stylesheet href=style.css><s class=framed></s>"></iframe><iframe src="inner.html"></iframe>',
      js: `frames[1].document.body.classList.add('dark')`,
      css: '.framed{order:1}.gone{order:2}',
      files: {
        'inner.html': page('<iframe src="index.html"></iframe>', '<style>.dark{order:3}.gone{order:4}</style>'),
      },
    }),
    options,
  )
  expect(text('style.css')).toBe('.framed{order:1}')
  expect(text('inner.html')).toContain('<style>.dark{order:3}</style>')
})

test('the rich content of a <select> counts', () =>
  expectVerdicts({
    options,
    body: '<select><button><selectedcontent></selectedcontent></button><option><span class="flag"></span></option></select>',
    stays: ['option .flag', 'selectedcontent .flag'],
    goes: ['.gone'],
  }))

test('missing evidence still leaves a stylesheet as it is', async () => {
  const { origin } = await startHost({})
  const missing = await expectVerdicts({
    options,
    body: '<script src="no.js"></script>',
    stays: ['.gone'],
    warns: true,
  })
  expect(missing.warnings).toEqual([expect.stringContaining('no.js: the script could not be read')])
  const down = await expectVerdicts({ options: { ...options, pages: `${origin}/down` }, stays: ['.gone'], warns: true })
  expect(down.warnings).toEqual([expect.stringContaining('the server answered 404')])
})

test.each([
  [{ evidence: 'observed' }, 'clicks through each page'],
  [{ scenarios: [() => {}] }, 'runs its steps in a browser'],
  [{ verify: true }, 'compares computed styles'],
  [{ remove: 'possible' }, 'needs a browser to see'],
])('%o is refused, with the reason', (other, reason) =>
  expect(pruneFiles(filesOf({ css: '' }), { ...options, ...other })).rejects.toThrow(reason),
)

test('`inline` leaves alone a page that scripts render, and covers all that they could do to another', async () => {
  const files = filesOf({
    body: '<nav class="menu"></nav>',
    js: `document.querySelector('nav').classList.add('ready')`,
    css: `.menu{order:1}.menu.ready{order:2}.card{order:3}${UNUSED}`,
    files: {
      'app.html': page('<main></main><script type="module" src="render.js"></script>'),
      'render.js': `document.querySelector('main').innerHTML = '<p class="card"></p>'`,
    },
  })
  const { text } = await pruneFiles(files, { ...options, inline: true })
  expect(text('index.html')).toMatch(/<style[^>]*>\.menu\{order:1\}\.menu\.ready\{order:2\}/)
  expect(text('app.html')).not.toContain('<style')
})

describe('where no browser starts', () => {
  const files = filesOf({ body: '<p class="a"></p>', js: '', css: `.a{order:1}${UNUSED}` })

  test('the guard makes that a warning, each time', async () => {
    vi.stubEnv('UNLADEN_BROWSER', '')
    const cache = tempFolder()
    for (const _run of [1, 2]) {
      const { pruned, warnings } = await pruneFiles(files, { guard: true, cache })
      expect(pruned('style.css').length).toBeLessThan(200)
      expect(warnings).toEqual([
        expect.stringMatching(/^No Chrome, Chromium or Edge was found\. Pages were judged from/),
      ])
    }
  })

  test.each([{}, { guard: true, verify: true }, { guard: true, evidence: 'observed' }])('%o fails', (other) => {
    vi.stubEnv('UNLADEN_BROWSER', '')
    return expect(pruneFiles(files, other)).rejects.toThrow('No Chrome, Chromium or Edge was found. Run')
  })
})
