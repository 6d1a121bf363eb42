// A visitor with a real mouse and keyboard is quicker than app.js. The page ends as it would have, had that blocked.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createProject } from '../testing/project.ts'
import { hold, startEdited } from '../testing/site.ts'

const atReady = (code) => `document.addEventListener('DOMContentLoaded', function () { ${code} })`
const typeInto = (selector, text) => async (tab) => {
  await tab.click(selector)
  await tab.keyboard.type(text)
}

/** `early` is what the visitor does before app.js arrives, and `after` what they do once it has been replayed. */
const CASES = {
  'a focus handler clears the prompt before the typing': {
    body: `<input id="q" value="Search" onfocus="if (this.value === 'Search') this.value = ''">`,
    code: 'var library',
    early: typeInto('#q', 'pear'),
    right: { 'q.value': 'pear' },
  },
  'a key that is refused leaves no letter': {
    body: '<input id="q" onkeypress="return isDigit(event)">',
    code: 'function isDigit(event) { return /\\d/.test(event.key) }',
    early: typeInto('#q', '1a2'),
    right: { 'q.value': '12' },
  },
  'each Enter finds its own text': {
    body: '<input id="q">',
    code: `var sent = []; ${atReady(`q.onkeydown = function (e) { if (e.key === 'Enter') { sent.push(q.value); q.value = '' } }`)}`,
    early: typeInto('#q', 'a\nb\nc'),
    right: { sent: ['a', 'b'], 'q.value': 'c' },
  },
  'an edit in the middle keeps its place and the caret': {
    body: '<input id="q">',
    code: atReady(`q.value = ''`),
    async early(tab) {
      await typeInto('#q', 'pr')(tab)
      await tab.keyboard.press('ArrowLeft')
      await tab.keyboard.type('e')
    },
    after: (tab) => tab.keyboard.type('a'),
    right: { 'q.value': 'pear' },
  },
  'a number that is half typed is left alone': {
    body: '<input id="q" type="number">',
    code: 'var library',
    early: typeInto('#q', '1.'),
    after: (tab) => tab.keyboard.type('5'),
    right: { 'q.value': '1.5' },
  },
  'a composed word is entered once': {
    body: '<input id="q">',
    code: 'var library',
    async early(tab) {
      await tab.click('#q')
      const session = await tab.context().newCDPSession(tab)
      await session.send('Input.imeSetComposition', { text: 'なし', selectionStart: 2, selectionEnd: 2 })
      await session.send('Input.insertText', { text: '梨' })
      await tab.keyboard.type('!')
    },
    right: { 'q.value': '梨!' },
  },
  'a script does not take the focus from a password': {
    body: '<input id="user"><input id="word" type="password">',
    code: atReady('user.focus()'),
    early: typeInto('#word', 'sec'),
    after: (tab) => tab.keyboard.type('ret'),
    right: { 'user.value': '', 'word.value': 'secret' },
  },
  'a script does not scroll the visitor back': {
    body: '<div style="height: 4000px"></div>',
    code: atReady('scrollTo(0, 0)'),
    async early(tab) {
      await tab.mouse.move(10, 10)
      await tab.mouse.wheel(0, 900)
      await tab.waitForFunction('scrollY === 900')
    },
    right: { scrollY: 900 },
  },
  'a field that was left is checked': {
    body: '<input id="q"><input id="next">',
    code: atReady(`q.addEventListener('blur', function () { window.checked = q.value })`),
    early: (tab) => typeInto('#q', 'a')(tab).then(() => tab.keyboard.press('Tab')),
    right: { 'window.checked': 'a' },
  },
  'a radio button that is refused gives way to the earlier one': {
    body: '<input type="radio" name="r" id="a" checked><input type="radio" name="r" id="b" onclick="return isSure()">',
    code: 'function isSure() { return false }',
    early: (tab) => tab.click('#b'),
    right: { 'a.checked': true, 'b.checked': false },
  },
  'the pointer is heard': {
    body: '<button id="menu">Menu</button>',
    code: `var heard = []; ${atReady('menu.onmouseenter = menu.onpointerdown = function (e) { heard.push(e.type) }')}`,
    early: (tab) => tab.click('#menu'),
    right: { heard: ['mouseenter', 'pointerdown'] },
  },
  'a link whose icon was replaced is followed': {
    body: '<a href="#next"><i>Icon</i></a><button></button>',
    code: atReady(`document.querySelector('i').outerHTML = '<svg></svg>'`),
    early: (tab) => tab.click('i'),
    right: { 'location.hash': '#next' },
  },
  'a form that is drawn anew gets the text and the click': {
    body: '<div id="app"><input name="a"><input name="b"><button>No</button><button>Yes</button></div>',
    code: atReady(`app.insertAdjacentHTML('afterbegin', '<button>New</button>'); app.replaceChildren(...app.cloneNode(true).children)
      app.onclick = function (e) { window.pressed = e.target.textContent }`),
    async early(tab) {
      await typeInto('[name=b]', 'pear')(tab)
      await tab.click('text=Yes')
    },
    right: { '[...document.querySelectorAll("input")].map((one) => one.value)': ['', 'pear'], 'window.pressed': 'Yes' },
  },
}

let site
beforeAll(async () => {
  const files = Object.values(CASES).flatMap(({ body, code }, index) => [
    [`${index}/index.html`, `<!doctype html><meta charset="utf-8"><script src="app.js"></script><p>Emma</p>${body}`],
    [`${index}/app.js`, code],
  ])
  site = await startEdited(createProject(Object.fromEntries(files)))
})
afterAll(() => site.close())

test.for(Object.entries(CASES).map(([name, page], index) => [name, page, index]))('%s', async ([, page, index]) => {
  const gate = hold()
  const { tab, errors } = await site.open(`/${index}/index.html`, { rules: { 'app.js': gate }, before() {} })
  await page.early(tab)
  gate.release()
  await tab.waitForLoadState('load')
  // Timers run in order, and the replay is the third after `DOMContentLoaded`.
  for (let timer = 0; timer < 4; timer++) await tab.evaluate(() => new Promise((done) => setTimeout(done, 5)))
  await page.after?.(tab)
  for (const [expression, value] of Object.entries(page.right))
    await expect.poll(() => tab.evaluate(expression), { message: expression }).toEqual(value)
  expect(errors).toEqual([])
})
