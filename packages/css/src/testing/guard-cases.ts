// What no build can know. Each page is pruned with the guard, and then served with `live`, files that the build never
// saw, and with `edit` applied to its HTML, as a CMS would. After `act`, #t (or `target`) must look as it does under
// the original sheets. {{X}} is another host, and `load(url)` puts an answer's HTML into <main>.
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
      'deep/two.css': '.imported{order:1;z-index:1;background:url(a.png)}',
    },
    act: `t.className = 'imported'`,
  },
  'a style in the head': {
    head: '<style>.styled{order:1;z-index:1;background:url(a.png)} .styled::after{content:"é"}</style><style>p[id]{z-index:2}</style>',
    body: '<p id="t">x</p>',
    css: '',
    act: `t.className = 'styled'`,
  },
  'a style in the body, among siblings that are counted': {
    body: '<div><style>.counted:nth-child(2){order:1}</style><p id="t">x</p></div>',
    css: '',
    act: `t.className = 'counted'`,
  },
  'a sheet that is linked after the name has come': {
    body: '<p id="t">x</p>',
    css: '',
    files: { 'lazy.css': '.early{order:1}' },
    js: `window.link = () => new Promise((onload) => document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: 'lazy.css', onload })))`,
    act: `(t.className = 'early', link())`,
  },
  'a closed shadow root': {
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
      document.head.innerHTML = '<link rel="stylesheet" href="style.css">'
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
}
