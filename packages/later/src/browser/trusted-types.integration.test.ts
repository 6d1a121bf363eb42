// The loader makes no policy and needs none: it runs the very tags that the parser made.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { inEveryEngine } from '../testing/engines.ts'
import { createProject, page, vites } from '../testing/project.ts'
import { slow, startBuilt } from '../testing/site.ts'

const POLICY = "require-trusted-types-for 'script'; trusted-types own"
const watch = `<script>addEventListener('securitypolicyviolation', (event) => log('violation ' + event.sample))</script>`
const body = `<script src="a.js"></script><script>log('inline')</script><p></p>
  <script type="module" src="b.js" data-later="b"></script><script src="c.js" data-later="c" data-needs="b" data-when="manual"></script>`
const files = {
  'header.html': page(body, watch),
  'meta.html': page(body, `<meta http-equiv="Content-Security-Policy" content="${POLICY}">${watch}`),
  'nonce.html': page('<script type="module" src="b.js" data-later="b" nonce="n"></script>').replace(
    '<script>',
    '<script nonce="n">',
  ),
  'a.js': `log('a'); document.addEventListener('DOMContentLoaded', () => later.load('c'))`,
  'b.js': `log('b')`,
  'c.js': `log('c')`,
  'public/d.js': `log('d')`,
}

let site
beforeAll(async () => {
  site = await startBuilt(vites['Vite 8'], createProject(files))
})
afterAll(() => site.close())

inEveryEngine((visit) => {
  test.for(['header', 'meta'])('every kind of script runs under a policy in a %s', async (way) => {
    const headers = way === 'header' ? { 'Content-Security-Policy': POLICY } : {}
    const { logs } = await visit(site, `/${way}.html`, { headers, rules: { 'a.js': slow } })
    await logs(['a', 'inline', 'b', 'c'])
    expect(site.read(`${way}.html`).match(/ type="later"/g)).toHaveLength(3)
    expect(site.messages.warn).toEqual([])
  })

  test('a module keeps its nonce', async () => {
    const headers = { 'Content-Security-Policy': `script-src 'nonce-n'; ${POLICY}` }
    await (await visit(site, '/nonce.html', { headers })).logs(['b'])
  })

  test('load takes a trusted URL, and rejects a plain one', async (context) => {
    const { evaluate, logs } = await visit(site, '/meta.html')
    await logs(['a', 'inline', 'b', 'c'])
    context.skip(!(await evaluate(`'trustedTypes' in window`)), 'This engine has no Trusted Types.')
    await evaluate(`later.load(trustedTypes.createPolicy('own', { createScriptURL: String }).createScriptURL('/d.js'))`)
    await logs(['a', 'inline', 'b', 'c', 'd'])
    expect(await evaluate(`later.load('/d.js').catch((error) => error.name)`)).toBe('TypeError')
  })
})
