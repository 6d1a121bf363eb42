import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import postcss from 'postcss'
import { describe, expect, onTestFinished, test } from 'vitest'
import checkMotion from './postcss.ts'

const run = (css, options, from = 'site.css') => postcss([checkMotion(options)]).process(css, { from, map: false })
const warningsOf = (...input) => run(...input).warnings()
/** For each warning, the properties that it blames. */
const blamed = (...input) =>
  warningsOf(...input).map(({ text }) =>
    [.../ animates (.*)\. Animate /.exec(text)[1].matchAll(/`(.+?)`/g)].map(([, name]) => name).join(' '),
  )

describe('warnings', () => {
  test('give the place, the cause and what to use', () => {
    const css = 'a {\n  transition: left 1s, width 1s;\n}\n@keyframes drop {\n  to { top: 9px }\n}'
    expect(warningsOf(css)).toMatchObject([
      {
        line: 2,
        column: 3,
        text: '[unladen:motion] site.css:2:3: The transition of `a` animates `left` and `width`, which force layout on every frame. Animate `transform: translateX()` and `transform: scaleX()` instead.',
      },
      {
        line: 4,
        column: 1,
        text: '[unladen:motion] site.css:4:1: `@keyframes drop` animates `top`, which forces layout on every frame. Animate `transform: translateY()` instead.',
      },
    ])
  })

  test.each([
    ['a { transition: .3s ease-in-out margin-left }', ['margin-left']],
    ['a { TRANSITION: HEIGHT 1S }', ['height']],
    ['a { transition: opacity 1s cubic-bezier(0, 0, 1, 1), /* , */ max-height 1s }', ['max-height']],
    ['a { transition-property: color, padding-inline }', ['padding-inline']],
    ['a { -webkit-transition: top 1s; -o-transition: top 1s; transition: top 1s }', ['top']],
    ['a { -webkit-transition: top 1s }', ['top']],
    ['a { transition: top 1s } b { transition: top 1s }', ['top', 'top']],
    ['a { @media (width > 1px) { transition: top 1s } }', ['top']],
    ['a { transition: top 1s !important; transition: opacity 1s }', ['top']],
    ['a { transition: top 1s; transition: opacity 1s }', []],
    ['a { transition: opacity 1s, height 0s 1s }', []],
    ['a { transition: height calc(1s * 2) 0s }', ['height']],
    ['a { transition-property: top, left, width; transition-duration: 0s, 1s }', ['left']],
    ['a { transition: transform 1s, color 1s, display 1s allow-discrete, --width 1s }', []],
    ['a { transition: none } b { transition: ; } i { transition: all 1s }', []],
    [':root { --t: var(--p) 1s; --p: width } b { --p: top } a { transition: var(--t) }', ['width top']],
    ['a { transition: var(--unknown, left 1s) }', ['left']],
    ['a { transition: left var(--unknown) }', ['left']],
    ['a { --a: var(--b) var(--b); --b: var(--a); transition: var(--a) }', []],
    ['@keyframes a { from { top: 0; left: 0 } 50% { top: 1px } to { top: 2px } }', ['top left']],
    ['@keyframes a { from { width: 1px; opacity: 0 } to { width: 1px } }', []],
    ['@keyframes a { to { top: 0 !important; transition: top 1s } }', []],
    ['@-webkit-keyframes a { to { top: 0 } } @keyframes a { to { top: 0 } }', ['top']],
    ['@keyframes empty;', []],
    ['/* motion-ignore */ a { transition: top 1s } b { transition: left 1s }', ['left']],
    ['a { /* motion-ignore: one row */ transition: top 1s }', []],
    ['/* motion-ignore */ @keyframes a { to { top: 0 } }', []],
  ])('%s', (css, expected) => {
    expect(blamed(css)).toEqual(expected)
    expect(run(css).css).toBe(css)
  })

  test('cover paint on request, still once a place', () => {
    const css = 'a { transition: top 1s, box-shadow 1s, opacity 1s } @keyframes b { to { color: red } }'
    expect(blamed(css, { reportPaint: true })).toEqual(['top box-shadow', 'color'])
    expect(warningsOf(css, { reportPaint: true })[1].text).toMatch(/forces paint .* `opacity`/)
  })

  test('cover `all` on request, written or implied', () => {
    const css = 'a { transition: all 1s } b { transition: 1s ease } i { transition: var(--x) } u { transition: all 0s }'
    expect(blamed(css, { reportAll: true })).toEqual(['all', 'all'])
  })

  test('are not repeated for the copies that another plugin makes', () => {
    const copy = { postcssPlugin: 'copy', Once: (root) => void root.first.cloneAfter({ selector: 'b' }) }
    const result = postcss([checkMotion(), copy]).process('a { transition: top 1s }', { from: undefined })
    expect(result.root.nodes).toHaveLength(2)
    expect(result.warnings()).toHaveLength(1)
  })

  test('skip excluded files', () => {
    const css = 'a { transition: top 1s }'
    expect(blamed(css, { exclude: ['vendor/'] }, 'vendor/a.css')).toEqual([])
    expect(blamed(css, { exclude: [/\.min\.css$/] }, 'a.min.css')).toEqual([])
    expect(blamed(css, { exclude: ['vendor/'] }, 'src/a.css')).toEqual(['top'])
  })
})

describe('addWillChange', () => {
  const spin = '@keyframes spin { to { transform: rotate(1turn); animation-timing-function: ease } }'
  test.each([
    ['a { transition: opacity 1s, transform 1s; }', 'opacity, transform'],
    ['a { transition: -webkit-transform 1s !important; }', 'transform'],
    [`a { animation: 1s spin infinite; } ${spin}`, 'transform'],
    [`a { transition: opacity 1s; animation-name: "spin"; } ${spin}`, 'opacity, transform'],
  ])('adds it to %s', (css, hint) => {
    const once = run(css, { addWillChange: true }).css
    expect(once).toBe(css.replace('; }', `; will-change: ${hint}; }`))
    expect(run(once, { addWillChange: true }).css).toBe(once)
  })

  test.each([
    'a { transition: opacity 1s, color 1s }',
    'a { transition: all 1s }',
    'a { transition: none; animation: none }',
    'a { transition: opacity 1s, var(--more) }',
    'a { transition: opacity 1s; animation: elsewhere 1s }',
    'a { transition: opacity 1s; will-change: auto }',
    'ul > *, a { transition: opacity 1s }',
    'a { /* motion-ignore */ transition: opacity 1s }',
  ])('leaves %s', (css) => expect(run(css, { addWillChange: true }).css).toBe(css))
})

describe('swapLayerHacks', () => {
  test.each([
    ['a { transform: translate3d(0,0,0); }', 'a { transform: none; will-change: transform; }'],
    [
      'a { -webkit-transform: translateZ(0px); transform: translateZ(0); }',
      'a { -webkit-transform: none; transform: none; will-change: transform; }',
    ],
    ['a { will-change: top; transform: translateZ(0) }', 'a { will-change: top, transform; transform: none }'],
    ['a { will-change: auto; transform: translateZ(0) }', 'a { will-change: transform; transform: none }'],
  ])('swaps %s', (css, expected) => {
    expect(run(css, { swapLayerHacks: true }).css).toBe(expected)
    expect(run(css).css).toBe(css)
  })

  test.each([
    'a { transform: translate3d(0, 0.5px, 0) }',
    'a { transform: translateZ(0) scale(2) }',
    'a { transform: translateZ(0); transform: scale(2) }',
    '@keyframes a { to { transform: translate3d(0, 0, 0) } }',
  ])('leaves %s', (css) => expect(run(css, { swapLayerHacks: true }).css).toBe(css))
})

test.each([
  [{ reportPain: true }, '[unladen:motion] Unknown option `reportPain`. Did you mean `reportPaint`?'],
  [{ toString: true }, '[unladen:motion] Unknown option `toString`. Use one of `reportPaint`, '],
  [{ reportAll: 'yes' }, "[unladen:motion] Option `reportAll` cannot be 'yes'. It must be `true` or `false`."],
  [{ exclude: 'vendor' }, 'It must be a list of strings and regular expressions.'],
  [true, '[unladen:motion] The options must be an object, not true.'],
])('rejects the options %o', (options, message) => expect(() => checkMotion(options)).toThrow(message))

test.each(['bootstrap.css', 'bootstrap.min.css'])("finds Bootstrap's layout animations in %s", (name) => {
  const file = createRequire(import.meta.url).resolve(`bootstrap/dist/css/${name}`)
  const result = postcss([checkMotion]).process(readFileSync(file, 'utf8'), { from: file })
  // Bootstrap's source map leads to its Sass.
  const found = result
    .warnings()
    .map(({ text }) => /\.scss:\d+:\d+: The transition of `(.+?)` animates `(.+?)`/.exec(text).slice(1))
  expect(found).toEqual([
    ['.collapsing', 'height'],
    ['.collapsing.collapse-horizontal', 'width'],
    ['.progress-bar', 'width'],
  ])
})

test.each(['vite', 'vite7'])('names the imported file in a %s build', async (name) => {
  const { build, createLogger } = await import(name)
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'motion-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  writeFileSync(join(root, 'index.html'), '<link rel="stylesheet" href="main.css">')
  writeFileSync(join(root, 'main.css'), '@import "menu.css";')
  writeFileSync(join(root, 'menu.css'), '\n.menu { transition: left 1s }')
  const warnings = []
  const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) }
  await build({ root, customLogger, logLevel: 'silent', css: { postcss: { plugins: [checkMotion()] } } })
  expect(warnings).toEqual([expect.stringContaining('menu.css:2:9: The transition of `.menu` animates `left`')])
})
