// More ways to notice the time at which a script runs, and pages like them that could not.
export default {
  ownLaterAsProperty: {
    body: `<script src="a.js"></script><p>x</p><script src="b.js"></script>`,
    files: { 'a.js': `window.later = window.later || { mine: true }`, 'b.js': `say(later.mine)` },
    right: 'true',
    stays: 'global `later` of its own',
  },
  ownLaterBesideMarks: {
    body: `<script src="a.js" data-later="a"></script><p>x</p><script src="b.js" data-needs="a" data-when="idle"></script>`,
    files: { 'a.js': `let later = 5; addEventListener('load', function () {})`, 'b.js': `say(later)` },
    right: '5',
    oracle: false,
  },
  themeThroughFunction: {
    head: `<script src="a.js"></script><script>Theme.init()</script>`,
    body: `<p>x</p>`,
    files: {
      'a.js': `var Theme = (function (root) { function apply() { root.setAttribute('data-theme', 'dark') } return { init: function () { apply() } } })(document.documentElement)`,
    },
    before: `requestAnimationFrame(function f() { document.querySelector('p') ? say(document.documentElement.dataset.theme) : requestAnimationFrame(f) })`,
    right: 'dark',
    stays: 'changes the page as it runs',
  },
  appendsWhereItStands: {
    body: `<div><script src="a.js"></script><i></i></div>`,
    files: { 'a.js': `document.currentScript.parentNode.appendChild(document.createElement('b'))` },
    after: `say(!!document.querySelector('b ~ i'))`,
    right: 'true',
  },
  countsWhatIsAbove: {
    body: `<p class="tab"></p><script src="a.js"></script><p class="tab"></p>`,
    files: { 'a.js': `say(document.querySelectorAll('body .tab').length)` },
    right: '1',
    stays: 'looks for `body .tab`',
  },
  lastTagThroughHelper: {
    head: `<script src="a.js"></script>`,
    body: `<div id="one"><script>say(here())</script></div><div id="two"><script src="b.js"></script></div>`,
    files: {
      'a.js': `function here() { return Array.from(document.scripts).at(-1).parentNode.id }`,
      'b.js': `say(here())`,
    },
    right: 'one|two',
  },
  lastChildOfBody: {
    body: `<script src="a.js" id="a"></script><script src="b.js" id="b"></script>`,
    files: { 'a.js': `say(document.body.lastElementChild.id)`, 'b.js': `var b` },
    right: 'a',
  },
  capturedImageError: {
    head: `<script src="a.js"></script>`,
    body: `<img src="data:,">`,
    files: { 'a.js': `addEventListener('error', function (e) { say(e.target.tagName) }, true)` },
    right: 'IMG',
  },
  remoteFrameMessage: {
    head: `<script src="a.js"></script>`,
    body: `<iframe src="{{X}}/child.htm"></iframe>`,
    files: {
      'a.js': `onmessage = function (e) { say(e.data) }`,
      'public/child.htm': `<script>parent.postMessage('hi', '*')</script>`,
    },
    right: 'hi',
  },
  frameCallsFunction: {
    head: `<script src="a.js"></script>`,
    body: `<iframe srcdoc="<script>parent.hello()</script>"></iframe>`,
    files: { 'a.js': `function hello() { say('hello') }` },
    right: 'hello',
  },
  observesParser: {
    head: `<script src="a.js"></script>`,
    body: `<p>x</p>`,
    files: {
      'a.js': `new MutationObserver(function (all, o) { if (document.querySelector('p')) say('p'), o.disconnect() }).observe(document.documentElement, { childList: true, subtree: true })`,
    },
    right: 'p',
  },
  promiseBetweenBlocks: {
    body: `<script src="a.js"></script><script>Promise.resolve().then(function () { say(1) })</script><script>say(2)</script><p>x</p>`,
    files: { 'a.js': `var a` },
    right: '1|2',
    unblocks: true,
  },
  loadEventFromList: {
    head: `<script src="a.js"></script>`,
    body: `<p>x</p>`,
    files: {
      'a.js': `function on(o, names, f) { names.forEach(function (n) { o.addEventListener(n, f) }) } var all = ['resize-x', 'load']; on(self, all, function () { say('load') })`,
    },
    right: 'load',
    unblocks: true,
  },
  selfClosingSvgScript: {
    head: `<script src="a.js"></script>`,
    body: `<svg xmlns:xlink="http://www.w3.org/1999/xlink"><script xlink:href="b.js"/></svg>`,
    files: { 'a.js': `var a = 1`, 'b.js': `say(window.a)` },
    right: '1',
  },
  waitsUntilReady: {
    head: `<script src="a.js"></script>`,
    body: `<p class="tab">x</p><img src="data:,"><button onclick="init()"></button>`,
    files: {
      'a.js': `function init() { document.body.title = 'on'; say(document.querySelectorAll('.tab').length) } if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', init); else init(); new Image().onload = init`,
    },
    right: '1',
    unblocks: true,
  },
  analyticsSnippet: {
    head: `<script src="a.js"></script><script>(function (d, s) { var j = d.createElement(s), f = d.getElementsByTagName(s)[0]; j.src = '/tag.js'; d.head.appendChild(j) })(document, 'script')</script>`,
    body: `<p>x</p>`,
    files: { 'a.js': `var a = 1`, 'public/tag.js': `say(a)` },
    right: '1',
    unblocks: true,
  },
}
