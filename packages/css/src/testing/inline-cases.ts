// Pages for critical CSS. `head` follows the title, and links style.css unless it is given. `js` ends the body.
// The page must paint while its stylesheets are held back, unless `left` gives the reason why it gets no critical CSS.
// Once they have loaded and `act` has run, #t (or `target`) must look as it does in the original, and `read` must give
// the same. So must each frame until then, unless `waits` says that a script has yet to change the page.
// In the engines of `blocksIn` it goes on blocking. WebKit never has a script wait that `isDeferred`, but behind our tags.
// The page is opened with #go, which stands for a state that the build did not see.
const LINK = '<link rel="stylesheet" href="style.css">'
const SHOWN = '.flex{order:1} .hidden{order:2}'

/** Keeps the links that the next page has too, and appends the rest of its head. */
const KEEPING_ROUTER = `window.go = async (url) => {
  const next = new DOMParser().parseFromString(await (await fetch(url)).text(), 'text/html')
  const isKept = (one) => one.href && [...document.head.children].some((old) => old.href === one.href)
  document.head.append(...[...next.head.children].filter((one) => !isKept(one)))
  document.body.replaceWith(next.body)
}`

export default {
  'a router that keeps the link and appends the next head': {
    css: SHOWN,
    body: '<p id="t" class="flex">x</p>',
    js: `${KEEPING_ROUTER}; window.close = () => t.classList.add('hidden')`,
    act: `go('./').then(close)`,
    read: `document.querySelectorAll('style, script:not([src])').length`,
  },
  'a router that appends every link, as it knows none by its markup': {
    head: `${LINK}<style>p[id]{z-index:2}</style>`,
    css: `${SHOWN} p[id]{z-index:1}`,
    body: '<p id="t" class="flex">x</p>',
    act: `(async () => {
      const next = new DOMParser().parseFromString(await (await fetch('./')).text(), 'text/html')
      const known = [...document.head.children].map((one) => one.outerHTML)
      const added = [...next.head.querySelectorAll('link, style')].filter((one) => !known.includes(one.outerHTML))
      const links = added.filter((one) => one.href && one.parentNode === next.head)
      document.head.append(...added.filter((one) => one.parentNode === next.head))
      await Promise.all(links.map((link) => new Promise((done) => (link.onload = done))))
      t.classList.add('hidden')
    })()`,
  },
  'a code sample in an attribute': {
    css: 'p{order:1}',
    body: '<p id="t" data-code="<script src=app.js></script></body>">x</p>',
    js: 'window.height = t.offsetHeight',
    read: 't.dataset.code',
  },
  'a theme that is switched by its href': {
    css: 'p{order:1}',
    files: { 'dark.css': 'p{z-index:1}' },
    act: `new Promise((onload) => Object.assign(document.querySelector('link'), { href: 'dark.css', onload }))`,
  },
  'a theme that is switched by its media': {
    head: '<link href="style.css" media=screen rel=stylesheet>',
    css: 'p{order:1}',
    act: `document.querySelector('link').media = 'not all'`,
  },
  'a theme that a script picks as the page loads': {
    head: `${LINK}<script>document.querySelector('link[rel=stylesheet]').href = 'dark.css'</script>`,
    css: 'p{order:1}',
    files: { 'dark.css': 'p{z-index:1}' },
    left: 'an inline script may look at styles before there is any content',
  },
  'a link with an id': {
    head: '<link rel="stylesheet" href="style.css" id="theme">',
    css: 'p{order:1}',
  },
  'a link that a script finds by its id': {
    head: '<link rel="stylesheet" href="style.css" id="skin">',
    css: 'p{order:1}',
    js: `window.skinOf = () => document.getElementById('skin')`,
    left: 'can find its link by `skin`',
  },
  'a layer with no name': {
    css: '@layer{p{order:1}} @layer named{p{order:2}}',
    left: 'it has a layer with no name',
  },
  'an import into a layer with no name': {
    css: '@import "low.css" layer; @layer named{p{order:2}}',
    files: { 'low.css': 'p{order:1}' },
    left: 'it has a layer with no name',
  },
  'named layers and an import': {
    css: '@import "low.css" layer(low); @layer high{p{order:2}}',
    files: { 'low.css': '#t{order:1;z-index:1}' },
  },
  'a script that clones the links into a shadow root': {
    css: 'p{order:1}',
    body: '<p>x</p><div></div>',
    js: `const root = document.querySelector('div').attachShadow({ mode: 'open' })
      for (const link of document.querySelectorAll('link')) root.append(link.cloneNode())
      window.inner = root.appendChild(document.createElement('p'))`,
    target: 'inner',
    waits: true,
  },
  'a script that copies the head into a frame': {
    css: 'p{order:1}',
    body: '<p>x</p><iframe></iframe>',
    js: `frames[0].document.write(document.head.innerHTML + '<p id=t>x'); frames[0].document.close()`,
    target: 'frames[0].t',
    waits: true,
  },
  "a script that inserts a rule into the link's stylesheet": {
    css: 'p{order:1}',
    js: `document.querySelector('link').sheet.insertRule('p{z-index:3}', 1)`,
    waits: true,
  },
  "a script that rewrites the page's first style": {
    head: `${LINK}<style>p{z-index:1}</style>`,
    css: 'p{order:1}',
    js: `document.querySelector('style').textContent = 'p{z-index:2}'`,
    waits: true,
  },
  'a link that preloads too': {
    head: '<link rel="preload stylesheet" href="style.css" as="style">',
    css: 'p{order:1}',
  },
  'tags for link previews after two stylesheets': {
    head: `${LINK}<link rel="stylesheet" href="theme.css"><meta property="og:title" content="x">`,
    css: 'p{order:1;z-index:1}',
    files: { 'theme.css': 'p{order:2}' },
  },
  'a url() in a custom property that another folder uses': {
    head: `${LINK}<link rel="stylesheet" href="deep/cards.css">`,
    css: ':root{--paper:url(paper.png)}',
    files: { 'deep/cards.css': 'p{background:var(--paper)}' },
    left: '--paper holds a relative url()',
  },
  'a url() in a custom property of the same folder': {
    head: '<link rel="stylesheet" href="deep/cards.css">',
    css: '',
    files: { 'deep/cards.css': ':root{--paper:url(paper.png)} p{background:var(--paper)}' },
  },
  'keyframes that the page uses': {
    css: '@keyframes dim{from,to{opacity:.5}} p{animation:dim 99s}',
  },
  'a script that measures as the page loads': {
    css: '.box{width:7px}',
    js: `t.className = 'box'; t.style.order = t.offsetWidth`,
    waits: true,
  },
  'a deferred script that measures a state which the build did not see': {
    head: `${LINK}<script defer src="app.js"></script>`,
    css: '.open{width:7px}',
    files: { 'app.js': `if (location.hash) { t.className = 'open'; t.style.order = t.offsetWidth }` },
    waits: true,
    isDeferred: true,
  },
  'a module that measures, behind a link as Vite writes it': {
    head: '<script type="module" crossorigin src="app.js"></script><link rel="stylesheet" crossorigin href="style.css">',
    css: '.open{width:7px}',
    files: { 'app.js': `if (location.hash) { t.className = 'open'; t.style.order = t.offsetWidth }` },
    waits: true,
    isDeferred: true,
  },
  'a script in the middle that calls one from above the link': {
    head: `<script>function widthOf(one) { return one.offsetWidth }</script>${LINK}`,
    body: `<p id="t">${'Some text. '.repeat(40)}</p><script>if (location.hash) { t.className = 'open'; t.style.order = widthOf(t) }</script>`,
    css: '.open{width:7px}',
    waits: true,
  },
  'a script that gives the focus to a dialog': {
    body: '<p id="t">x</p><div id="m" class="modal"><input id="mail"></div>',
    css: '.modal{display:none} .modal.shown{display:block}',
    js: `if (location.hash) { m.classList.add('shown'); mail.focus() }`,
    read: 'document.activeElement.localName',
  },
  'a script that looks at the fonts and at the tags': {
    css: '@font-face{font-family:Wide;src:local(Wide)} p{order:1}',
    js: `window.out = [document.fonts.size, document.querySelectorAll('style, noscript').length, document.querySelector('link').media]`,
    read: 'out',
  },
  'a stylesheet that is put before the first script': {
    head: `${LINK}<script>document.getElementsByTagName('script')[0].before(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: 'late.css' }))</script>`,
    css: 'p{order:1}',
    files: { 'late.css': 'p{order:2}' },
    blocksIn: ['Firefox', 'WebKit'],
    waits: true,
  },
  'a lazy loader that unwraps each noscript': {
    head: `${LINK}<style>p{order:2}</style>`,
    css: 'p{order:1}',
    js: `for (const one of document.querySelectorAll('noscript')) one.insertAdjacentHTML('beforebegin', one.textContent)`,
  },
  'a theme that the head takes from storage without naming it': {
    head: `<script>if (location.hash) sessionStorage.theme = atob('ZGFyaw=='); document.documentElement.className = sessionStorage.theme ?? ''</script>${LINK}`,
    css: 'p{order:1} .dark p{order:2}',
    js: `window.dim = () => (sessionStorage.theme = document.documentElement.className = 'dark')`,
  },
  'a lone class that turns the page from right to left': {
    head: `<script>if (location.hash) document.documentElement.classList.add('rtl')</script>${LINK}`,
    css: '.rtl{direction:rtl}',
  },
  'a file in the body that restores a closed sidebar': {
    body: '<p id="t">x</p><script src="app.js"></script>',
    css: 'p{order:1} p.shut{order:2}',
    files: { 'app.js': `if (location.hash || localStorage.shut) t.classList.add('shut')` },
    isReady: 't.className',
    blocksIn: ['Firefox'],
  },
  'a ready handler in the head that restores a closed sidebar': {
    head: `<script>addEventListener('DOMContentLoaded', () => (location.hash || localStorage.shut) && t.classList.add('shut'))</script>${LINK}`,
    css: 'p{order:1} p.shut{order:2}',
    isReady: 't.className',
  },
  'siblings that are counted around a script which has to wait': {
    body: '<main><p>x</p><script>window.top_ = scrollY</script><p id="t">y</p></main>',
    css: 'main > :nth-child(3){order:1}',
    left: 'could change what `main > :nth-child(3)` matches',
  },
  'a last child, where a deferred script has to wait': {
    head: `${LINK}<script defer src="app.js"></script>`,
    css: 'p:last-child{order:1}',
    files: { 'app.js': 'void 0' },
    left: 'could change what `p:last-child` matches',
  },
  'a deferred script that folds a menu': {
    head: `${LINK}<script defer src="app.js"></script>`,
    body: '<nav id="n">x</nav><p id="t">y</p>',
    css: 'nav{height:300px} nav.folded{height:20px} p{height:300px;background:red}',
    files: { 'app.js': `n.className = 'folded'` },
    left: 'its layout shifted as its files arrived',
  },
}
