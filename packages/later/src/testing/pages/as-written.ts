// Pages that must give `right` once their scripts are deferred, as they do when the scripts block.
//
// `held` names a file that arrives only when the page has painted and `early` has run in it, as a quick visitor.
// `slow` names one that is merely late, for a page whose scripts may go on blocking. `policy` is sent as a header,
// a file that `lost` names is a 404, and `after` runs once the page has loaded. With `blocks`, app.js must stay as it is.
import { createHash } from 'node:crypto'
import { JQUERY, readInstalled } from '../../../../../testing/installed.mjs'
import { SKIP_FALLBACK } from '../../loader/text.ts'

const SHEET = '<link rel="stylesheet" href="site.css">'
const APP = '<script src="app.js"></script>'
const atReady = (code) => `document.addEventListener('DOMContentLoaded', function () { ${code} })`
const hashOf = (code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`
const type = (id, text) => `${id}.value = '${text}'; ${id}.dispatchEvent(new Event('input', { bubbles: true }))`

/** A page with one script in its head, which comes after the first paint. */
const deferred = (body, code, more) => ({ head: APP, body, files: { 'app.js': code }, held: 'app.js', ...more })

/** A page whose script sets what the visitor sees first, and so must go on blocking. */
const firstFrame = (body, code, read, right, end = '') => ({
  head: APP,
  body: `${body}<p>Emma</p>${end}`,
  files: { 'app.js': code },
  blocks: true,
  read,
  right,
})

const INLINE = 'order.push("inline " + document.readyState)'
const mixed = {
  head: `<script src="lib.js"></script><script>${INLINE}</script>${APP}`,
  body: '<p>Emma</p>',
  files: { 'lib.js': 'var order = ["lib"]', 'app.js': `order.push('app'); ${atReady('order.push("ready")')}` },
  held: 'lib.js',
  read: 'order',
  right: ['lib', 'inline loading', 'app', 'ready'],
}

const marked = {
  body: `<button id="go">Go</button><script src="lib.js" data-later="lib"></script><script src="user.js" data-needs="lib"></script>
    <script src="chat.js" data-later="chat" data-needs="lib" data-when="load"></script>`,
  files: { 'lib.js': 'var ran = ["lib"]', 'user.js': 'ran.push("user")', 'chat.js': 'ran.push("chat")' },
  slow: 'lib.js',
  read: 'ran.sort()',
  right: ['chat', 'lib', 'user'],
}

const tracker = {
  body: `<script type="later" src="tracker.js" data-needs="consent"></script><script type="later" data-needs="consent">ran.push('snippet')</script>${APP}`,
  files: {
    'tracker.js': 'ran.push("tracker")',
    'app.js': `var ran = []; function agree() { ran.push('agreed'); later.go('consent') }`,
  },
  after: 'agree()',
  read: 'ran',
  right: ['agreed', 'snippet', 'tracker'],
}

const hydrate = `var make = React.createElement, text = document.getElementById('text'), errors = []
  var tags = ['react.js', 'react-dom.js', 'app.js'].map(function (src) { return make('script', { key: src, src: src }) })
  var head = make('head', null, make('meta', { charSet: 'utf-8' }), make('link', { rel: 'stylesheet', href: '/react.css' }))
  function Page() {
    React.useEffect(function () { window.hydrated = true })
    return make('html', null, head, make('body', null, make('p', { id: 'text' }, 'Emma'), tags))
  }
  ReactDOM.hydrateRoot(document, make(Page), { onRecoverableError: function (error) { errors.push(error.message) } })`

export default {
  // Stylesheets and the page's own elements
  measuresWithTheStylesheet: {
    head: SHEET + APP,
    body: '<p id="text">Emma</p><script src="measure.js"></script>',
    files: { 'site.css': 'p { width: 120px }', 'app.js': 'var app', 'measure.js': 'var width = text.offsetWidth' },
    slow: 'site.css',
    read: 'width',
    right: 120,
  },
  firstScriptIsTheAuthors: deferred(
    '<p>Emma</p>',
    `var first = document.getElementsByTagName('script')[0] === document.currentScript; ${atReady('document.readyState')}`,
    {
      read: 'first',
      right: true,
    },
  ),
  bodyHasItsOwnChildren: {
    head: SHEET,
    body: `<main><hr><script src="app.js" data-unblock></script><script>var second = 2</script><hr id="fourth"><script src="idle.js" data-needs="" data-when="idle"></script></main>`,
    files: {
      'site.css': 'p { order: 1 }',
      'app.js': `var counts = [document.body.childElementCount, document.querySelector('main').childElementCount]`,
      'idle.js': 'var idle = true',
    },
    read: `[idle, counts, fourth.matches(':nth-child(4)'), document.querySelectorAll('[data-later-own]').length]`,
    right: [true, [1, 5], true, 0],
  },
  reactHydratesTheDocument: {
    // Around a link that it bundles, Vite itself adds white space that React does not expect.
    head: '<link rel="stylesheet" href="/react.css">',
    body: '<p id="text">Emma</p><script src="react.js"></script><script src="react-dom.js"></script><script src="app.js"></script>',
    files: {
      '../public/react.css': 'p { order: 1 }',
      'react.js': readInstalled('react18/umd/react.production.min.js'),
      'react-dom.js': readInstalled('react-dom18/umd/react-dom.production.min.js'),
      'app.js': hydrate,
    },
    read: '[hydrated, text.isConnected, errors]',
    right: [true, true, []],
  },

  // Order
  inlineCodeBetweenFiles: mixed,
  promiseSettlesBetweenReadyListeners: {
    ...deferred(
      '<p>Emma</p>',
      `var shop = {}; new Promise(function (done) { ${atReady('done()')} }).then(function () { shop.cart = [] })`,
      {},
    ),
    head: `${APP}<script>${atReady('window.found = Array.isArray(shop.cart)')}</script>`,
    read: 'found',
    right: true,
  },
  deferredScriptAboveABlockingOne: {
    head: `<script src="lib.js"></script><script defer src="last.js" id="last"></script><script type="module">order.push('module')</script>`,
    body: `<p>Emma</p>${APP}`,
    files: {
      'lib.js': 'var order = ["lib"]',
      'app.js': 'order.push("app")',
      'last.js': 'order.push(document.currentScript.parentNode.localName)',
    },
    held: 'lib.js',
    read: `[order, document.body.childElementCount, document.querySelectorAll('#last').length]`,
    right: [['lib', 'app', 'head', 'module'], 2, 1],
  },
  fileFailsOutOfTurn: {
    ...mixed,
    head: `<script src="lib.js"></script><script src="gone.js"></script><script>${INLINE}</script>${APP}`,
    files: { ...mixed.files, 'gone.js': 'var gone' },
    lost: 'gone.js',
  },

  failureIsReported: {
    ...mixed,
    head: `<script>addEventListener('later:error', function (event) { order.push(event.detail.name) })</script>${mixed.head}`,
    files: { ...mixed.files, 'app.js': 'throw Error()' },
    right: ['lib', 'inline loading', 'app.js (4)'],
  },

  // Our code does not run
  policyAllowsOnlyFiles: { ...mixed, policy: "script-src 'self'", right: ['lib', 'app', 'ready'] },
  policyHasOnlyTheAuthorsHash: { ...mixed, policy: `default-src 'self' ${hashOf(INLINE)}` },
  policyHasOutdatedHashes: { ...mixed, policy: `script-src 'self' ${hashOf(INLINE)} ${hashOf(SKIP_FALLBACK)}` },
  policyAndReadyCallback: {
    head: `<script src="jquery.js"></script>${APP}<script src="plugin.js"></script>`,
    body: '<p>Emma</p>',
    files: {
      'jquery.js': JQUERY,
      'app.js': '$(function () { window.found = typeof $.fn.shelf })',
      'plugin.js': '$.fn.shelf = function () {}',
    },
    policy: "script-src 'self'",
    held: 'plugin.js',
    read: 'found',
    right: 'function',
  },
  policyAndMarkedScripts: { ...marked, policy: "script-src 'self'" },
  fallbackIsNotWaitedFor: {
    ...mixed,
    held: 'fallback',
    early: `while (!window.order?.[3]) await new Promise(requestAnimationFrame)`,
  },
  fallbackIsLost: { ...mixed, lost: 'fallback' },

  // Consent
  inertTracker: tracker,
  inertTrackerUnderPolicy: { ...tracker, policy: "script-src 'self'", right: ['agreed', 'tracker'] },

  // Events that come before the scripts
  scrollToAnchor: deferred(
    '<div style="height: 2000px"></div><h2 id="end">End</h2><div style="height: 2000px"></div>',
    `addEventListener('scroll', function () { window.scrolled = scrollY > 100 })`,
    {
      early: `await new Promise((done) => { end.scrollIntoView(); requestAnimationFrame(() => requestAnimationFrame(done)) })`,
      read: 'scrolled',
      right: true,
    },
  ),
  anchorGetsItsIdAtReady: deferred(
    '<p>Emma</p><div style="height: 2000px"></div><h2>usage</h2><div style="height: 2000px"></div>',
    atReady(`document.querySelectorAll('h2').forEach(function (h) { h.id = h.textContent })`),
    {
      hash: '#usage',
      read: 'scrollY > 1000',
      right: true,
    },
  ),
  animationEnds: deferred(
    '<style>@keyframes fade { to { opacity: 0 } }</style><div id="veil" style="animation: fade 10ms forwards">Wait</div>',
    atReady(`veil.addEventListener('animationend', function () { veil.remove() })`),
    {
      early: `await Promise.all(veil.getAnimations().map((one) => one.finished)).then(() => new Promise(requestAnimationFrame))`,
      read: `document.getElementById('veil')`,
      right: null,
    },
  ),
  transitionEnds: deferred(
    '<div id="veil" style="transition: opacity 10ms">Wait</div>',
    atReady(`veil.addEventListener('transitionend', function () { veil.remove() })`),
    {
      early: `veil.style.opacity = 0; await Promise.all(veil.getAnimations().map((one) => one.finished)); await new Promise(requestAnimationFrame)`,
      read: `document.getElementById('veil')`,
      right: null,
    },
  ),
  hashChanges: deferred(
    '<p><a href="#loans">Loans</a></p>',
    `addEventListener('hashchange', function (event) { window.shown = event.newURL.split('#')[1] })`,
    {
      early: 'document.links[0].click(); await new Promise((done) => setTimeout(done, 50))',
      read: 'shown',
      right: 'loans',
    },
  ),
  frameLoadsAndPosts: deferred(
    `<iframe id="frame" src="data:text/html,<script>parent.postMessage(444, '*')</script>"></iframe>`,
    `var heard = []; ${atReady(`frame.addEventListener('load', function () { heard.push('load') }); addEventListener('message', function (event) { heard.push(event.data, event.source === frame.contentWindow) })`)}`,
    {
      early: 'await new Promise((done) => setTimeout(done, 100))',
      read: 'heard.sort()',
      right: [444, 'load', true],
    },
  ),

  // A quick visitor
  typedText: deferred(
    '<input id="query"><p id="shown">All</p>',
    atReady(`query.value = ''; query.oninput = function () { shown.textContent = query.value }`),
    {
      early: `${type('query', 'pe')}; ${type('query', 'pear')}`,
      read: '[query.value, shown.textContent]',
      right: ['pear', 'pear'],
    },
  ),
  typedTextUnderPolicy: deferred(
    '<input id="query"><p id="shown">All</p>',
    atReady(`query.value = ''; query.oninput = function () { shown.textContent = query.value }`),
    {
      policy: "script-src 'self'",
      slow: 'fallback',
      early: type('query', 'pear'),
      read: '[query.value, shown.textContent]',
      right: ['pear', 'pear'],
    },
  ),
  editedText: deferred(
    '<div id="note" contenteditable>Emma</div>',
    `document.addEventListener('input', function (event) { window.saved = event.target.textContent })`,
    {
      early: `note.textContent = 'pear'; note.dispatchEvent(new Event('input', { bubbles: true }))`,
      read: 'saved',
      right: 'pear',
    },
  ),
  tickedBox: deferred(
    '<label id="label"><input type="checkbox" id="box"> Read</label>',
    `var heard = []; ${atReady(`box.checked = false; box.onclick = box.onchange = function (event) { heard.push(event.type, box.checked) }`)}`,
    {
      early: 'label.click(); window.atOnce = box.checked',
      read: '[atOnce, box.checked, heard]',
      right: [true, true, ['click', true, 'change', true]],
    },
  ),
  boxThatRefuses: deferred(
    '<input type="checkbox" id="box" onclick="return agrees()" onchange="changed = true">',
    'var changed = false; function agrees() { window.asked = true; return false }',
    {
      early: 'box.click()',
      read: '[asked, box.checked, changed]',
      right: [true, false, false],
    },
  ),
  eachClick: deferred(
    '<button id="more">More</button><div id="card">Emma</div>',
    `var clicks = []; document.addEventListener('click', function (event) { clicks.push(event.target.id) })`,
    {
      early: 'more.click(); card.click(); more.click()',
      read: 'clicks',
      right: ['more', 'card', 'more'],
    },
  ),
  scriptLink: deferred(
    '<a href="javascript:openMenu()"><b id="word">Menu</b></a>',
    'function openMenu() { window.menu = "open" }',
    {
      early: 'word.click()',
      read: 'menu',
      right: 'open',
    },
  ),
  inlineHandlers: deferred(
    '<select id="genre" onchange="note(this.value)" onmouseover="note(event.type)"><option>Novel<option>Verse</select>',
    'var notes = []; function note(text) { notes.push(text) }',
    {
      early: `genre.dispatchEvent(new MouseEvent('mouseover')); genre.value = 'Verse'; genre.dispatchEvent(new Event('change'))`,
      read: 'notes',
      right: ['mouseover', 'Verse'],
    },
  ),
  plainLinkAsksFirst: deferred(
    '<p><a href="#deleted">Delete</a></p>',
    `document.addEventListener('click', function (event) { window.asked = true; event.preventDefault() })`,
    {
      early: 'document.links[0].click()',
      read: '[asked, location.hash]',
      right: [true, ''],
    },
  ),
  plainLinkAsksFirstUnderPolicy: deferred(
    '<p><a href="#deleted">Delete</a></p>',
    `document.addEventListener('click', function (event) { window.asked = true; event.preventDefault() })`,
    {
      policy: "script-src 'self'",
      slow: 'fallback',
      early: 'document.links[0].click()',
      read: '[asked, location.hash]',
      right: [true, ''],
    },
  ),
  plainLinkIsFollowed: deferred(
    '<p><a href="#next">Next</a></p>',
    `document.addEventListener('click', function () {})`,
    {
      early: 'document.links[0].click()',
      read: 'location.hash',
      right: '#next',
    },
  ),

  // The visitor's state at first paint
  themeThroughClass: firstFrame(
    '',
    `class Theme { constructor() { this.root = document.documentElement; this.root.className = 'dark' } } new Theme()`,
    'document.documentElement.className',
    'dark',
  ),
  menuFoldsAtReady: firstFrame(
    '<nav id="menu">Menu</nav>',
    atReady(`menu.className = 'folded'`),
    'menu.className',
    'folded',
  ),
  menusHideAtReady: firstFrame(
    '<nav id="menu">Menu</nav>',
    `function fold() { document.querySelectorAll('nav').forEach(function (nav) { nav.hidden = true }) } ${atReady('fold()')}`,
    'menu.hidden',
    true,
  ),
  jQueryIsReadyAfterFirstPaintAnyway: {
    head: `<script src="jquery.js"></script>${APP}`,
    body: '<nav id="menu">Menu</nav><p>Emma</p>',
    files: { 'jquery.js': JQUERY, 'app.js': `$(function () { $('#menu').addClass('folded') })` },
    held: 'jquery.js',
    read: 'menu.className',
    right: 'folded',
  },
  closingCodeRestoresSidebar: firstFrame(
    `<nav id="menu">Menu</nav><p>Loans</p>`,
    `var settings = { isOpen: function () { return localStorage.menu === 'open' } }`,
    'menu.hidden',
    true,
    '<script>menu.hidden = !settings.isOpen()</script>',
  ),
  deviceClassAtReady: firstFrame(
    '',
    atReady(`if (/Mozilla/.test(navigator.userAgent)) document.body.classList.add('phone')`),
    'document.body.className',
    'phone',
  ),
}
