import { describe, expect, onTestFinished, test } from 'vitest'
import { valuesOf } from '../../dom/record.ts'
import { listPages } from '../../site/pages.ts'
import { Resources } from '../../site/resources.ts'
import { resolveOptions } from '../../support/options.ts'
import { page, PLAIN } from '../../testing/site.ts'
import { Session } from '../tabs/session.ts'
import { Visitor } from '../visitor.ts'

/** Works one page. Its script counts with `count()`, and shows what it has reached with `mark(name)`. */
async function explore(body, js, options = {}) {
  const library = `const mark = (name) => document.body.classList.add(name), tally = document.createElement('script')
    tally.type = 'text/plain'; document.head.append(tally)
    const count = () => (tally.text += '.');`
  const html = Buffer.from(page(`${body}<script>${library}</script><script>${js}</script>`, ''))
  const settings = resolveOptions({ ...PLAIN, viewports: [{ width: 800, height: 600 }], ...options })
  const site = { base: '/', files: ['index.html'], read: (path) => (path === 'index.html' ? html : undefined) }
  const resources = new Resources(site, settings)
  const session = new Session(resources, settings)
  onTestFinished(() => session.close())
  const { documents, incomplete } = await new Visitor(session, resources, settings).explore(
    listPages(resources, settings)[0],
  )
  const elements = documents.flatMap((document) => document.elements)
  const marks = elements.filter(({ tag }) => tag === 'body').flatMap((element) => valuesOf(element, 'class'))
  const count = elements.find(({ text }) => /^\.+$/.test(text ?? ''))?.text.length ?? 0
  return { incomplete, count, marks: [...new Set(marks.join(' ').split(' '))].sort() }
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')

describe('with the guard', () => {
  const guard = { guard: true }

  test('a few controls stand for many of their kind, where without it each is explored', async () => {
    const body = times(40, (index) => `<button data-row="${index}"></button>`)
    const js = `const seen = new Set()
      onclick = ({ target }) => target.dataset.row && !seen.has(target) && (seen.add(target), count(), target.classList.add('on'))`
    expect((await explore(body, js, guard)).count).toBeLessThan(6)
    expect((await explore(body, js)).count).toBe(40)
  })

  test('but not for one that is set up differently, or that opens something that is', async () => {
    const opener = (id, more = '') => `<button data-target="#${id}" ${more}></button>`
    const body = `${times(10, (index) => `${opener(`p${index}`, 'data-side="left"')}<p id="p${index}" data-mode="slide"></p>`)}
      ${opener('p0', 'data-side="right"')}${opener('last', 'data-side="left"')}<p id="last" data-mode="push"></p>`
    const js = `onclick = ({ target: { dataset } }) => dataset.target &&
      (mark(dataset.side), mark(document.querySelector(dataset.target).dataset.mode))`
    expect((await explore(body, js, guard)).marks).toEqual(['left', 'push', 'right', 'slide'])
  })

  test('exploring ends when gestures find no new names, and controls come before plain elements', async () => {
    const body = `${times(300, (index) => `<p class="k${index}"></p>`)}<button id="b"></button>`
    const { count, marks, incomplete } = await explore(
      body,
      `onclick = count; b.onclick = () => mark('pressed')`,
      guard,
    )
    expect({ marks, incomplete }).toEqual({ marks: ['pressed'], incomplete: undefined })
    expect(count).toBeLessThan(60)
  })

  test('a control that is drawn anew as it is hovered is still pressed', async () => {
    const js = `addEventListener('mouseover', ({ target }) => target.id === 'b' && target.replaceWith(target.cloneNode()))
      onclick = ({ target }) => target.id === 'b' && mark('pressed')`
    expect((await explore('<button id="b"></button>', js, guard)).marks).toEqual(['pressed'])
  })

  test('a widget with no end does not keep the next control from its turn', async () => {
    const js = `let step = 0
      const show = () => (deep.innerHTML = '<a data-next="' + 'x'.repeat(++step) + '"></a>')
      first.onclick = deep.onclick = show
      last.onclick = () => mark('reached')`
    const { marks, incomplete } = await explore(
      '<button id="first"></button><p id="deep"></p><input id="last">',
      js,
      guard,
    )
    expect({ marks, incomplete }).toEqual({ marks: ['reached'], incomplete: undefined })
  })

  test('an error is reported, and exploring goes on', async () => {
    const body = '<main><button id="one"></button><button id="two"></button></main>'
    const js = `for (const button of [one, two]) button.onclick = () => (mark(button.id), button.parentNode.remove())
      throw new Error('no analytics')`
    const { marks, incomplete } = await explore(body, js, guard)
    expect([marks, incomplete.cause]).toEqual([['one', 'two'], 'a script threw while it loaded (no analytics)'])
  })
})

test('what only a real frame tells a page is not missed', async () => {
  const body = `<style>.wide{width:9px}.faded{opacity:0;transition:opacity 9s}#clip{overflow:hidden;height:0}#clip.open{height:9px}</style>
    <div style="height:20px"><div id="clip"><p id="inner" style="margin:5px">x</p></div></div><p id="box"></p><p id="fade"></p>
    <button id="a"></button><button id="b"></button><button id="c"></button><button id="d"></button>`
  const js = `const flash = (element, name) => { element.className = name; setTimeout(() => (element.className = ''), 900) }
    new ResizeObserver(([{ contentRect }]) => contentRect.width === 9 && mark('resized')).observe(box)
    new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && mark('unclipped')).observe(inner)
    fade.ontransitionend = () => mark('faded-out')
    a.onclick = () => flash(box, 'wide')
    b.onclick = () => flash(clip, 'open')
    c.onclick = () => flash(fade, 'faded')
    d.onclick = () => { d.title = 'busy'; d.animate({ opacity: 0 }, 9000).onfinish = () => mark('animated') }`
  expect((await explore(body, js)).marks).toEqual(['animated', 'faded-out', 'resized', 'unclipped'])
})
