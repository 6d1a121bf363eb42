import { expect, test } from 'vitest'
import { readInstalled } from '../../../../testing/installed.mjs'
import { stylesheetAbilities } from './stylesheet-access.ts'

const abilitiesOf = (code) => stylesheetAbilities(code).filter((ability) => ability !== 'read-styles')

test.each([
  ['for (const one of document.styleSheets) copy(one.cssRules)', ['use-rules']],
  [
    `const link = document.querySelector('link'); ${'step(); '.repeat(60)} link.sheet.insertRule(rule)`,
    ['use-rules', 'use-rules-of-element'],
  ],
  [`const { sheet } = document.querySelector('link'); add(sheet)`, ['use-rules']],
  [`for (const { sheet: own } of links) own.insertRule(rule)`, ['use-rules-of-element']],
  ['for (const one of document.styleSheets) one.disabled = one.href !== chosen', ['use-rules']],
  [`var s = d.createElement('style'); s = d.querySelector('link'); add(s.sheet)`, ['use-rules']],
  [`var s = d.createElement('style'); links.map((s) => s.sheet.deleteRule(0))`, ['use-rules-of-element']],
  ['theme.sheet.disabled = !isDark', ['use-rules']],
  [`document.querySelector('style').textContent += 'p{}'`, ['edit-styles']],
  [`const w = window.open(''); w.document.write('<link rel="stylesheet" href="a.css">')`, ['style-window']],
  ['(0,r.hydrateRoot)(document,(0,j.jsx)(App,{}))', ['hydrate-document']],
  ['ReactDOM.hydrate(h(App), document)', ['hydrate-document']],
  [`navigator.serviceWorker.register('/sw.js')`, ['register-worker']],

  [`for (const one of document.querySelectorAll('link[rel="modulepreload"]')) fetch(one.href)`, []],
  [`const links = template.content.cloneNode(true); wait(links.querySelectorAll('[rel=stylesheet]'))`, []],
  [`d.styleSheets.length < 31 ? d.createStyleSheet().addRule(rule) : d.styleSheets[0].addRule(rule)`, []],
  [`for(const t of document.querySelectorAll("link"))icons.has(t.rel)&&(t.href=t.href);`, []],
  [`e.media&&!matchMedia(e.media).matches||document.querySelector('link[rel="stylesheet"]')`, []],
  [`for(let n of next.querySelectorAll('style'))if(n.textContent===e.textContent)return n`, []],
  [
    `var s = d.createElement('style'); d.querySelector('[rel="stylesheet"],style').before(s); s.sheet.insertRule(r)`,
    [],
  ],
  ['for (const one of document.styleSheets) loaded += one.cssRules.length > 0', []],
  [`document.querySelector('link[rel=icon]').href = dark`, []],
  [`document.querySelector('.nav-link').media = 1; document.querySelector('link-card').cloneNode()`, []],
  [`if (!document.querySelector('link[rel=stylesheet]')) document.createElement('link').href = url`, []],
  ['for (const one of document.styleSheets) if (one.ownerNode === tag) return one.cssRules', []],
  [`hydrateRoot(document.getElementById('app'), app); request.open('GET', url, '<link rel>')`, []],
])('%s', (code, abilities) => {
  expect(abilitiesOf(code)).toEqual(abilities)
})

test.each([
  ['@hotwired/turbo/dist/turbo.es2017-umd.js', []],
  ['bootstrap/dist/js/bootstrap.bundle.min.js', []],
  ['startbootstrap-sb-admin-2/vendor/jquery/jquery.min.js', []],
  ['vue/dist/vue.runtime.global.prod.js', []],
])('in %s', (path, abilities) => {
  const code = readInstalled(path).toString()
  expect(abilitiesOf(code)).toEqual(abilities)
})
