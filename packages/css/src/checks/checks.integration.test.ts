import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { sriHashOf } from '#shared/support/hash'
import { inPageScript } from '../support/in-page-script.ts'
import { buildWith, project, VITES } from '../testing/builds.ts'
import { UNUSED } from '../testing/guarded-site.ts'
import { page, PLAIN, readFolder } from '../testing/site.ts'
import pruneCss from '../vite.ts'
import { versionWarning } from '../frameworks/versions.ts'

const PLUGIN = new URL('../../dist/vite.js', import.meta.url).href
const SITE = {
  'index.html': page('<p class="a"></p><p class="b"></p>'),
  'style.css': ':root{--unused:1}.a{order:1}.b{order:2}.a .b{order:3}.gone{order:4}',
}

/** Builds in a process of its own, which then runs `after`, and ends as the frameworks' commands do. */
function buildThen(after, files = {}, plugins = '') {
  const cwd = project({
    ...SITE,
    ...files,
    'build.mjs': `import { readFileSync, writeFileSync } from 'node:fs'
      import { build } from 'vite'
      import pruneCss from '${PLUGIN}'
      await build({ configFile: false, logLevel: 'warn', plugins: [pruneCss({ cache: false, browser: false, guard: false }), ${plugins}] })
      const html = readFileSync('dist/index.html', 'utf8')
      const write = (name, text) => writeFileSync('dist/' + name, text)
      ${after}
      process.exit(0)`,
  })
  return new Promise((resolve) => {
    execFile(process.execPath, ['build.mjs'], { cwd }, (error, _stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stderr, files: readFolder(join(cwd, 'dist')) }),
    )
  })
}

describe('pages that are written after pruning', () => {
  test('fail the build if they need a removed rule, whether they are new or rewritten', async () => {
    const { code, stderr } = await buildThen(`write('nested.html', html.replace('</p>', '<b class="b"></b></p>'))
      write('index.html', html + '<p class="gone">')`)
    expect(stderr).toContain('ERROR: index.html (it needs `.gone`), nested.html (it needs `.a .b`): written after')
    expect(code).toBe(1)
  })

  test('are named if they need none, unless they are copies, were only minified, or have other stylesheets', async () => {
    const { code, stderr } = await buildThen(`write('more.html', html + '<p class="a">')
      write('404.html', html)
      write('index.html', html.replaceAll('"', ''))
      write('stats.html', '<p class="gone">')`)
    expect(stderr).toContain('WARNING: more.html: written after the CSS was pruned')
    expect(code).toBe(0)
  })
})

describe('a version that is not tested', () => {
  test('is named, and so is a build that never reached pruning', async () => {
    const files = { 'node_modules/@react-router/dev/package.json': '{ "version": "99.0.0" }' }
    const { code, stderr, files: built } = await buildThen('', files, "{ name: 'react-router' }")
    expect(stderr).toContain('React Router 99.0.0 is newer than those that are tested')
    expect(stderr).toContain('WARNING: React Router 99.0.0 finished its build without reaching the step that prunes')
    expect(Object.values(built).join('')).toContain('.gone')
    expect(code).toBe(0)
  })

  test.each([
    ['2.19.9', /older/],
    ['2.20.0', /^$/],
    ['3.99.0', /^$/],
    ['4.0.0-next.1', /newer/],
  ])('SvelteKit %s', (version, warning) => {
    expect(versionWarning('SvelteKit', version) ?? '').toMatch(warning)
  })
})

describe("a policy in the project's root", () => {
  const [, vite] = VITES.at(-1)
  const build = (files, options) =>
    buildWith(vite, project({ ...SITE, ...files }), [pruneCss({ cache: false, ...PLAIN, ...options })])
  const inlineHashes = (html, tag) =>
    [...html.matchAll(new RegExp(`<${tag}[^>]*>([^]*?)</${tag}>`, 'g'))].flatMap(([, text]) =>
      text ? sriHashOf(text) : [],
    )

  test("gets the guard's inline script only if it has that hash", async () => {
    const files = (sources) => {
      const value = `default-src 'self' ${sources}; style-src *`
      const headers = [{ source: '/(.*)', headers: [{ key: 'Content-Security-Policy', value }] }]
      return { 'vercel.json': JSON.stringify({ headers }), 'style.css': `.a{top:0}${UNUSED}` }
    }
    const hash = sriHashOf(inPageScript('guard-init'))
    for (const hashes of [[], [hash]]) {
      const { log, files: built } = await build(files(hashes.map((one) => `'${one}'`).join()), { guard: true })
      expect([inlineHashes(built['index.html'], 'script'), log.includes('vercel.json')]).toEqual([hashes, false])
      expect(built['index.html']).toContain('unladen-guard-')
    }
  })

  test('is told the hash of a pruned <style>, unless it allows all', async () => {
    const { log, files } = await build({
      'index.html': page('<p class="a">', '<style>.a{top:0}.gone{top:0}</style>'),
      'netlify.toml': `[[headers]]\nfor = "/*"\n[headers.values]\nContent-Security-Policy = """\ndefault-src 'none';\nstyle-src 'self'"""`,
      'vercel.json': `{ "routes": [{ "headers": { "content-security-policy": "style-src 'unsafe-inline'" } }] }`,
      'firebase.json': `{ "headers": [{ "key": "Content-Security-Policy-Report-Only", "value": "style-src 'self'" }] }`,
    })
    expect(log).toMatch(/netlify\.toml: .* blocks inline styles/)
    expect(log).toContain(`Add to style-src: '${inlineHashes(files['index.html'], 'style')}'.`)
    expect(log).toMatch(/firebase\.json: .* reports inline styles/)
    expect(log).not.toContain('vercel')
  })
})
