import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import postcss from 'postcss'
import { globSync } from 'tinyglobby'
import { describe, expect, onTestFinished, test } from 'vitest'
import preset from '../preset.ts'

const browsers = 'chrome 140'
const run = (css, plugin, from) => postcss([plugin]).process(css, { from })

function project(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'preset-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text)
  return root
}

describe('lowering', () => {
  const css = '@custom-media --narrow (width < 30em); a { user-select: none; & b { @media (--narrow) { top: 0 } } }'

  test('gives old browsers prefixes, flat rules and plain media queries', () => {
    const output = run(css, preset({ browsers: ['safari 13'] })).css.replaceAll(/\s+/g, ' ')
    expect(output).toMatch(
      /^a { -webkit-user-select: none; user-select: none;? } ?@media \(max-width: 29.9+em\) { ?a b { top: 0;? }/,
    )
  })

  test('leaves new browsers what they know', () => {
    expect(run(css, preset({ browsers })).css).toBe('a { user-select: none; & b { @media (width < 30em) { top: 0 } } }')
  })

  test("follows the project's browserslist", () => {
    const folder = process.cwd()
    onTestFinished(() => process.chdir(folder))
    const outputs = ['safari 13', browsers].map((query) => {
      process.chdir(project({ '.browserslistrc': query }))
      const output = run(css, preset, 'site.css').css
      process.chdir(folder)
      expect(output).toBe(run(css, preset({ browsers: query })).css)
      return output
    })
    expect(outputs[0]).not.toBe(outputs[1])
  })

  test('makes a rewrite that changes the meaning only on request', () => {
    const lossy = '@layer base { a:not(.b, .c) { margin-inline-start: 1px; color: light-dark(red, blue) } }'
    expect(run(lossy, preset({ browsers: 'firefox 60' })).css).toBe(lossy)
    const features = { 'logical-properties-and-values': true }
    expect(run(lossy, preset({ browsers: 'firefox 60', features })).css).toContain('margin-left: 1px')
  })

  test("treats what the user's plugins write", () => {
    const plugin = { postcssPlugin: 'mine', Declaration: { gutter: (node) => void node.assign({ prop: 'gap' }) } }
    const options = { browsers, inlineVariables: true, plugins: [plugin, false] }
    expect(run(':root{--a:2px}a{gutter:calc(var(--a)*2)}', preset(options)).css).toBe(':root{--a:2px}a{gap:4px}')
  })
})

describe('calc()', () => {
  const plugin = preset({ browsers })
  test.each([
    ['width: calc(2 * 8px + 100% - 6px)', 'width: calc(10px + 100%)'],
    ['width: calc(0.1px + 0.2px)', 'width: 0.3px'],
    ['line-height: calc(3 / 2)', 'line-height: 1.5'],
    ['margin: calc(-1 * 8px)', 'margin: -8px'],
    ['padding: calc(1px - 9px)', 'padding: calc(-8px)'],
    ['z-index: calc(3 / 2)', 'z-index: calc(1.5)'],
    ['z-index: calc(4 / 2)', 'z-index: 2'],
    ['border: calc(1px + 1px)solid', 'border: 2px solid'],
    ['width: calc(var(--a) * calc(1px + 1px))', 'width: calc(var(--a) * 2px)'],
    ['height: calc(10px + 0%)'],
    ['width: calc(1px / (2 * pi))'],
    ['width: calc(2 * calc(var(--sum)))'],
    ['color: oklch(from currentcolor calc(l * 2) c h)'],
    ['content: "calc(1px + 1px)"'],
    ['--size: calc(1px + 1px)'],
  ])('%s', (input, expected = input) => {
    const result = run(`a { ${input} }`, plugin)
    expect(result.css).toBe(`a { ${expected} }`)
    expect(result.warnings()).toEqual([])
  })
})

describe('inlineVariables', () => {
  const inlining = (inlineVariables = true) => preset({ browsers, inlineVariables })
  const use = 'a{top:var(--a)}'

  test.each([
    [':root{--a:1px}', 'top:var(--a)', 'top:1px'],
    [':root{--a: 1px }', 'top:VAR( --a , 2px)', 'top:1px'],
    ['@layer theme{:root,:host{--a:1px}}', 'top:var(--a)', 'top:1px'],
    [':root{--a:1px}', 'top:var(--unknown,var(--a))', 'top:var(--unknown,1px)'],
    [':root{--a:1px}', 'margin:var(--a)var(--a)', 'margin:1px 1px'],
    [':root{--a:1px}', 'top:calc(var(--a)*3)', 'top:3px'],
    [':root{--a:1px}', 'content:"var(--a)" var(--A)', 'content:"var(--a)" var(--A)'],
  ])('with %s folds %s', (declarations, input, expected) => {
    expect(run(`a{${input}}${declarations}`, inlining()).css).toBe(`a{${expected}}${declarations}`)
  })

  test('follows a chain of constants', () => {
    expect(run(`:root{--a:var(--b);--b:1px}${use}`, inlining()).css).toBe(':root{--a:1px;--b:1px}a{top:1px}')
  })

  test('is off by default', () => {
    expect(run(`:root{--a:1px}${use}`, preset({ browsers })).css).toContain(use)
  })

  test('leaves no duplicate of the fallback for old browsers', () => {
    const plugin = preset({ browsers: 'ie 11', inlineVariables: true })
    expect(run(`:root{--a:1px}${use}`, plugin).css).toBe(':root{--a:1px}a{top:1px}')
  })

  test.each([
    ':root{--a:1px}[data-theme=dark]{--a:2px}',
    ':root{--a:1px}:root{--a:2px}',
    ':root{--a:1px;@media print{--a:2px}}',
    ':root{--a:1px}@keyframes b{to{--a:2px}}',
    ':root,[data-theme=light]{--a:1px}',
    ':root.dark{--a:1px}',
    '.dark{:root{--a:1px}}',
    '@media print{@layer b{:root{--a:1px}}}',
    '@property --a{syntax:"<length>";inherits:false;initial-value:0px}:root{--a:1px}',
    ':root{--a:var(--b);--b:1px}.dark{--b:2px}',
    ':root{--a:var(--b);--b:var(--a)}',
    ':root{--a:initial}',
    ':root{--a: }',
    ':root{--a:url(a.png)}',
  ])('does not fold with %s', (declarations) => {
    expect(run(declarations + use, inlining()).css).toContain(use)
  })

  test.each(['--a', 'a', /^--a/g])('does not fold what is listed as %s', (name) => {
    const { css } = run(`:root{--a:1px;--b:2px}${use}b{top:var(--b)}`, inlining({ dynamic: [name] }))
    expect(css).toContain(`${use}b{top:2px}`)
  })

  test('folds nothing beside an import that it cannot read, and says so', () => {
    const result = run(`@import "theme.css";:root{--a:1px}${use}`, inlining(), 'site.css')
    expect(result.css).toContain(use)
    expect(result.warnings()).toMatchObject([
      { text: expect.stringMatching(/^\[unladen:css] site.css:1:1: .*postcss-import/) },
    ])
  })

  test('does not fold what an earlier sheet sets, and warns of a later one', () => {
    const sheets = { 'site.css': `:root{--a:1px}${use}`, 'dark.css': '.dark{--a:2px}' }
    // Reading `css` is what runs the plugins.
    const inOrder = (plugin, ...names) => names.map((name) => run(sheets[name], plugin, name)).filter(({ css }) => css)
    expect(inOrder(inlining(), 'dark.css', 'site.css')[1].css).toContain(use)
    expect(inOrder(inlining(), 'site.css', 'dark.css')[1].warnings()[0].text).toContain(
      'dark.css:1:7: `--a` is set here, but was already folded into site.css.',
    )
    expect(inOrder(inlining(), 'site.css', 'site.css')[1].css).toContain('a{top:1px}')
  })

  test.each(['vite', 'vite7'])('heeds imports and `content` in a %s build', async (name) => {
    const root = project({
      'index.html': '<script type="module" src="main.js"></script><p style="--inline: 5px">',
      'main.js': 'import "./site.css"; import "./dark.css"; document.body.style.setProperty("--script", "5px")',
      'site.css': '@import "tokens.css"; a { margin: var(--fixed) var(--theme) var(--script) var(--inline) }',
      'tokens.css': ':root { --fixed: 1px; --theme: 2px; --script: 3px; --inline: 4px }',
      'dark.css': '.dark { --theme: 5px; top: var(--fixed) }',
    })
    const { build } = await import(name)
    const plugins = [inlining({ content: [`${root}/*`] })]
    const { output } = await build({
      root,
      logLevel: 'silent',
      css: { postcss: { plugins } },
      build: { write: false, cssMinify: false },
    })
    const { source } = output.find(({ fileName }) => fileName.endsWith('.css'))
    expect(source).toContain('margin: 1px var(--theme) var(--script) var(--inline)')
  })

  test('rejects `content` that matches no file', () => {
    expect(() => run(':root{--a:1px}', inlining({ content: ['nowhere/*.js'] })).css).toThrow(
      'no file matches nowhere/*.js',
    )
  })
})

test.each([
  [{ browser: 'ie 11' }, 'Unknown option `browser`. Did you mean `browsers`?'],
  [{ browsers: [] }, 'Option `browsers` cannot be [].'],
  [{ browsers: 'safary 13' }, 'Option `browsers`: Unknown browser safary.'],
  [{ inlineVariables: { dynamics: [] } }, 'Unknown option `dynamics`. Did you mean `dynamic`?'],
  [{ inlineVariables: ['--a'] }, "Option `inlineVariables` cannot be [ '--a' ]. It must be `true`, `false` or"],
  [{ plugins: ['cssnano'] }, "Option `plugins` cannot be [ 'cssnano' ]. It must be a list of PostCSS plugins."],
])('rejects the options %o', (options, message) => expect(() => preset(options)).toThrow(`[unladen:css] ${message}`))

test('no other entry loads the preset or its dependencies', () => {
  const files = globSync('**/*.ts', { cwd: join(import.meta.dirname, '..'), absolute: true, ignore: ['**/*.test.ts'] })
  const importers = files.filter((file) =>
    /from '(postcss-preset-env|postcss-calc|[./]+preset[./].*)'/.test(readFileSync(file, 'utf8')),
  )
  expect(importers).not.toEqual([])
  expect(importers.filter((file) => !/src\/preset[./]/.test(file))).toEqual([])
})
