// Pages for `{ guard: true, inline: true }`. `head` follows the title, and links style.css unless it is given.
// While the stylesheets are held back, and again once they have loaded and `act` has run, #t (or `target`) must look
// as it does in the original. `left` is the reason why the page gets no critical CSS.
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
    left: "reads, copies or switches the page's stylesheets",
  },
  'a link with an id': {
    head: '<link rel="stylesheet" href="style.css" id="theme">',
    css: 'p{order:1}',
    left: 'a script can find its link by `id`',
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
    left: "reads, copies or switches the page's stylesheets",
  },
  'a script that copies the head into a frame': {
    css: 'p{order:1}',
    body: '<p>x</p><iframe></iframe>',
    js: `frames[0].document.write(document.head.innerHTML + '<p id=t>x'); frames[0].document.close()`,
    target: 'frames[0].t',
    left: "reads, copies or switches the page's stylesheets",
  },
  "a script that inserts a rule into the link's stylesheet": {
    css: 'p{order:1}',
    js: `document.querySelector('link').sheet.insertRule('p{z-index:3}', 1)`,
    left: "reads, copies or switches the page's stylesheets",
  },
  "a script that rewrites the page's first style": {
    head: `${LINK}<style>p{z-index:1}</style>`,
    css: 'p{order:1}',
    js: `document.querySelector('style').textContent = 'p{z-index:2}'`,
    left: "reads, copies or switches the page's stylesheets",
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
  },
}
