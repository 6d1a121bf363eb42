import { expect, test } from 'vitest'
import { resolveOptions } from '../support/options.ts'
import { UNUSED } from '../testing/guarded-site.ts'
import { page, tempFolder } from '../testing/site.ts'
import { run } from './run.ts'

const siteOf = (files) => ({
  base: '/',
  files: Object.keys(files).sort(),
  read: (path) => (path in files ? Buffer.from(files[path]) : undefined),
})

const SCRIPTS = {
  sound: ['window.lib = () => {}', '', undefined],
  error: ['window.lib = () => {}', '<script>lib()</script>', /a new error \(.*lib is not defined/],
  state: [
    `document.documentElement.className = document.body ? 'late' : 'early'`,
    '',
    /another state, from `html.early`/,
  ],
  named: [
    `document.documentElement.className = document.body ? 'late' : 'early'`,
    `<script data-later-own>/* later:error */</script>`,
    undefined,
  ],
  text: [
    `window.render = () => (cart.textContent = '3 in cart')`,
    `<p id="cart">[[ count ]] in cart</p><script>window.render ? render() : addEventListener('DOMContentLoaded', () => render())</script>`,
    /first showed text that the original never shows/,
  ],
  highlighted: [
    `addEventListener('DOMContentLoaded', () => (code.innerHTML = '<b>let</b> a'))`,
    '<p id="code">let a</p>',
    undefined,
  ],
  timer: [
    `addEventListener('DOMContentLoaded', () => setTimeout(() => (n.style.height = '400px')))`,
    '<hr style="height:300px;background:red">',
    undefined,
  ],
  chance: [`addEventListener('DOMContentLoaded', () => (n.className = 'x' + crypto.randomUUID()))`, '', undefined],
}

test('a group of pages that is worse with its script deferred gets that script back, and the others stay deferred', async () => {
  const filesWith = (attribute) => {
    const files = { 'style.css': `p{order:1} ${UNUSED}` }
    for (const [name, [code, end]] of Object.entries(SCRIPTS)) {
      const head = `<link rel="stylesheet" href="style.css"><script src="${name}.js"${attribute}></script>`
      files[`${name}.js`] = code
      for (const number of [1, 2])
        files[`${name}${number}.html`] = page(`<nav id="n">x</nav><p>${number}</p>${end}`, head)
    }
    return files
  }
  const context = { root: tempFolder(), before: siteOf(filesWith('')), mayRestore: true }
  const { changes, summary } = await run(siteOf(filesWith(' defer')), resolveOptions({ cache: false }), context)

  for (const [name, [, , fault]] of Object.entries(SCRIPTS)) {
    const pages = [1, 2].map((number) => String(changes.contents.get(`${name}${number}.html`)))
    expect(
      pages.map((html) => html.includes('.js" defer')),
      name,
    ).toEqual([!fault, !fault])
    const note = summary.notes.find((text) =>
      text.startsWith(`${name}1.html, ${name}2.html: its scripts go on blocking`),
    )
    expect(note, name).toEqual(fault && expect.stringMatching(fault))
  }
})
