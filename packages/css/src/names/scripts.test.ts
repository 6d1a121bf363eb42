import { describe, expect, test } from 'vitest'
import { parseDocument } from '../dom/parse.ts'
import { decode } from '../site/encoding.ts'
import { Matcher } from '../selectors/matcher.ts'
import { parseSelectorList } from '../selectors/parse.ts'
import { Tree } from '../dom/tree.ts'
import { page } from '../testing/site.ts'
import { readScript } from './read-script.ts'
import { Vocabulary } from './vocabulary.ts'

const BODY =
  '<div class="a"><p class="x fa-play"></p></div><div class="b"></div><i class="c step-1"></i><ul><li></li></ul>'

function possible(code, selectors) {
  const tree = new Tree([parseDocument(decode(Buffer.from(page(BODY))), 'http://site.invalid/')])
  const vocabulary = new Vocabulary([readScript(code, 'app.js')], tree)
  const matcher = new Matcher(tree, { attributes: false, structure: false }, vocabulary)
  return selectors.filter((selector) => matcher.matches(parseSelectorList(selector)[0].chain))
}

const check = (cases) =>
  test.each(cases)('%s', (code, stays, goes) => expect(possible(code, [...stays, ...goes])).toEqual(stays))

describe('names', () =>
  check([
    [`e.className = 'one two'`, ['.one', '.x.two', '.a > .one'], ['.three', '.b > .one']],
    [`e.className = 'md:w-1/2 p-[3px]'`, ['.md\\:w-1\\/2', '.p-\\[3px\\]'], ['.lg\\:w-1\\/2']],
    [`cx({ active: on, 'is-busy': busy, open })`, ['.active', '.is-busy', '.open'], ['.on', '.busy', '.cx']],
    [`flags.raised = level > 2; count.total = sum`, ['.raised'], ['.total']],
    [`e.classList.add('WARN'.toLowerCase())`, ['.warn'], ['.info']],
    [`const S = '.open'; e.classList.add(S.slice(1))`, ['.x.open'], ['.shut']],
    [`const all = ['.up', '.down']; e.classList.add(all[i].substring(1))`, ['.x.up'], ['.left']],
    [`e.className = e.className.replace('play', 'pause')`, ['.fa-pause'], ['.fa-stop']],
    [`e.className = e.className.replace(/\\d+/, next)`, ['.step-2'], ['.step-last', '.page-2']],
    [`e.id = 'chosen'`, ['#chosen'], ['#other']],
    [`e.className = 'caf\\u00e9'`, ['.café'], ['.cafe']],
    [`to.className = from.className`, ['.b.x'], ['.y']],
    [`const names = from.getAttribute('class'); to.setAttribute('class', names)`, ['.b.x'], []],
    [`e.className = e.className + ' on'`, ['.b.on'], ['.b.x']],
  ]))

describe('names built from pieces', () =>
  check([
    ['e.className = `btn btn-${kind}-outline`', ['.btn', '.btn-red-outline'], ['.btn-red', '.red-outline']],
    [`const PREFIX = 'toast-'; export const name = (kind) => PREFIX + kind`, ['.toast-error'], ['.toaster']],
    [`f('is-'.concat(state))`, ['.is-open'], ['.open']],
    [`f(''.concat(name, '-leave'))`, ['.fade-leave'], ['.fade-enter']],
    [`f(['icon', size].join('-'))`, ['.icon-big'], ['.big-icon']],
    [`f('tab-' + (on ? 'on' : 'off'))`, ['.tab-on', '.tab-off'], ['.tab-idle', '.on']],
    ['const block = "card"; f(`${block}--${modifier}`)', ['.card--big'], ['.tile--big']],
    ['f(`${this.prefix}-${size}`); const defaults = { prefix: "ant" }', ['.ant-lg'], ['.bee-lg']],
    [
      `const join = (a, b) => a + '-' + b; join('note', 'red'); join('col', 3)`,
      ['.note-red', '.col-3'],
      ['.note-blue'],
    ],
    ['e.className = `${e.className}-${n}`', ['.x-2'], ['.y-2']],
    [`f('col' + n); f('is' + capital(s))`, ['.col6', '.isOpen'], ['.collapse', '.island']],
    [`e.className = 'theme' + name`, ['.themedark'], ['.dark']],
    [
      'function bem(space, block, part) { let name = `${space}-${block}`; name += `__${part}`; return name } bem("el", "tabs", x)',
      ['.el-tabs', '.el-tabs__item'],
      ['.el-menu__item'],
    ],
    [
      'function col(size, span) { const infix = size ? `-${size}` : ""; all.push(`order${infix}`) }',
      ['.order', '.order-md'],
      ['.ordered'],
    ],
    ['all.push(`${base}-${kind}`); f("warm")', ['.x-warm'], ['.y-warm', '.x-cold']],
    [`f({ isOpen: true }); key.replace(/[A-Z]/g, dash)`, ['.is-open'], ['.is-shut']],
    [`{ const name = 'level' + rank; e.classList.add(name) }`, ['.levelhigh'], ['.high']],
    [`function nameFor(rank) { return 'level' + rank } e.className = nameFor(rank)`, ['.levelhigh'], ['.high']],
    [`e.addEventListener('dragover', (event) => e.classList.add(event.type))`, ['.dragover'], ['.drop']],
    [`name += '-active'`, ['.nav-active'], ['.active-nav']],
    [`format('badge-{0}', kind); sprintf('pill-%s', kind)`, ['.badge-red', '.pill-red'], ['.red']],
    [
      'f(`${a ? "a1" : "a2"} ${b ? "b1" : "b2"} ${c ? "c1" : "c2"} ${d ? "d1" : "d2"} ${e ? "e1" : "e2"} n-${f ? "f1" : "f2"} ${g ? "g1" : ""}`)',
      ['.a2', '.n-f2', '.g1'],
      ['.h1'],
    ],
  ]))

describe('variables whose values are all known', () =>
  check([
    [
      `const END = 'end', sides = ['top', 'left']; f([].concat(sides, ['auto']).reduce((all, side) => side + '-' + END, []))`,
      ['.top-end', '.auto-end'],
      ['.float-end'],
    ],
    [`for (const size of ['sm', 'lg']) f('btn-' + size)`, ['.btn-lg'], ['.btn-xl']],
    [`const sizes = ['sm']; sizes.push(more); sizes.forEach((size) => f('btn-' + size))`, ['.btn-xl'], []],
    [`var kind = 'a'; f('is-' + kind)`, ['.is-global'], []],
    [`{ let kind = 'a'; kind += x; f('is-' + kind) }`, ['.is-ax'], []],
    [`{ let kind = 'a'; [kind] = x; f('is-' + kind) }`, ['.is-b'], []],
    [`const kind = 'a'; g(({ kind }) => f('is-' + kind))`, ['.is-b'], []],
    [`function g(kind) { { const kind = 'a' } f('is-' + kind) }`, ['.is-b'], []],
    [`const kind = 'a'; try {} catch (kind) { f('is-' + kind) }`, ['.is-b'], []],
    [`function g(kind = 'a') { f('is-' + kind) }`, ['.is-b'], []],
  ]))

describe('what keeps nothing', () =>
  check([
    [
      `/* modal */ function tooltip({ popover }) { return popover.carousel }`,
      [],
      ['.modal', '.tooltip', '.popover', '.carousel'],
    ],
    [`console.log('modal'); alert('tooltip'); throw new Error('popover')`, [], ['.modal', '.tooltip', '.popover']],
    [`e.textContent = 'modal'; show('Open the carousel to go on.')`, [], ['.modal', '.carousel']],
    [`e.innerHTML = '<b class="note">carousel</b>'`, ['b.note'], ['.carousel']],
    [
      `document.querySelector('.modal').addEventListener('show', f); e.classList.remove('gone')`,
      [],
      ['.modal', '.show', '.gone'],
    ],
    [`const all = this.root + ' .one,' + this.root + ' .two'; f({ root: 'nav' })`, [], ['.one', '.two']],
    [`e.style.display = 'block'; if (typeof x === 'object') /tooltip/.test(x)`, [], ['.block', '.object', '.tooltip']],
    [
      `'use strict'; load('https://example.com/modal/card'); const all = '.one, .two'`,
      [],
      ['.strict', '.card', '.two'],
    ],
  ]))

describe('attributes', () =>
  check([
    [`e.dataset.state = 'open'`, ['[data-state=open]', '.x[data-state]'], ['[data-state=shut]', '[data-mode]']],
    [`e.setAttribute('aria-expanded', String(on))`, ['[aria-expanded=true]'], ['[aria-hidden]']],
    [
      `e.ariaValueNow = n; e.tabIndex = -1; e.htmlFor = id; e.hidden = true`,
      ['[aria-valuenow]', '[tabindex="-1"]', '[for]', '[hidden]'],
      ['[inert]'],
    ],
    [`e.toggleAttribute('inert')`, ['[inert]'], ['[hidden]']],
    [`Object.assign(e.dataset, { sortBy: column })`, ['[data-sort-by=age]'], ['[data-order]']],
    [`const d = e.dataset; d.mode = next`, ['[data-mode=dark]'], ['[data-size]']],
    [`e.setAttribute('data-' + key, value); set('step')`, ['[data-step]'], ['[data-size]']],
    [`jsx('div', { 'data-side': side })`, ['[data-side=top]'], ['[data-align]']],
    [`e.getAttribute('data-read'); e.dataset.seen`, [], ['[data-read]', '[data-seen]']],
    [`e.classList.add('col-' + n)`, ['[class*="col-"]', '[class^="col-4"]'], ['[class*="row-"]']],
    [`e.type = shown ? 'text' : 'password'`, ['[type=text]'], ['[type=radio]']],
  ]))

describe('elements', () =>
  check([
    [
      `const e = document.createElement('b'); e.className = 'new'; list.append(e)`,
      ['.b > b.new', 'b + .c', '.b:has(b)'],
      ['b .x', '.b > .x', 'em'],
    ],
    [`target.appendChild(document.querySelector('p'))`, ['.b > .x', '.x + .c'], ['.d > .x', '.b.x']],
    [`to[first ? 'prepend' : 'append'](e)`, ['.b > .x'], []],
    [`const make = document.createElement.bind(document); make('aside')`, ['aside'], ['nav']],
    [`gone.remove()`, ['.a + .c'], ['.c + .a', '.b > .x']],
    [`e.innerHTML = '<table><tr><td class="cell">'`, ['table > tbody > tr > .cell'], ['thead', '.x.cell']],
    [`e.innerHTML = '<b class="tag ' + kind + '" data-add="lit">'; show('warm')`, ['b.tag.warm', '.x.lit'], ['.cold']],
    [`e.innerHTML = '<b class="<% if (on) { %> lit <% } %>">'`, ['b.lit'], []],
    ['e.innerHTML = `<h${level}>`', ['h2'], ['hr']],
    [`const make = (tag) => document.createElement(tag); make('aside')`, ['aside'], ['nav']],
    [`const m = (s) => document.createElement(parse(s)); m('nav.menu'); m('.row')`, ['nav.menu', '.row'], ['.x.row']],
    [`table.insertRow().insertCell(); new Image()`, ['tr > td', 'img'], ['th']],
    [`e.contentEditable = 'true'`, ['blockquote > em'], ['.quote']],
  ]))

test('modules, sloppy scripts and handler bodies are all parsed', () => {
  for (const code of [`import a from './a.js'; await a('one')`, `with (a) { f('one', 010) }`, `return f('one')`]) {
    expect(possible(code, ['.one'])).toEqual(['.one'])
  }
  expect(() => readScript('import a from "a"\nlet let', 'app.js')).toThrow(/\(2:4\)/)
})
