import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { sriHashOf } from '#shared/support/hash'
import { noChanges } from '../site/site.ts'
import { captureDebug } from '../testing/debug.ts'
import { tempFolder } from '../testing/site.ts'
import { ServerCode } from './code.ts'
import { InlinedStyles } from './inlined.ts'
import { Renderer } from './renderer.ts'
import { colonRoute, tryRoutes } from './routes.ts'

function rendererOf(code) {
  const module = pathToFileURL(join(tempFolder({ 'open.mjs': code }), 'open.mjs')).href
  const renderer = new Renderer({ module, data: '' }, 60_000)
  onTestFinished(() => renderer.close())
  return renderer
}

test('routes are told apart by what they need and what they answer', async () => {
  const { fetch } = rendererOf(`setInterval(() => {}, 1000)
    const html = (text, status = 200) => new Response(text, { status, headers: { 'content-type': 'text/html' } })
    export const open = () => ({ fetch({ url }) {
      if (url.endsWith('/orders')) throw new Error('No database')
      if (url.endsWith('/docs')) return Response.redirect(url + '/')
      if (url.endsWith('/admin')) return html('', 401)
      return url.endsWith('/feed') ? Response.json([]) : html(url)
    } })`)
  const patterns = ['/', '/:lang?/about', '/docs', '/orders', '/admin', '/feed', '/items/:id()', '/files/*']
  const { pages, html, skipped } = await tryRoutes(
    patterns.map((pattern) => colonRoute('/app/', pattern)),
    fetch,
    60_000,
  )
  expect(pages).toEqual(['/app/', '/app/about', '/app/docs/', '/app/orders'])
  expect(String(html.get('/app/about'))).toBe('http://site.invalid/app/about')
  expect(skipped).toEqual(['/admin (it answers 401)', '/feed (it is not HTML)', '/files/*', '/items/:id()'])
})

test.each([
  ["throw new Error('No database')", 'No database'],
  ['process.exit(3)', 'it exited with code 3'],
  ["console.error('Set DATABASE_URL'); process.exit(1)", 'it exited with code 1: Set DATABASE_URL'],
])('a server that does `%s` as it starts fails each request, with the cause', async (code, cause) => {
  const renderer = rendererOf(code)
  expect(await renderer.startResult).toEqual({ failure: cause })
  await expect(renderer.fetch(new Request('http://site.invalid/'))).rejects.toThrow(`did not start: ${cause}`)
})

test('a server may tell a process manager that it is ready', async () => {
  const { fetch } = rendererOf(`process.send('ready')
    await new Promise((resolve) => process.send({ port: 1 }, resolve))
    export const open = () => ({ fetch: () => new Response('Here') })`)
  expect(await (await fetch(new Request('http://site.invalid/'))).text()).toBe('Here')
})

test("each failing route has the server's own error, and DEBUG shows all of its output", async () => {
  const output = captureDebug('unladen:*')
  const renderer = rendererOf(`console.log('Connecting')
    let resolve
    const promise = new Promise((done) => (resolve = done))
    export const open = () => ({ async fetch({ url }) {
      if (url.endsWith('/orders')) {
        console.error(new Error('No database'))
        await promise
        return new Response('Internal error', { status: 500 })
      }
      resolve()
      if (url.endsWith('/stock')) throw new Error('Kein Lager für dich')
      console.error('Only a warning')
      return new Response('')
    } })`)
  await Promise.all(
    ['orders', 'stock', 'fine'].map((path) => renderer.fetch(new Request(`http://site.invalid/${path}`))),
  )
  expect(Object.fromEntries(renderer.errors)).toEqual({
    '/orders': expect.stringMatching(/^Error: No database at .*open\.mjs:\d+:\d+\)?$/),
    '/stock': expect.stringMatching(/^Error: Kein Lager für dich at /),
  })
  await expect.poll(output).toContain('unladen:css:server Connecting')
  await expect.poll(output).toContain('unladen:css:server Only a warning')
})

test('CSS in strings is no evidence, and takes its new text and hash', () => {
  const css = '.a{content:"\\\\"}.gone{top:0}'
  const code = new ServerCode(
    tempFolder({
      'styles.js': `const a = ${JSON.stringify(css)}, b = \`.b{top:0}\`, c = \`.c{top:\${a}}\`; f('.d{top:0}')`,
      'policy.js': `export default "'${sriHashOf(css)}'"`,
    }),
    [],
  )
  const inlined = new InlinedStyles(code, { files: /^styles/, before: /= $/ })
  expect(inlined.blanked('styles.js')).toBe('const a = "", b = "", c = `.c{top:${a}}`; f(\'.d{top:0}\')')
  const contents = new Map([[inlined.paths.get(css), Buffer.from('.a{top:0}')]])
  expect([...inlined.apply({ ...noChanges(), contents })]).toEqual([[sriHashOf(css), [sriHashOf('.a{top:0}')]]])
  expect(code.text('styles.js')).toContain('const a = ".a{top:0}", b = ".b{top:0}", c')
})
