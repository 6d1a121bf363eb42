import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { launchBrowser } from '../../../../testing/browser.mjs'
import { advise } from './advice.ts'
import { renderReport } from './render.ts'

const rule = (selector, verdict, bytes, more = {}) => ({
  selector,
  verdict,
  bytes,
  removed: verdict === 'unused',
  reason: `It is ${verdict}`,
  pages: [],
  source: { file: 'site.scss', line: 1, column: 1 },
  ...more,
})

const site = {
  firstVisit: {
    typical: { page: 'austen.html', gzipBefore: 40_000, gzipAfter: 30_000, blockingBefore: 2, blockingAfter: 0 },
    worst: { page: 'index.html', gzipBefore: 40_000, gzipAfter: 40_100, blockingBefore: 3, blockingAfter: 1 },
  },
  notes: ['index.html: no critical CSS'],
  pages: ['index.html', 'austen.html', 'Melville.html'],
  warnings: ['missing.css was not found'],
  sheets: [
    { file: 'print.css', bytesBefore: 50, bytesAfter: 50, note: 'It is excluded', rules: [rule('@page', 'kept', 50)] },
    {
      file: 'site.css',
      bytesBefore: 2000,
      bytesAfter: 1200,
      rules: [
        rule('#shelf', 'used', 100, { pages: [0, 1, 2] }),
        rule('.md\\:whale', 'used', 400, { pages: [2], source: { file: 'books.scss', line: 12, column: 3 } }),
        rule('.tip', 'possible', 200, { script: 'tips.js' }),
        rule('.menu.open', 'possible', 150, { script: 'menu.js' }),
        rule('.menu.shut', 'possible', 150, { script: 'menu.js' }),
        rule('.tip.never', 'possible', 300, { script: 'tips.js', removed: true }),
        rule('.print', 'kept', 200),
        rule('#old', 'unused', 500),
      ],
    },
  ],
}

let browser, page
const problems = []
beforeAll(async () => {
  browser = await launchBrowser()
  page = await browser.newPage()
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => problems.push(message.text()))
  page.on('request', (request) => request.isNavigationRequest() || problems.push(request.url()))
})
afterEach(() => expect(problems.splice(0)).toEqual([]))
afterAll(() => browser?.close())

async function open(data) {
  await page.goto('about:blank')
  await page.setContent(renderReport(data))
}
const textsOf = async (selector) =>
  (await page.locator(selector).allInnerTexts()).map((text) => text.replaceAll(/\s+/g, ' ').trim())
const listed = () => page.locator('tbody code').allTextContents()

test('leads with what a visitor pays', async () => {
  await open(site)
  expect((await textsOf('section')).slice(0, 2)).toEqual([
    'First visit to a typical page austen.html HTML and CSS, gzipped 40.0 kB → 30.0 kB −25% Render-blocking requests 2 → 0',
    'First visit to the worst page index.html HTML and CSS, gzipped 40.0 kB → 40.1 kB +0.2% Render-blocking requests 3 → 1',
  ])
  expect(await textsOf('#notes li')).toEqual(site.notes)
})

test('sums up the site and each stylesheet, with the unchanged ones folded away', async () => {
  await open(site)
  expect(await textsOf('#total')).toEqual(['All stylesheets, uncompressed: 2.0 kB → 1.3 kB −39%'])
  expect(await textsOf('#warnings li')).toEqual(site.warnings)
  expect(await textsOf('#sheets details')).toEqual(['1 unchanged stylesheet, 50 B'])
  await page.click('#sheets summary')
  expect(await textsOf('#sheets li')).toEqual([
    'site.css 2.0 kB → 1.2 kB −40% used 500 B possible 800 B kept 200 B unused 500 B',
    'print.css 50 B unchanged kept 50 B It is excluded',
  ])
  const widths = await page.$$eval('#sheets > ul .bar i', (parts) => parts.map((part) => part.offsetWidth))
  const total = widths.reduce((a, b) => a + b)
  expect(widths.map((width) => Math.round((100 * width) / total))).toEqual([25, 40, 10, 25])
})

test('ranks scripts by the CSS that stays for them', async () => {
  await open(site)
  expect(await textsOf('#scripts li')).toEqual(['menu.js 300 B 2 selectors', 'tips.js 200 B 1 selector'])
})

test('finds rules by selector, reason, page, script and source', async () => {
  await open(site)
  for (const [search, expected] of [
    ['MENU open', ['.menu.open']],
    ['md:whale', ['.md\\:whale']],
    ['is kept', ['@page', '.print']],
    ['melville', ['#shelf', '.md\\:whale']],
    ['tips.js', ['.tip', '.tip.never']],
    ['[(*', []],
    ['books.scss:12', ['.md\\:whale']],
  ]) {
    await page.getByRole('searchbox').fill(search)
    expect(await listed(), search).toEqual(expected)
  }
  await page.keyboard.press('Enter')
  expect(await textsOf('td')).toEqual([
    '.md\\:whale',
    'used',
    'It is used',
    'Melville.html',
    'books.scss:12:3',
    '400 B',
  ])
})

test('narrows the list from the summary and from the form', async () => {
  await open(site)
  await page.click('#sheets summary')
  for (const [button, expected] of [
    ['header [value=unused]', ['#old']],
    ['#sheets :text("print.css")', ['@page']],
    ['#scripts :text("tips.js")', ['.tip']],
    ['#advice :text("Uses an id")', ['#shelf']],
  ]) {
    await page.click(button)
    expect(await listed(), button).toEqual(expected)
  }
  await page.getByText('All 3 pages').click()
  expect(await textsOf('td details div')).toEqual([site.pages.join(' ')])

  await page.getByLabel('Advice').selectOption('')
  await page.getByLabel('Verdict').selectOption('removed')
  await page.getByLabel('Order').selectOption('Largest first')
  expect(await listed()).toEqual(['#old', '.tip.never'])
  expect(await textsOf('[role=status]')).toEqual(['2 selectors, 800 B'])
})

test('shows text from the site as text', async () => {
  const text = `</script><!--<script>"'><img src=x> &amp; $& \${a} é`
  const source = { file: text, line: 1, column: 2 }
  const rules = [rule(text, 'possible', 1, { reason: text, script: text, pages: [0], source })]
  await open({
    pages: [text],
    firstVisit: { typical: { ...site.firstVisit.typical, page: text } },
    notes: [text],
    warnings: [text],
    sheets: [{ file: text, note: text, bytesBefore: 2, bytesAfter: 1, rules }],
  })
  await page.click('#scripts button')
  expect(await textsOf('td')).toEqual([text, 'possible', text, text, `${text}:1:2`, '1 B'])
  expect(await textsOf('#visit h2 small, #warnings li, #notes li, #sheets button, .note, #scripts button')).toEqual(
    Array(6).fill(text),
  )
  expect(await page.locator('img').count()).toBe(0)
})

test('makes sense of a site with no CSS', async () => {
  await open({ pages: [], sheets: [], warnings: [] })
  expect(await textsOf('#total, #sheets small, [role=status]')).toEqual([
    'All stylesheets, uncompressed: 0 B unchanged',
    'The pages load no stylesheet.',
    'No selector matches',
  ])
})

test('keeps the file and the document small with 20,000 rules on 500 pages', async () => {
  const pages = Array.from({ length: 500 }, (_, index) => `chapter-${index}.html`)
  const everywhere = [...pages.keys()]
  const rules = Array.from({ length: 20_000 }, (_, index) =>
    rule(`.line-${index}`, 'used', 40, { pages: index % 4 ? [index % 500] : everywhere }),
  )
  await open({ pages, warnings: [], sheets: [{ file: 'site.css', bytesBefore: 8e5, bytesAfter: 8e5, rules }] })
  expect(await page.$eval('#payload', ({ text }) => text.length)).toBeLessThan(1.5e6)
  expect(await page.locator('*').count()).toBeLessThan(2000)
  await page.click('#next')
  expect((await listed())[0]).toBe('.line-100')
  expect(await textsOf('[role=status], nav span')).toEqual(['20,000 selectors, 800.0 kB', '2 of 200'])
  await page.getByRole('searchbox').fill('line-19999')
  expect(await listed()).toEqual(['.line-19999'])
})

test.each([
  ['#nav a', ['id']],
  ['a:is(#nav)', ['id']],
  ['nav ul > li a', ['chain']],
  ['.a.b[c]:hover', ['specificity']],
  ['#a #b .c d', ['id', 'chain', 'specificity']],
  ['a[href="#top a b c"]'],
  ['.a\\#b .c .d'],
  ['a + b ~ i + u'],
  [':where(.a.b.c.d)'],
  ['@keyframes a b c d'],
  ['a:not(#b'],
])('advice on %s', (selector, expected) => {
  const used = rule(selector, 'used', 1)
  expect(advise([used]).get(used)).toEqual(expected)
})
