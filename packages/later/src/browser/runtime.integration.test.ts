// The global `later`, in a real page.
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { writeScript } from '../html/write.ts'
import { END, inertMarkup } from '../loader/inert.ts'
import { BLOCKED, CHAIN, EVENTS, loaderText, OBSERVED, REPLAY, WRITES } from '../loader/text.ts'
import { inEveryEngine, THOROUGH } from '../testing/engines.ts'
import { buildProject, createProject, page, vites } from '../testing/project.ts'
import { hold, serve, TAIL } from '../testing/site.ts'

const loader = `<script>${loaderText({})}</script>`
const inline = (name, code, attributes = {}) =>
  writeScript({ ...inertMarkup({ name, needs: [], kind: 'classic' }, undefined).attributes, ...attributes }, code) + END

let site
let served
beforeAll(async () => {
  site = await serve(() => (request, response) => {
    const body = served[request.url]
    const type = request.url.endsWith('.js') ? 'text/javascript' : 'text/html'
    response.writeHead(body === undefined ? 404 : 200, { 'Content-Type': type }).end(body)
  })
})
afterAll(() => site.close())

inEveryEngine((visit, engine) => {
  function open(body, { files, ...options } = {}) {
    served = { '/index.html': page(body), ...files }
    return visit(site, '/index.html', options)
  }
  const run = (code, options) => open(`${loader}<script>${code}</script>`, options)

  /** As htmx does it: the markup goes in first, and then its script is made anew. */
  const swapIn = (evaluate, html) =>
    evaluate((html) => {
      document.body.innerHTML = html
      const script = document.body.firstChild
      script.replaceWith(Object.assign(document.createElement('script'), { text: script.text }))
    }, html)

  test('a waiter runs once all its names are released, at once if they already are', async () => {
    const { logs } = await run(`later(['a', 'b'], () => log('both')); later.go('a'); log('a'); later.go('b')
    later('a', () => log('now')); later([], () => log('empty')); log('end'); later(['a', 'dom']).then(() => log('promise'))`)
    await logs(['a', 'both', 'now', 'empty', 'end', 'promise'])
  })

  test('any string is a name', async () => {
    const { logs } = await run(`for (const name of ['constructor', '__proto__', '', 'two words']) {
    later(name, () => log(name)); log('before'); later.go(name) }`)
    await logs(['before', 'constructor', 'before', '__proto__', 'before', '', 'before', 'two words'])
  })

  test('a second go has no effect, and a waiter added during go runs once', async () => {
    const { logs } = await run(`later('a', () => { later('a', () => log('inner')); later.go('a'); log('outer') })
    later.go('a'); later.go('a'); later.fail('a'); later('a', () => log('still'))`)
    await logs(['inner', 'outer', 'still'])
  })

  test('a waiter that throws is reported, the others run, and the caller is not blamed', async () => {
    const code = `later('a', () => { throw Error('waiter') }); later('a', () => log('other')); later.go('a')`
    const { logsAll } = await open(
      `<script>addEventListener('error', ({ error }) => log(error.message))</script>${loader}${inline('caller', code)}<script>later('caller').then(() => log('fine'))</script>`,
    )
    await logsAll(['other', 'fine', 'waiter'])
  })

  test('fail rejects at once, raises one event, and stands', async () => {
    const { logs } = await run(`addEventListener('later:error', ({ detail }) => log([detail.name, detail.error]))
    later('a', () => log('never')); later(['slow', 'a']).catch(log); later.fail('a', 'why'); later.fail('a', 'again')
    later.go('a'); later('a').catch(log)`)
    await logs([['a', 'why'], 'why', 'why'])
  })

  test('load takes a URL, once, and again after a failure, even from the error event', async () => {
    let tries = 0
    const { logs, requested } = await run(
      `addEventListener('later:error', ({ detail }) => later.load(detail.name).then(() => later.load('/a.js')).then(() => log('done')))
    later('/a.js', () => log('waiter')); later.load('/a.js')`,
      {
        files: { '/a.js': `log('a')` },
        rules: { 'a.js': (response) => tries++ === 0 && response.writeHead(503).end() },
      },
    )
    await logs(['a', 'waiter', 'done'])
    expect(requested('a.js')).toBe(2)
  })

  test('load does not take a name further down the page for a URL', async () => {
    const tail = hold()
    const { logs, requested } = await open(
      `${loader}<script>later.load('a.js').then(() => log('loaded')); log('asked')</script>${TAIL}${inline('a.js', `log('a')`)}`,
      { tail },
    )
    await logs(['asked'])
    tail.release()
    await logs(['asked', 'a', 'loaded'])
    expect(requested('a.js')).toBe(0)
  })

  test('a second loader keeps the state of the first, and picks up a fragment that comes with it', async () => {
    const { evaluate, logs } =
      await open(`<p id="later"></p>${loader}<script>later.go('a'); later('b', () => log('b'))</script>${inline('once', `log('once')`)}
    ${loader}${inline('once', `log('once')`)}<script>later('a', () => log('a')); later.go('b')</script>`)
    await logs(['once', 'a', 'b'])
    await swapIn(evaluate, loader + inline('new', `log('new')`))
    await logs(['once', 'a', 'b', 'new'])
  })

  test('a first loader that comes after parsing knows that it is over', async () => {
    const { evaluate, settled, logs } = await open('')
    await settled()
    await swapIn(evaluate, loader + inline('new', `later('dom', () => log('dom'))`))
    await logs(['dom'])
  })

  test("under a nonce, a tag without the page's nonce is not run", async () => {
    served = {
      '/index.html': `<script nonce="n">var logged = [];${loaderText({})}</script>${inline('foreign', 'logged.push(1)')}${inline('own', 'logged.push(2)', { nonce: 'n' })}`,
    }
    // Under this policy the browser would run any script that the loader creates.
    const headers = { 'Content-Security-Policy': "script-src 'nonce-n' 'strict-dynamic'" }
    const { evaluate, logs } = await visit(site, '/index.html', { headers })
    await logs([2])
    expect(await evaluate(`document.querySelectorAll('script[type=later]').length`)).toBe(1)
  })

  test('under a nonce in a header, a script that is written late keeps the nonce that it was given', async () => {
    const written = `<script nonce="n" src="a.js"><\\/script><script>logged.push(0)<\\/script><script nonce="n">logged.push(2)<\\/script>`
    const writer = inline('writer', `document.write('${written}')`, { nonce: 'n' })
    served = {
      '/index.html': `<script nonce="n">var logged = [];${loaderText({})}</script><script nonce="n">${WRITES}</script>${writer}`,
      '/a.js': 'logged.push(1)',
    }
    const { logs } = await visit(site, '/index.html', {
      headers: { 'Content-Security-Policy': "script-src 'nonce-n'" },
    })
    await logs([1, 2])
  })

  test('in any graph, whatever arrives first and whatever fails, each script runs once after its needs or fails by name', async () => {
    const script = fc.record({
      needs: fc.array(fc.nat(), { maxLength: 3 }),
      kind: fc.constantFrom('classic', 'module', 'inline', 'by hand'),
      fault: fc.oneof({ weight: 5, arbitrary: fc.constant('') }, fc.constantFrom('missing', 'throws', 'syntax')),
      place: fc.nat(),
      arrival: fc.nat(12),
    })
    // WebKit keeps a preload that one page has not used for the next, so each page has URLs of its own.
    let round = 0
    const property = fc.asyncProperty(fc.array(script, { minLength: 1, maxLength: 9 }), async (drawn) => {
      round++
      const scripts = drawn.map((one, index) => ({
        ...one,
        name: `s${index}`,
        needs: index === 0 || one.kind === 'by hand' ? [] : one.needs.map((need) => `s${need % index}`),
      }))
      const fails = ({ fault, needs }) => fault !== '' || needs.some((need) => fails(scripts[need.slice(1)]))
      const files = {}
      const rules = {}
      const tags = scripts
        .toSorted((a, b) => a.place - b.place)
        .map(({ name, needs, kind, fault, arrival }) => {
          if (kind === 'by hand') {
            return `<script>setTimeout(() => ${fault ? `later.fail('${name}')` : `(log('ran ${name}'), later.go('${name}'))`}, ${arrival})</script>`
          }
          const code =
            fault === 'syntax' ? '(' : fault ? 'throw 0' : `${kind === 'module' ? 'await 0;' : ''} log('ran ${name}')`
          const src = kind === 'inline' ? undefined : `/${round}/${name}.js`
          if (fault !== 'missing') files[src] = code
          rules[`${name}.js`] = () => new Promise((resolve) => setTimeout(resolve, arrival * 2))
          const markup = inertMarkup(
            { name, needs, kind: kind === 'module' ? kind : 'classic', request: src && { href: src } },
            undefined,
          )
          return writeScript({ src, ...markup.attributes }, src ? '' : code) + END + markup.preloads.join('')
        })
      const waiters = scripts.map(
        ({ name }) =>
          `later('${name}', () => log('called ${name}')); later('${name}').catch(() => log('rejected ${name}'))`,
      )
      const watch = `<script>addEventListener('later:error', ({ detail }) => log('failed ' + detail.name)); ${waiters.join(';')}</script>`
      const { logsAll, logged } = await open(loader + watch + tags.join(''), { files, rules })

      await logsAll(
        scripts.flatMap((one) =>
          (fails(one) ? ['failed', 'rejected'] : ['ran', 'called']).map((event) => `${event} ${one.name}`),
        ),
      )
      const order = await logged()
      for (const { name, needs } of scripts.filter((one) => !fails(one))) {
        for (const need of needs) expect(order.indexOf(`ran ${need}`)).toBeLessThan(order.indexOf(`ran ${name}`))
        expect(order.indexOf(`ran ${name}`)).toBeLessThan(order.indexOf(`called ${name}`))
      }
    })
    await fc.assert(property, { seed: 4, numRuns: THOROUGH || engine === 'Chromium' ? 40 : 8, endOnFailure: true })
  })

  test('markup that is merely put into the page is never run', async () => {
    const { evaluate, settled, logs } = await run('')
    await settled()
    await evaluate((html) => void (document.body.innerHTML = html), inline('injected', `log('injected')`))
    await evaluate(`new Promise(requestAnimationFrame).then(() => log('end'))`)
    await logs(['end'])
  })

  test('triggers take the tags of the fragment that brings them', async () => {
    const { evaluate, settled, logs } = await open('')
    await settled()
    const { attributes } = inertMarkup({ name: 'a', needs: [], kind: 'classic', when: 'idle' }, undefined)
    await swapIn(
      evaluate,
      `<script>${loaderText({ triggers: true })}</script>${writeScript(attributes, `log('idle')`)}`,
    )
    await logs(['idle'])
  })

  test('a write from a timer adds to the page, and only `open` replaces it', async () => {
    const { evaluate, settled, logs } = await open(`<script>${WRITES}</script><p id="keep"></p>`)
    await settled()
    const write = (code) =>
      evaluate(`new Promise((done) => setTimeout(() => done((${code}, document.querySelectorAll('#keep, b').length))))`)
    expect(await write(`document.write('<b></b>')`)).toBe(2)
    await evaluate(
      `void setTimeout(() => (document.open(), document.write('<b></b>'), document.close(), log(document.querySelectorAll('#keep, b').length)))`,
    )
    await logs([1])
  })
})

test('a page inlines only the parts that it uses, and names and needs keep to their budget', async () => {
  const tags = `<link rel="stylesheet" href="a.css"><script src="a.js" data-later="a" data-needs=""></script><script type="module" src="b.js" data-needs="a"></script>`
  const root = createProject({
    'names.html': tags,
    'lazy.html': `${tags}<script src="a.js" data-when="idle"></script>`,
    'plain.html': '<script src="a.js"></script><p>Emma</p>',
    'inline.html': '<script src="a.js"></script><script>var b</script><p>Emma</p>',
    'a.css': 'p { color: red }',
    'a.js': 'var a',
    'b.js': 'console.log(1)',
  })
  const { read } = await buildProject(vites['Vite 8'], root)
  const inlined = (file) => [...read(file).matchAll(/<script[^>]*>([^]*?)<\/script>/g)].map(([, code]) => code).join('')
  expect(gzipSync(inlined('names.html')).length).toBeLessThanOrEqual(2000)
  const allParts = [loaderText({ triggers: true }), CHAIN, EVENTS, WRITES, BLOCKED, OBSERVED, REPLAY]
  expect(gzipSync(allParts.join('')).length).toBeLessThanOrEqual(6900)
  const parts = (file) =>
    ['later:error', 'IntersectionObserver', 'data-later-deferred'].map((word) => inlined(file).includes(word))
  expect(['names.html', 'lazy.html', 'inline.html'].map(parts)).toEqual([
    [true, false, false],
    [true, true, false],
    [false, false, true],
  ])
  expect(inlined('plain.html')).toBe('')
})
