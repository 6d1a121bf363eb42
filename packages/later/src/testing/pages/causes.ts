// Pages with a real cause to block that is hard to see, and pages with a false one.
const firstFrame = (what) =>
  `requestAnimationFrame(function f() { document.querySelector('p') ? say(${what}) : requestAnimationFrame(f) })`

const theme = (code) => ({
  head: `<script src="a.js"></script>`,
  body: `<p>x</p>`,
  files: { 'a.js': code },
  before: firstFrame('document.documentElement.className'),
  right: 'dark',
  stays: 'changes the page as it runs',
})

const year = `<footer><script>document.write(new Date().getFullYear())</script></footer>`

export default {
  themeThroughParameter: theme(
    `function add(e, name) { e.classList.add(name) } function paint(root) { add(root, 'dark') } paint(document.documentElement)`,
  ),
  themeThroughProperty: theme(
    `var Theme = { root: document.documentElement, set: function () { this.root.className = 'dark' } }; Theme.set()`,
  ),
  themeInsideReadyTest: theme(`if (document.readyState !== 'complete') document.documentElement.className = 'dark'`),
  bodyAsReadyTest: {
    head: `<script src="a.js"></script><script src="b.js"></script>`,
    body: `<p>x</p>`,
    files: {
      'a.js': `function start() { say(typeof plugin) } if (document.body) start(); else document.addEventListener('DOMContentLoaded', start)`,
      'b.js': `var plugin = {}`,
    },
    right: 'object',
    unblocks: true,
  },
  umdMeetsHeadingId: {
    head: `<script src="lib.js"></script><script src="app.js"></script>`,
    body: `<h2 id="exports">Exports</h2><p>x</p>`,
    files: {
      'lib.js': `(function (root, make) { if (typeof exports === 'object') module.exports = make(); else root.Lib = make() })(this, function () { return {} })`,
      'app.js': `say(typeof Lib)`,
    },
    right: 'object',
    stays: 'asks for the global `exports`',
  },
  onloadAgainstBodyAttribute: {
    head: `<script src="a.js"></script>`,
    body: `<body onload="say('page')"><p>x</p>`,
    files: { 'a.js': `window.onload = function () { say('library') }` },
    right: 'page',
  },
  scriptInShadowRoot: {
    head: `<script src="a.js"></script>`,
    body: `<div><template shadowrootmode="open"><script>say(typeof lib)</script></template></div>`,
    files: { 'a.js': `var lib = {}` },
    right: 'object',
  },

  writeThatIsNotReached: {
    head: `<script src="a.js"></script><script src="b.js"></script>`,
    body: `<p>x</p>`,
    files: {
      'a.js': `function print(d) { d.write('<p>') } function Buf() {} Buf.prototype.write = function () {}; Buf.from = function (b) { b.write('a') }; Buf.from(new Buf())`,
      'b.js': `say(typeof print)`,
    },
    right: 'function',
    unblocks: true,
  },
  yearInTheFooter: {
    head: `<script src="a.js"></script>`,
    body: `<p>x</p>${year}`,
    files: { 'a.js': `var a` },
    after: `say(/^\\d{4}$/.test(document.querySelector('footer').lastChild.data))`,
    right: 'true',
    frees: 'a.js',
  },
  writerKeepsWhatItUses: {
    head: `<script src="lib.js"></script><script src="other.js"></script><script src="plugin.js"></script><script src="date.js"></script>`,
    body: `<p><script>document.write(Lib.twice(new Date(0).two()))</script></p>`,
    files: {
      'plugin.js': `(function (L) { L.twice = function (n) { return n * 2 } })(Lib)`,
      'lib.js': `var Lib = {}`,
      'other.js': `var other`,
      'date.js': `Date.prototype.two = function () { return 2 }`,
    },
    after: `say(document.querySelector('p').lastChild.data)`,
    right: '4',
    stays: 'stay blocking: lib.js, plugin.js, date.js.',
    frees: 'other.js',
  },
  writerUsesComputedGlobal: {
    head: `<script src="a.js"></script>`,
    body: `<p><script>document.write(Lib)</script></p>`,
    files: { 'a.js': `(function (name) { this[name] = 'set' })('Lib')` },
    after: `say(document.querySelector('p').lastChild.data)`,
    right: 'set',
  },
  moduleLoaderBelowUmd: {
    head: `<script src="lib.js"></script><script src="amd.js"></script>`,
    body: `<p>x</p>`,
    files: {
      'lib.js': `if (typeof define !== 'function') window.Lib = {}`,
      'amd.js': `function define() {} document.documentElement.className = 'js'`,
    },
    after: `say(typeof Lib)`,
    right: 'object',
  },
  consentToolStartedIndirectly: {
    head: `<script src="consent.js"></script><script src="{{X}}/tracker.js" async></script>`,
    body: `<p>x</p>`,
    files: {
      'consent.js': `var tool = { watch: function () { new MutationObserver(function (all) { all.forEach(function (m) { m.addedNodes.forEach(function (n) {
        if (n.tagName === 'SCRIPT' && /tracker/.test(n.src)) { n.type = 'text/plain'; n.remove() }
      }) }) }).observe(document, { childList: true, subtree: true }) } }; Reflect.apply(tool.watch, tool, [])`,
      'tracker.js': `say('tracker')`,
    },
    after: `say('held')`,
    right: 'held',
    stays: 'as a consent tool does',
  },
  remoteScriptAtTheEnd: {
    head: `<script src="a.js"></script>`,
    body: `<img src="data:,"><script>addEventListener('message', say)</script><script src="{{X}}/plugin.js"></script>`,
    files: { 'a.js': `var lib = {}`, 'plugin.js': `say(typeof lib)` },
    right: 'object',
    unblocks: true,
  },
}
