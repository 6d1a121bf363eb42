import { describe, expect, test } from 'vitest'
import { parsePage } from '../dom/parse.ts'
import { Tree } from '../dom/tree.ts'
import { Matcher } from '../selectors/matcher.ts'
import { parseSelectorList } from '../selectors/parse.ts'
import { page } from '../testing/site.ts'
import { readMarkup } from './markup.ts'
import { readScript } from './read-script.ts'
import { readable } from './readable.ts'
import { Vocabulary } from './vocabulary.ts'

const BODY =
  '<div class="a"><p class="x fa-play"></p></div><div class="b"></div><i class="c step-1"></i><ul><li></li></ul>'

function possible(code, selectors) {
  const { document } = parsePage(page(BODY), 'utf-8', 'http://site.invalid/')
  const tokens = [readScript(code, 'app.js')]
  const vocabulary = new Vocabulary([...tokens, ...readable([readMarkup(document, 'index.html')], undefined, tokens)])
  const matcher = new Matcher(new Tree([document]), { attributes: false, structure: false }, vocabulary)
  return selectors.filter((selector) => matcher.matches(parseSelectorList(selector)[0].complex))
}

const check = (cases) =>
  test.each(cases)('%s', (code, stays, goes) => expect(possible(code, [...stays, ...goes])).toEqual(stays))

test('a script that is megabytes of JSON or base64 gives its names as a small one does', () => {
  const index = (size) =>
    `Search.setIndex(${JSON.stringify({ terms: { 'is-key': ['is-value', Array(size).fill(1)] } })})`
  for (const code of [index(1), index(300_000), `load('is-key is-value', '${'AGFz'.repeat(2_000_000)}')`])
    expect(possible(code, ['.is-key', '.is-value', '.is-other'])).toEqual(['.is-key', '.is-value'])
})

describe('strings and keys, in any spelling', () =>
  check([
    [`e.className = 'one two'`, ['.one', '.x.two', '.a > .one'], ['.three', '.b > .one']],
    [`e.className = 'md:w-1/2 p-[3px]'`, ['.md\\:w-1\\/2', '.p-\\[3px\\]'], ['.lg\\:w-1\\/2']],
    [`cx({ active: on, 'is-busy': busy, open })`, ['.active', '.is-busy', '.open'], ['.on', '.busy-not', '.cx']],
    [`flags.raised = level > 2; flags.dirty++; class A { saved = 1 }`, ['.raised', '.dirty', '.saved'], ['.flags']],
    [
      `f('In Progress')`,
      ['.in-progress', '.inProgress', '.IN_PROGRESS', '.inprogress', '.progress'],
      ['.prog', '.progress-in'],
    ],
    [`f({ isOpen: true }, 'XMLView', 'Crème Brûlée')`, ['.is-open', '.xml-view', '.creme-brulee'], ['.is-shut']],
    [`f('variable.language')`, ['.language_', '.variable'], ['.langu']],
    [`const S = '.open'; e.classList.add(S.slice(1))`, ['.x.open'], ['.shut']],
    [`e.className = /\\b(draft|on-hold)\\b/.exec(text)[1]`, ['.draft', '.on-hold'], ['.bdraft']],
    [`e.id = 'chosen'`, ['#chosen'], ['#other']],
    [`e.className = 'caf\\u00e9 меню'`, ['.café', '.меню'], ['.caf']],
    [`class DatePicker {}; e.className = kebab(widget.constructor.name)`, ['.date-picker'], ['.widget']],
    [`const tags = new Proxy({}, make); tags.aside(); document.createElement(n)`, ['aside'], ['nav']],
  ]))

describe('the classes of the page', () =>
  check([
    [`to.className = from.className`, ['.b.x'], ['.y']],
    [`state.kept = from.getAttribute('class')`, ['.b.x'], []],
    [`const { classList } = from; for (const name of from.classList) f(name)`, ['.b.x'], []],
    [`e.className = 'on'; e.classList.add('lit')`, ['.b.on'], ['.b.x']],
    [`e.className = e.className.replace('play', 'pause')`, ['.fa-pause'], ['.fa-stop']],
    [`e.className = e.className.replace(/\\d+/, next)`, ['.step-2'], ['.step-last', '.page-2']],
    [`f(e.className.split(' '), e.className.replace(' on', ''), 'stop', a + '-' + b)`, [], ['.fa-stop']],
    [`const was = e.classList[1]; f(was.split('-')[0], 'stop')`, ['.fa-stop'], ['.fa-go']],
  ]))

describe('strings with holes', () =>
  check([
    ['e.className = `btn btn-${kind}-outline`', ['.btn', '.btn-red-outline'], ['.btn-red', '.red-outline']],
    [`const PREFIX = 'toast-'; export const name = (kind) => PREFIX + kind`, ['.toast-error'], ['.toaster']],
    [`f(['toast-'])`, ['.toast-error'], ['.error-toast']],
    [`f('is-'.concat(state))`, ['.is-open'], ['.open']],
    [`f(''.concat(name, '-leave'))`, ['.fade-leave'], ['.fade-enter']],
    [`f(['icon', size].join('-'))`, ['.icon-big'], ['.big-icon']],
    [`f('tab-' + (on ? 'on' : 'off'))`, ['.tab-on', '.tab-off'], ['.tab-idle']],
    ['const block = "card"; f(`${block}--${modifier}`)', ['.card--big'], ['.tile--big']],
    ['f(`${this.prefix}-${size}`); const defaults = { prefix: "ant" }', ['.ant-lg'], ['.bee-lg']],
    [`f('col' + n); f('is' + capital(s))`, ['.col6', '.isOpen'], ['.collapse', '.island']],
    [`f('theme' + name)`, ['.themedark'], ['.dark', '.theme-dark']],
    [
      'function col(size) { const infix = size ? `-${size}` : ""; f(`order${infix}`) }',
      ['.order', '.order-md'],
      ['.border-md'],
    ],
    [`name += '-active'`, ['.nav-active'], ['.active-nav']],
    [`f(('STATE_' + key).toLowerCase().replace('_', dash))`, ['.state-late'], ['.late']],
    ['f(`md:${size} w-1/${parts}`)', ['.md\\:flex', '.w-1\\/3'], ['.lg\\:flex']],
    [
      `f('badge-{0}', 'pill-%s', 'level{{n}}', '<%= kind %>-box')`,
      ['.badge-red', '.pill-red', '.levelup', '.red-box'],
      ['.red'],
    ],
    [
      'f(`${a ? "a1" : "a2"} ${b ? "b1" : "b2"} ${c ? "c1" : "c2"} ${d ? "d1" : "d2"} ${e ? "e1" : "e2"} n-${f ? "f1" : "f2"} ${g ? "g1" : ""}`)',
      ['.a2', '.n-f2', '.g1'],
      ['.h1'],
    ],
    [`let kind = 'a'; f('is-' + kind)`, ['.is-b'], []],
    [`function g() { const t = 'card' } function h(t, e) { f(t + '-' + e) }`, [], ['.card-any']],
  ]))

describe('parts that are joined', () =>
  check([
    [
      `const join = (a, b) => a + '-' + b; join('note', 'red'); join('col', 3)`,
      ['.note-red', '.col-3'],
      ['.note-blue', '.note_red'],
    ],
    [
      `const cls = (...parts) => parts.join('__'); cls('card', { title: 1 })`,
      ['.card__title'],
      ['.card-title', '.title__card'],
    ],
    [
      `f(moves[m] + sides[s], ['slide', 'fade'], 'Left Up'.split(' '))`,
      ['.slideLeft', '.fadeup'],
      ['.slide-left', '.zoomLeft'],
    ],
    [
      'function bem(a, b, c) { let n = `${a}-${b}`; n += `__${c}`; return n } bem("el", "tabs", "item")',
      ['.el-tabs__item'],
      ['.el-menu__item'],
    ],
  ]))

describe('what the platform supplies', () =>
  check([
    [`e.className = typeof value`, ['.boolean'], ['.value']],
    [`e.className = document.visibilityState`, ['.hidden'], ['.complete']],
    [`e.ondragover = (event) => e.classList.add(event.type)`, ['.dragover'], ['.drop']],
    [
      `e.className = event.pointerType + ' ' + screen.orientation.type`,
      ['.pen', '.portrait-primary', '.landscape'],
      ['.stylus'],
    ],
    [`e.className = new Date().toLocaleString('en', options)`, ['.monday', '.dec'], ['.winter']],
    [`e.className = other.localName`, ['.li'], ['.td']],
  ]))

describe('what keeps nothing', () =>
  check([
    [
      `/* modal */ function tooltip(popover) { return popover.carousel }`,
      [],
      ['.modal', '.tooltip', '.popover', '.carousel'],
    ],
    [`f('<style>.modal { order: 1 }</style><b class="note">')`, ['.note'], ['.modal']],
  ]))

describe('attributes', () =>
  check([
    [`e.dataset.state = next`, ['[data-state=open]', '.x[data-state]'], ['[data-mode]']],
    [`e.setAttribute('aria-expanded', String(on))`, ['[aria-expanded=true]'], ['[aria-hidden]']],
    [
      `e.ariaValueNow = n; e.tabIndex = -1; e.htmlFor = id; e.hidden = true`,
      ['[aria-valuenow]', '[tabindex="-1"]', '[for]', '[hidden]'],
      ['[inert]'],
    ],
    [`Object.assign(e.dataset, { sortBy: column })`, ['[data-sort-by=age]'], ['[data-order]']],
    [`e.setAttribute(name, value); set('step')`, ['[data-step]'], ['[data-size]']],
    [`e.dataset.seen`, [], ['[data-seen]']],
    [`e.classList.add('col-' + size + '-' + n)`, ['[class*="-md-"]', '[class^="col-4"]'], []],
    [`e.classList.add('icon-home')`, ['[class*="con-"]'], ['[class*="row-"]']],
  ]))

describe('elements', () =>
  check([
    [`document.createElement('b').className = 'new'`, ['.b > b.new', 'b + .c', '.b:has(b)'], ['b .x', '.c > .x', 'em']],
    [`target.appendChild(document.querySelector('p'))`, ['.b > .x', '.x + .c'], ['.d > .x', '.b.x']],
    [`to[first ? 'prepend' : 'append'](e)`, ['.b > .x'], []],
    [`const make = document.createElement.bind(document); make('aside')`, ['aside'], ['nav']],
    [`gone.remove()`, ['.a + .c'], ['.c + .a', '.b > .x']],
    [`e.innerHTML = '<table><tr><td class="cell">'`, ['table > tbody > tr > .cell'], ['thead']],
    ['e.innerHTML = `<h${level}>`', ['h2'], ['hr']],
    [`table.insertRow().insertCell(); new Image(); e.innerText = text`, ['tr > td', 'img', 'br'], ['th']],
    [`e.contentEditable = 'true'`, ['blockquote > em'], ['.quote']],
    [`setTimeout("list.append(document.createElement('mark'))")`, ['mark', '.b > .x'], ['kbd']],
  ]))

test('modules, sloppy scripts and handler bodies are all parsed', () => {
  for (const code of [`import a from './a.js'; await a('one')`, `with (a) { f('one', 010) }`, `return f('one')`]) {
    expect(possible(code, ['.one'])).toEqual(['.one'])
  }
  expect(() => readScript('import a from "a"\nlet let', 'app.js')).toThrow(/\(2:4\)/)
})

test.each([
  [`f('/* theme.js */' + css)`, false],
  [`f('/*! theme.js v2 */ .a { top: 0 }')`, false],
  [`f('/* A banner */ theme.js')`, true],
  [`f('<p>image/* only</p><script src=theme.js></script><p>not */*</p>')`, true],
  [`f('a/*/b theme.js c/*/d')`, true],
])('a file name in a comment within a string is not a URL: %s', (code, isUrl) =>
  expect(readScript(code, 'app.js').paths.includes('theme.js')).toBe(isUrl),
)
