import { describe, expect, test } from 'vitest'
import { expectVerdicts, filesOf, page, pruneFiles, startHost } from '../../testing/site.ts'

const observed = { evidence: 'observed' }
const HEAD = '<link rel="stylesheet" href="/style.css">'
const LIBRARY = `const mark = (name) => document.body.classList.add(name); window.neverCalled = () => mark('idle');`
const range = (count) => Array.from({ length: count }, (_, index) => index)

/** A router that calls `show(path)` for links and for the back button. */
const ROUTER = `onclick = (event) => {
    if (!event.target.matches('a')) return
    event.preventDefault()
    history.pushState({}, '', event.target.href)
    show(location.pathname)
  }
  onpopstate = () => show(location.pathname);`

describe.each([
  ['without the guard', {}],
  ['with the guard', { guard: true }],
])('%s', (_name, options) => {
  test('each page of a site with a client-side router is explored once, and its shared controls on one page', async () => {
    const { origin, host, requests } = await startHost({ own: '', shared: '' })
    const links = range(5).map((n) => `<a href="/p${n}.html"></a>`)
    const pageWith = (main, header = `<nav class="top"><button id="menu"></button>${links.join('')}</nav>`) =>
      page(`${header}<main>${main}</main><script src="/app.js"></script>`, HEAD)
    const files = {
      '404.html': pageWith('<h1></h1>', ''),
      ...Object.fromEntries(
        range(5).map((n) => [`p${n}.html`, pageWith(`<button class="own" data-page="${'abcde'[n]}"></button>`)]),
      ),
      'app.js': `${LIBRARY} ${ROUTER}
        const start = location.pathname, told = new Set()
        const tell = (url) => told.has(url) || (told.add(url), fetch('${origin}/' + url))
        const show = async (path) => {
          mark('routing')
          const other = new DOMParser().parseFromString(await (await fetch(path)).text(), 'text/html')
          document.querySelector('main').replaceWith(other.querySelector('main'))
        }
        addEventListener('click', ({ target }) => {
          if (target.id === 'menu') tell('shared?' + start)
          if (target.dataset.page) tell('own?' + target.dataset.page + start)
        })`,
      'style.css': '.routing{order:1}',
    }
    const { css } = await pruneFiles(files, { ...observed, ...options, allowHosts: host })
    expect(css).toContain('.routing')
    expect(requests.sort()).toEqual([
      ...range(5).map((n) => `GET /own?${'abcde'[n]}/p${n}.html`),
      'GET /shared?/p0.html',
    ])
  })

  test('each route of a single-page app is visited before any is explored in depth', async () => {
    const { origin, host, requests } = await startHost({ seen: '' })
    const routes = [...'abcdefgh']
    const files = filesOf({
      body: `<nav>${routes.map((name) => `<a href="/${name}"></a>`).join('')}</nav><main></main>`,
      css: '',
      js: `${ROUTER}
        const show = (path) => {
          fetch('${origin}/seen?' + path)
          const inner = path.length === 2 ? '<a href="' + path + '/inner"></a>' : ''
          const buttons = [...'klmnopqrstuvwxyz'].map((name) => '<button class="' + name + '"></button>')
          document.querySelector('main').innerHTML = path === '/' ? '' : buttons.join('') + inner
        }`,
    })
    await pruneFiles(files, { ...observed, ...options, allowHosts: host, exploreBudget: 40 })
    const visited = [...new Set(requests)].map((request) => request.replace('GET /seen?', ''))
    expect(visited.slice(0, 16)).toEqual([
      ...routes.map((name) => `/${name}`),
      ...routes.map((name) => `/${name}/inner`),
    ])
  })
})

test('the controls of each route are still explored, also under a hash router', () =>
  expectVerdicts({
    options: observed,
    body: '<a href="#/one"></a><a href="#/two"></a><main></main>',
    js: `${LIBRARY}
      const views = { '#/one': '<button data-mark="first"></button>', '#/two': '<button data-mark="second"></button>' }
      onhashchange = () => (document.querySelector('main').innerHTML = views[location.hash] ?? '')
      onclick = ({ target }) => target.dataset.mark && mark(target.dataset.mark)`,
    stays: ['.first', '.second'],
    goes: ['.idle'],
  }))

test('a listed route that turns a direct visit away is explored from the page that leads to it', () =>
  expectVerdicts({
    options: { ...observed, pages: '/account' },
    body: '<button id="enter"></button><main></main>',
    js: `${LIBRARY} history.replaceState({}, '', '/')
      const show = (html) => (document.querySelector('main').innerHTML = html)
      enter.onclick = () => (history.pushState({}, '', '/account'), show('<button onclick="mark(this.id)" id="editing"></button>'))
      onpopstate = () => show('')`,
    stays: ['.editing'],
    goes: ['.idle'],
  }))

test('a link to another page is still clicked, as its handler may open a dialog instead', () =>
  expectVerdicts({
    options: observed,
    body: '<a href="other.html"></a><a href="other.html" id="preview"></a>',
    js: `${LIBRARY} preview.onclick = () => (mark('previewing'), false)`,
    files: { 'other.html': page('') },
    stays: ['.previewing'],
    goes: ['.idle'],
  }))

test("a lazy route's stylesheet that no visit loaded gets the default's verdicts, until the route is listed", async () => {
  const files = {
    'index.html': page(
      '<script src="/app.js"></script>',
      `${HEAD}<link rel="prefetch" as="style" href="/Admin-x1.css">`,
    ),
    'app.js': `${LIBRARY} const routes = { '/about': [], '/admin': ['/Admin-x1.css', '/admin.js'] }
      const [css, js] = routes[location.pathname] ?? []
      if (css) document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: css })), import(js)`,
    'admin.js': `mark('panel'); window.fail = () => mark('failed')`,
    'Admin-x1.css': '.panel{order:1}.failed{order:2}.gone{order:3}',
    'style.css': '@import "base.css";',
    'base.css': '.idle{order:4}',
  }
  const unvisited = await pruneFiles(files, observed)
  expect([unvisited.text('Admin-x1.css'), unvisited.text('base.css')]).toEqual(['.panel{order:1}.failed{order:2}', ''])
  expect(unvisited.notes).toEqual([
    expect.stringMatching(/^Admin-x1\.css: no visit loaded it.*`pages`, probably \/admin\.$/),
  ])

  const visited = await pruneFiles(files, { ...observed, pages: '/admin' })
  expect([visited.text('Admin-x1.css'), visited.notes]).toEqual(['.panel{order:1}', undefined])
})
