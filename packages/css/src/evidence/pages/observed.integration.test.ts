import { describe, expect, test } from 'vitest'
import { expectVerdicts, page, startHost } from '../../testing/site.ts'

const options = { evidence: 'observed' }
const LIBRARY = `const $ = (selector) => document.querySelector(selector)
  const mark = (name) => document.body.classList.add(name)
  window.neverCalled = () => mark('idle');`

describe('exploring', () => {
  test('clicks, hovers, focuses, types, scrolls, presses Escape, and changes width and colour scheme', () =>
    expectVerdicts({
      options,
      body: `<button id="b"></button><p id="h"></p><form><input id="i" required><select id="s"><option>a<option>b</select></form>
        <div class="plain"></div><div style="height:5000px"></div><footer></footer>`,
      js: `${LIBRARY}
        let clicks = 0
        b.onclick = () => (b.className = ['asc', 'desc', 'unsorted'][clicks++ % 3])
        b.addEventListener('click', () => innerWidth < 500 && mark('phone-click'))
        h.addEventListener('touchmove', () => mark('swiped'))
        if (localStorage.seen) mark('returned')
        h.onclick = () => (localStorage.seen = 1)
        h.onmouseenter = () => setTimeout(() => mark('hovered'), 600)
        i.onfocus = () => mark('focused')
        i.oninput = () => mark(i.value.length > 99 ? 'too-long' : 'typed')
        i.oninvalid = () => mark('invalid')
        s.onchange = () => s.value === 'b' && mark('chosen')
        $('form').onsubmit = () => mark('submitted')
        onkeydown = (event) => event.key === 'Escape' && mark('escaped')
        document.addEventListener('keydown', (event) => event.keyCode === 66 && mark('paused'))
        document.addEventListener('keyup', (event) => event.code === 'KeyK' && event.metaKey && mark('searching'))
        onclick = (event) => event.target.matches('.plain') && mark('delegated')
        new IntersectionObserver(([entry]) => entry.isIntersecting && mark('scrolled')).observe($('footer'))
        if (matchMedia('(prefers-color-scheme: dark)').matches) mark('dark')`,
      stays: [
        'asc',
        'desc',
        'unsorted',
        'phone-click',
        'swiped',
        'returned',
        'hovered',
        'focused',
        'typed',
        'too-long',
        'invalid',
        'chosen',
        'submitted',
        'escaped',
        'paused',
        'searching',
        'delegated',
        'scrolled',
        'dark',
      ].map((name) => `.${name}`),
      goes: ['.idle', 'footer.asc'],
    }))

  test('explores a control again on a phone if its own handler asks for the width', () =>
    expectVerdicts({
      options,
      body: '<button id="b"></button><nav></nav>',
      js: `${LIBRARY} b.onclick = () => ($('nav').innerHTML = '<a onclick="innerWidth < 500 && mark(this.id)" id="narrow"></a>')`,
      stays: ['.narrow'],
      goes: ['.idle'],
    }))

  test('presses a button with the fields beside it empty and filled, also outside a form', () =>
    expectVerdicts({
      options,
      body: '<p><button id="b"></button><input id="i" value="Start"></p>',
      js: `${LIBRARY} let text = 'Start'
        i.oninput = () => setTimeout(() => (text = i.value), 300)
        b.onclick = () => text !== 'Start' && mark(text ? 'added' : 'refused')`,
      stays: ['.added', '.refused'],
      goes: ['.idle'],
    }))

  test('follows controls that appear, also when each of them takes the others away', () =>
    expectVerdicts({
      options,
      body: '<main><button id="one"></button><button id="two"></button></main>',
      js: `${LIBRARY}
        const show = (html) => ($('main').innerHTML = html)
        one.onclick = () => import('../menu.js').then(({ items }) => show(items))
        two.onclick = () => mark('second')
        onclick = ({ target }) => target.dataset.pick && (mark(target.dataset.pick), show(''))`,
      files: { 'menu.js': `export const items = '<a data-pick="red"></a><a data-pick="blue"></a>'` },
      stays: ['.second', '.red', '.blue'],
      goes: ['.idle'],
    }))

  test('explores a repeated control once, yet what it does counts on every page', async () => {
    const { origin, host, requests } = await startHost({ explored: '' })
    const withMenu = (body) => page(`<nav><button id="menu">Menu</button></nav>${body}<script src="app.js"></script>`)
    const site = {
      js: `${LIBRARY} let told
        menu.onclick = () => { mark('open'); $('.chart')?.classList.add('shrunk'); told ??= fetch('${origin}/explored?' + location.pathname) }`,
      files: {
        'index.html': withMenu(''),
        'table.html': withMenu('<table></table>'),
        'with-chart.html': withMenu('<p class="chart"></p>'),
      },
    }
    await expectVerdicts({
      ...site,
      options: { ...options, allowHosts: host },
      stays: ['.open table', '.chart.shrunk'],
      goes: ['.idle'],
    })
    expect(requests.sort()).toEqual(['GET /explored?/', 'GET /explored?/with-chart.html'])
  })

  test('never leaves the page and sends only GET; what would follow an answer keeps its safe verdict', async () => {
    const { origin, host, requests } = await startHost({})
    const { warnings } = await expectVerdicts({
      options: { ...options, allowHosts: host },
      body: `<a href="${origin}/away"></a><a target="_blank" href="${origin}/tab"></a><form method="post" action="${origin}/form"><button></button></form>
        <button onclick="location = '${origin}/script'; window.open('${origin}/popup'); history.back()"></button><button id="save"></button>`,
      js: `${LIBRARY} save.onclick = () => fetch('${origin}/save', { method: 'DELETE' }).then(() => mark('saved'))`,
      stays: ['.saved'],
      goes: ['.gone'],
      warns: true,
    })
    expect(requests).toEqual([])
    expect(warnings).toEqual([
      expect.stringMatching(/^index\.html: a request for .*\/save got no answer \(it is not a GET request\)/),
    ])
  })

  test('falls back to the safe verdicts where its budget runs out', async () => {
    const site = { body: '<button></button>'.repeat(30), js: LIBRARY, stays: ['.idle'], goes: ['.gone'], warns: true }
    const { warnings } = await expectVerdicts({ ...site, options: { ...options, exploreBudget: 20 } })
    expect(warnings).toEqual([
      expect.stringContaining('budget of 20 gestures ran out, so all that its scripts could use is kept'),
    ])
  })

  test('and where a script wants real input', async () => {
    const js = `${LIBRARY} onclick = (event) => event.isTrusted && mark('real')`
    const { warnings } = await expectVerdicts({ options, js, stays: ['.real'], goes: ['.gone'], warns: true })
    expect(warnings).toEqual([expect.stringContaining('app.js may ignore events that come from no real device')])
  })

  test('leaves a live page alone unless told to', async () => {
    const html = page(`<button onclick="fetch('clicked')"></button><script>${LIBRARY}</script>`)
    const { origin, requests } = await startHost({ 'index.html': html, clicked: '' })
    await expectVerdicts({ options: { ...options, pages: origin }, stays: ['.idle'], warns: true })
    expect(requests).not.toContain('GET /clicked')
    await expectVerdicts({ options: { ...options, pages: origin, exploreLive: true }, goes: ['.idle'] })
    expect(requests).toContain('GET /clicked')
  })
})

describe('scenarios', () => {
  const site = {
    body: '<input><a href="inner.html">In</a>',
    js: `${LIBRARY} $('input')?.addEventListener('input', ({ target }) => target.value === 'sesame' && (mark('unlocked'), sessionStorage.key = 1))
      if (sessionStorage.key) mark('member')`,
    files: { 'inner.html': page('<script src="app.js"></script>') },
  }

  test('reach states across navigations', () => {
    const logIn = async (tab) => {
      await tab.fill('input', 'sesame')
      await tab.click('a')
      await tab.waitForURL('**/inner.html')
      await tab.close()
    }
    return expectVerdicts({
      ...site,
      options: { ...options, scenarios: [logIn] },
      stays: ['.unlocked', '.member'],
      goes: ['.idle'],
    })
  })

  test('that fail prune nothing', async () => {
    const scenarios = { 'log in': () => Promise.reject(new Error('no such field')) }
    const { warnings } = await expectVerdicts({ ...site, options: { scenarios }, stays: ['.gone'], warns: true })
    expect(warnings).toEqual([
      expect.stringMatching(/^scenario:log in: the steps failed \(no such field\), so style\.css is not pruned/),
    ])
  })
})
