// What no build can know. Each page is pruned with the guard, and then served with `live`, files that the build never
// saw, and with `edit` applied to its HTML, as a CMS would. After `act`, #t (or `target`) must look as it does under
// the original sheets. {{X}} is another host, and `load(url)` puts an answer's HTML into <main>.
// `left` is the reason why style.css is not pruned, and `mayMiss: false` says that `act` must fetch no full stylesheet.
// With `isBundled`, the names of its stylesheets count as a bundler's hashes, so that a script may name them.
import { UNUSED } from './guarded-site.ts'

const pause = (ms) => `await new Promise((done) => setTimeout(done, ${ms}))`
/** Waits until the full stylesheet has brought #t its `order`. */
const REPAIR = `while (getComputedStyle(t).order === '0') ${pause(10)}`
/** Dims #t for good if its `order` ever falls back after it has been repaired. */
const BLINK = `let was; setInterval(() => { const is = getComputedStyle(t).order !== '0'; if (was && !is) t.style.opacity = .5; was = is }, 4)`

export default {
  'a class from an API': {
    body: '<p id="t">x</p>',
    css: '.refunded{order:1}',
    js: `window.show = async () => { t.className = (await (await fetch('api/order')).json()).state }`,
    live: { 'api/order': '{"state":"refunded"}' },
    act: 'show()',
  },
  'HTML from an API, with names that the page has elsewhere': {
    body: '<main></main><table><tr><td class="num">1</table>',
    css: 'main td.num{order:1}',
    live: { 'api/post': '<table><tr><td class="num" id="t">2</table>' },
    act: `load('api/post')`,
  },
  'HTML that a server adds to the page': {
    body: '<main></main>',
    css: 'blockquote.pull{order:1}',
    edit: ['<main>', '<main><blockquote class="pull" id="t">x</blockquote>'],
  },
  'a script of another host': {
    body: '<p id="t">x</p><script async src="{{X}}/chat.js"></script>',
    css: '.chat-open p{order:1}',
    live: { 'chat.js': `window.chat = () => document.body.classList.add('chat-open')` },
    act: 'chat()',
  },
  'the value of an attribute': {
    body: '<p id="t" data-plan="free">x</p>',
    css: '[data-plan=free]{order:1} [data-plan=team]{order:2}',
    act: `t.dataset.plan = 'team'`,
  },
  'the cascade keeps its order': {
    body: '<p id="t" class="base">x</p><style>.base{z-index:3}</style>',
    css: '.late{order:1;z-index:1;opacity:.5} .base{order:2}',
    act: `t.classList.add('late')`,
  },
  'keyframes and a custom property from a style attribute': {
    body: '<p id="t">x</p>',
    css: ':root{--rank:4} @keyframes dim{from,to{opacity:.5}}',
    act: `t.style.cssText = 'order: var(--rank); animation: dim 99s'`,
  },
  'a sibling goes': {
    body: '<div><b class="lead">x</b><p id="t" class="rest">y</p></div>',
    css: '.rest:first-child{order:1}',
    act: `t.previousSibling.remove()`,
  },

  'a sheet behind two imports, with a layer and an image': {
    body: '<p id="t">x</p>',
    css: '@import "deep/one.css" layer(low); p{z-index:2}',
    files: {
      'deep/one.css': '@import url(two.css);',
      'deep/two.css': `.imported{order:1;z-index:1;background:url(a.png)} ${UNUSED}`,
    },
    act: `t.className = 'imported'`,
  },
  'a style in the head': {
    head: `<style>.styled{order:1;z-index:1;background:url(a.png)} .styled::after{content:"é"} ${UNUSED}</style><style>p[id]{z-index:2}</style>`,
    body: '<p id="t">x</p>',
    css: '',
    act: `t.className = 'styled'`,
  },
  'a style that a script puts in the body, among siblings that are counted': {
    body: `<template id="part"><div><style>.counted:nth-child(2){order:1} ${UNUSED}</style><p id="t">x</p></div></template>`,
    css: '',
    js: 'document.body.append(part.content)',
    act: `t.className = 'counted'`,
  },
  'a sheet that is linked after the name has come': {
    isBundled: true,
    body: '<p id="t">x</p>',
    css: '',
    files: { 'lazy.css': `.early{order:1} ${UNUSED}` },
    js: `window.link = () => new Promise((onload) => document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: 'lazy.css', onload })))`,
    act: `(t.className = 'early', link())`,
  },
  'a closed shadow root': {
    isBundled: true,
    body: '<div></div>',
    css: ':host(.raised) p{order:1}',
    js: `const root = document.querySelector('div').attachShadow({ mode: 'closed' })
      root.innerHTML = '<link rel="stylesheet" href="style.css"><p></p>'; window.inner = root.lastChild`,
    target: 'inner',
    act: `document.querySelector('div').className = 'raised'`,
  },
  'a shadow root that the parser attaches': {
    body: '<div id="host"><template shadowrootmode="open"><link rel="stylesheet" href="style.css"><p>x</p></template></div>',
    css: '.shaded{order:1}',
    target: `host.shadowRoot.querySelector('p')`,
    act: `host.shadowRoot.querySelector('p').className = 'shaded'`,
  },
  'a frame with no file of its own': {
    isBundled: true,
    body: '<iframe srcdoc="<link rel=stylesheet href=style.css><p id=t>x"></iframe>',
    css: '.framed{order:1}',
    target: 'frames[0].t',
    act: `frames[0].t.className = 'framed'`,
  },
  'a router that swaps the body and the head': {
    body: '<p>x</p>',
    css: '.routed{order:1} .again{z-index:1}',
    act: `(async () => {
      document.body.className = 'again'
      await new Promise(setTimeout)
      document.head.innerHTML = \`<link rel="stylesheet" href="\${document.querySelector('link').href}">\`
      document.body = Object.assign(document.createElement('body'), { innerHTML: '<p id="t" class="routed">y</p>' })
    })()`,
  },
  'a theme that is switched off after a miss': {
    body: '<p id="t">x</p>',
    css: '.themed{order:1} p{z-index:1}',
    act: `(async () => { t.className = 'themed'; await new Promise(setTimeout); document.querySelector('link').disabled = true })()`,
  },
  'a theme that is switched off while its whole sheet is on the way': {
    body: '<p id="t">x</p>',
    css: '.themed{order:1} p{z-index:1}',
    // Any new sheet makes the browser look again at which sheets are on.
    act: `(async () => {
      t.className = 'themed'
      await null
      document.querySelector('link').disabled = true
      await new Promise((done) => setTimeout(done, 300))
      document.head.append(Object.assign(document.createElement('style'), { textContent: 'p{opacity:.5}' }))
    })()`,
  },
  'a theme that is switched off and on again after a miss': {
    body: '<p id="t">x</p>',
    css: '.themed{order:1} p{z-index:1}',
    act: `(async () => {
      const link = document.querySelector('link')
      t.className = 'themed'
      await null
      link.disabled = true
      await new Promise(setTimeout)
      link.disabled = false
    })()`,
  },
  'a part of a value, in another case': {
    body: '<a id="t" href="/a" class="x">x</a>',
    css: '[href$=".PDF" i]{order:1}',
    act: `t.href = '/a.pdf'`,
  },
  'a part of a class': {
    body: '<p id="t" class="x">x</p>',
    css: '[class*="span-"]{order:1}',
    act: `t.className = 'x span-3'`,
  },
  'a name with punctuation, under :has and :is': {
    body: '<div id="t"><p>x</p></div>',
    css: 'div:has(> :is(.w-1\\/2, #größe)){order:1}',
    act: `t.firstChild.id = 'größe'`,
  },
  'an SVG element': {
    body: '<svg></svg>',
    css: 'foreignObject{order:1}',
    act: `document.querySelector('svg').innerHTML = '<foreignObject id="t"/>'`,
  },
  'one of a family of classes': {
    body: '<p id="t" class="ico">x</p>',
    css: '.ico-a{order:2} .ico-b{order:3} .ico-c-d{order:1} .ico-e{order:4}',
    act: `t.classList.add('ico-c-d')`,
  },

  'a class that is on for one task, the second time': {
    body: '<p id="t">x</p>',
    css: '.sizing{width:7px}',
    act: `(async () => {
      const measure = () => { t.classList.add('sizing'); t.style.order = t.offsetWidth; t.classList.remove('sizing') }
      do { measure(); ${pause(20)} } while (t.style.order !== '7' && performance.now() < 20000)
    })()`,
  },
  'a style whose text a script has changed': {
    head: `<style id="brand">:root{--rank:2} p{order:var(--rank)} .badge{z-index:1} ${UNUSED}</style>`,
    body: '<p id="t">x</p>',
    css: '',
    js: `window.recolour = (n) => { brand.textContent = brand.textContent.replace('--rank:2', '--rank:' + n) }`,
    act: `(recolour(1), t.className = 'badge')`,
    mayMiss: false,
  },
  'an import in a style that a script makes': {
    isBundled: true,
    body: '<div></div>',
    css: 'p{z-index:1} .tardy{order:1;opacity:.2}',
    js: `const root = document.querySelector('div').attachShadow({ mode: 'open' })
      root.innerHTML = '<style>@import "style.css" screen; p[id]{opacity:.5}</style><p id="t">x</p>'; window.inner = root.lastChild`,
    target: 'inner',
    act: `inner.className = 'tardy'`,
  },
  'an extension keeps its own style right behind the link': {
    body: '<p id="t">x</p>',
    css: '.crowded{order:1;z-index:1}',
    act: `(async () => {
      const link = document.querySelector('link')
      const own = Object.assign(document.createElement('style'), { textContent: '.crowded{z-index:2}' })
      link.after(own)
      t.className = 'crowded'
      ${REPAIR}
      ${BLINK}
      for (const _ of [1, 2]) { if (link.nextSibling !== own) link.after(own); ${pause(150)} }
    })()`,
  },
  'a capital whose lower case is two characters': {
    body: '<p id="t">x</p>',
    css: '.İndirim{order:1}',
    act: `t.className = '\\u0130ndirim'`,
  },
  'a modifier of a block whose other elements are gone': {
    body: '<p id="t" class="v-btn--density-default">x</p>',
    css: '.v-btn--density-default{order:1} .v-btn-group,.v-btn-toggle,.v-btn-bar,.v-btn-row,.v-btn-cell{order:2}',
    act: `t.className = t.className`,
    mayMiss: false,
  },
  'a hidden frame, a tracking pixel and a consent banner': {
    body: '<p>x</p>',
    css: 'iframe{border:0} main img{order:2} [hidden]{order:3} button[type=button]{order:1} [role=dialog] a[href^=http]{order:4}',
    act: `document.body.insertAdjacentHTML('beforeend',
      '<iframe hidden></iframe><img width=1 alt=""><div role=dialog><a href="https://127.0.0.1/">Terms</a><button id=t type=button>OK')`,
    mayMiss: false,
  },
  'a window that a script opens and writes the link into': {
    body: '<p id="t">x</p>',
    css: '.printed{order:1}',
    js: `window.show = (html) => open().document.write('<link rel="stylesheet" href="' + document.styleSheets[0].href + '">' + html)`,
    act: `t.className = 'printed'`,
    left: 'puts stylesheets into a window that it opens',
  },
  'a copy of the rules in adoptedStyleSheets': {
    body: '<div></div>',
    css: '.adopted{order:1}',
    js: `const copy = new CSSStyleSheet()
      copy.replaceSync([...document.styleSheets[0].cssRules].map((rule) => rule.cssText).join(''))
      const root = document.querySelector('div').attachShadow({ mode: 'open' })
      root.adoptedStyleSheets = [copy]
      window.inner = root.appendChild(document.createElement('p'))`,
    target: 'inner',
    act: `inner.className = 'adopted'`,
    left: 'reads or edits the rules',
  },
  'rules that a script copies by computed names': {
    body: '<div></div>',
    css: '.refunded{order:1}',
    js: `const read = (owner, name) => owner[[...name].reverse().join('')]
      const copy = new CSSStyleSheet()
      copy.replaceSync([...read(read(document, 'steehSelyts')[0], 'seluRssc')].map((rule) => read(rule, 'txeTssc')).join(''))
      const root = document.querySelector('div').attachShadow({ mode: 'open' })
      root.adoptedStyleSheets = [copy]
      window.inner = root.appendChild(document.createElement('p'))`,
    target: 'inner',
    act: `inner.className = 'refunded'`,
    left: 'read or edited its rules',
  },
  'rules that a script only counts, or adds to a <style> of its own': {
    body: '<p id="t">x</p>',
    css: '.late{order:1}',
    js: `window.count = document['style' + 'Sheets'][0].cssRules.length
      const style = document.createElement('style')
      document.head.append(style)
      style.sheet.insertRule('p{z-index:1}')`,
    act: `t.className = 'late'`,
  },
  'a rule that a script adds to the stylesheet that it has taken by destructuring': {
    body: '<p id="t">x</p>',
    css: 'p{order:2} .late{z-index:1}',
    js: `const { sheet } = document.querySelector('link'); sheet.insertRule('p{order:1}', sheet.cssRules.length)`,
    act: `t.className = 'late'`,
    left: 'reads or edits the rules',
  },
  'a theme whose URL a script makes from that of the link': {
    body: '<p id="t">x</p>',
    css: 'p{order:1}',
    head: '<link rel="stylesheet" href="light.css">',
    files: { 'light.css': `p{z-index:1} ${UNUSED}`, 'dark.css': 'p{z-index:2}' },
    js: `window.dim = (link) => new Promise((onload) => Object.assign(link, { href: link.href.replace('light', 'dark'), onload }))`,
    act: `dim(document.querySelector('[href^=light]'))`,
  },
  'a link that a script turns into a style': {
    body: '<p id="t">x</p>',
    css: '.turned{order:1}',
    js: `window.turn = async () => {
      const link = document.querySelector('link[rel=stylesheet]')
      const textContent = await (await fetch(link.href)).text()
      link.replaceWith(Object.assign(document.createElement('style'), { textContent }))
    }`,
    act: `turn().then(() => (t.className = 'turned'))`,
    left: 'reads or edits the rules',
  },
}
