import { beforeAll, expect, test } from 'vitest'
import { noise } from '../testing/guarded-site.ts'
import { buildRuntime } from '../testing/runtime.ts'
import { ordersIn, page } from '../testing/site.ts'

const LINK = '<link rel="stylesheet" href="../assets/app-0123abcd.css">'
const CSS = String.raw`
@layer base, theme;
@import "https://fonts.googleapis.com/css2?family=Lora";
@import "parts/print.css" layer(parts) (width > 1px);
@layer unused { .no { order: 0 } }
:root { --used: var(--inner); --inner: 1; --unused: 2; --inline: 3; }
@keyframes spin { to { rotate: 1turn } }
@keyframes fade { to { opacity: 0 } }
@font-face { font-family: "Icon Set"; src: url(../fonts/i.woff2) }
@font-face { font-family: Text; src: url(t.woff2); font-display: swap }
.a { order: 1; width: var(--used); animation: spin 1s; font: 1em "Icon Set", Text; *zoom: 1 }
.a .b, #c { order: 2 }
.a:hover { order: 3 }
:is(.d, .e) > :where(q) { order: 4 }
.f:has(.g) { order: 5 }
.h:not(.i) { order: 6 }
[data-state="open"] { order: 7 }
table > tbody td { order: 8 }
@media (width > 9px) { .j { order: 9; & .k { order: 10 } } }
@media print { .a { order: 11 } }
.\[\&\>svg\]\:h-4 { order: 12 }
.größe { order: 13; content: "</style>é" }
.dark .a { order: 14 }
[data-color-mode] .a { order: 15 }
.never { --noise: "${noise(9000)}" }`

let runtime
beforeAll(async () => {
  const files = { 'assets/app-0123abcd.css': CSS, 'assets/parts/print.css': '.m { order: 16; background: url(m.png) }' }
  runtime = await buildRuntime(files, page('Home', LINK), { browser: false })
})

async function criticalCss(body, head = '') {
  const html = await runtime.optimize(page(`${body}Text`, head + LINK))
  return /data-unladen-critical="[^>]*>([^]*?)<\/style>/.exec(html)[1]
}

test.each([
  ['', []],
  ['<p class="A">', [1]],
  ['<p class="a"><b class=b>', [1, 2]],
  ['<p id=c class=b>', [2]],
  ['<q class=e>', [4]],
  ['<p class="d f">', []],
  ['<p class="f g h">', [5, 6]],
  ['<p data-state=closed>', [7]],
  ['<table><td></table>', [8]],
  ['<p class=j>', [9]],
  ['<p class="j k">', [9, 10]],
  ['<p class="[&amp;&gt;svg]:h-4">', [12]],
  ['<p class=m>', [16]],
  ['<!-- <p class=a> --><textarea><p class=a></textarea>', []],
])('%s gets the rules %j, and that of the name which is not ASCII', async (body, orders) => {
  expect(ordersIn(await criticalCss(body))).toEqual([...orders, 13].sort((a, b) => a - b))
})

test('a rule brings the custom properties, keyframes and fonts that it uses, with URLs that work from the page', async () => {
  const css = await criticalCss('<p class="a m" style="width: var(--inline)">')
  expect(css).toContain(':root{--used:var(--inner);--inner:1;--inline:3;}@keyframes spin{')
  expect(css).toContain('"Icon Set";src:url(../assets/../fonts/i.woff2)}')
  expect(css).toContain('@media (width > 1px){@layer parts{.m{order:16;background:url(../assets/parts/m.png)}}}')
  expect(css).toContain(';*zoom:1}')
  expect(css).not.toMatch(/--unused|fade|t\.woff2|googleapis/)
})

test('layers keep their order, and text stays text', async () => {
  expect(await criticalCss('')).toBe(
    String.raw`@layer base, theme;@media (width > 1px){@layer parts{}}@layer unused{}.gr\f6 \df e{order:13;content:"\3c /style>\e9 "}`,
  )
})

test('beside a stylesheet that is not inlined, all custom properties are', async () => {
  expect(await criticalCss('<link rel="stylesheet" href="/widget.css">')).toContain('--unused')
})

test.each([
  ['document.documentElement.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches)', 14],
  ['document.documentElement.dataset.colorMode = localStorage.mode', 15],
])('the names that a script sets before first paint count: %s', async (code, order) => {
  expect(ordersIn(await criticalCss('<p class=a>', `<script>${code}</script>`))).toEqual([1, 13, order])
})
