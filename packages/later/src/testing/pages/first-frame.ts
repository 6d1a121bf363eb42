// Pages with `code` as a file in the head, which `read` must show as `right` for a visitor who has `stored`.
// With `blocks`, that file decides what is seen first, and the warning has that text. Otherwise the page must paint without it.
const atReady = (code) => `document.addEventListener('DOMContentLoaded', function () { ${code} })`
const DARKEN = `if (localStorage.theme) document.body.className = localStorage.theme`
const LONG = `<p>${'Some text. '.repeat(2200)}</p>`
const RENDER = `function render(root) { root.innerHTML = root.innerHTML.replace(/{{.*}}/, 3) }`

const theme = (code, blocks = 'restyles the page when it is ready', body = '') => ({
  body,
  code,
  blocks,
  stored: { theme: 'dark' },
  read: 'document.body.className',
  right: 'dark',
})

const greeting = (code, blocks) => ({
  body: '<h1>Hello</h1>',
  code,
  blocks,
  stored: { greeting: 'Hallo' },
  read: `document.querySelector('h1').textContent`,
  right: 'Hallo',
})

export default {
  template: {
    body: '<p id="cart">{{ count }} in cart</p><script>render(cart)</script>',
    code: RENDER,
    blocks: 'has `{{ … }}`',
    read: 'cart.textContent',
    right: '3 in cart',
  },
  quotedTemplate: {
    body: String.raw`<pre><b>{{ a }}</b></pre><code>{{ b }}</code><p title="> {{ c }}">x^{{2}}</p><!-- {{ d }} -->
      <template>{{ e }}</template><script type="text/plain">{{ f }}</script>`,
    code: RENDER,
    read: 'typeof render',
    right: 'function',
  },

  methodAsHandler: theme(`const App = { init() { ${DARKEN} } }; addEventListener('DOMContentLoaded', App.init)`),
  boundHandler: theme(
    `class App { constructor() { addEventListener('DOMContentLoaded', this.init.bind(this)) } init() { ${DARKEN} } } new App()`,
  ),
  fieldAsHandler: theme(
    `class App { init = () => { ${DARKEN} }; constructor() { addEventListener('DOMContentLoaded', this.init) } } new App()`,
  ),
  animationFrame: theme(
    `requestAnimationFrame(function apply() { if (!document.body) return requestAnimationFrame(apply); ${DARKEN} })`,
  ),
  themeOfLongPage: theme(atReady(DARKEN), 'restyles the page by what is stored', LONG),
  sidebarOfLongPage: {
    body: `<nav id="menu">Menu</nav>${LONG}`,
    code: atReady('menu.className = localStorage.menu'),
    stored: { menu: 'folded' },
    read: 'menu.className',
    right: 'folded',
  },
  assignedDataset: {
    code: 'Object.assign(document.documentElement.dataset, JSON.parse(localStorage.settings))',
    blocks: 'changes the page as it runs',
    stored: { settings: '{"theme":"dark"}' },
    read: 'document.documentElement.dataset.theme',
    right: 'dark',
  },

  storedText: greeting(
    `var text = localStorage.greeting; ${atReady(`document.querySelectorAll('h1').forEach((one) => (one.textContent = text))`)}`,
    'changes the page by what is stored',
  ),
  textThatIsNotStored: greeting(atReady(`document.querySelector('h1').textContent = 'Hallo'`)),
  dismissedBanner: {
    body: '<p id="banner">Sale</p>',
    code: atReady(`if (localStorage.seen) document.getElementById('banner').remove()`),
    blocks: 'changes the page by what is stored',
    stored: { seen: 'yes' },
    read: `'banner' in window`,
    right: false,
  },
}
