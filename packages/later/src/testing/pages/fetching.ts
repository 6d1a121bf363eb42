// Pages whose scripts find files by themselves.
export default {
  siblingOfOwnUrl: {
    body: `<script src="lib/core.js"></script>`,
    files: {
      'lib/core.js': `var t = document.createElement('script'); t.src = document.currentScript.src.replace(/[^/]*$/, 'part.js'); t.onerror = function () { say('part missing') }; document.head.append(t)`,
      'lib/part.js': `say('part')`,
    },
    right: 'part',
  },
  ownTagByFileName: {
    body: `<script src="lib/widget.js?lang=fr"></script>`,
    files: {
      'lib/widget.js': `var me = document.querySelector('script[src*="widget.js"]'); say(me && me.src.split('?')[1])`,
    },
    right: 'lang=fr',
  },
  dataMainOwnLoader: {
    body: `<script src="loader.js" data-main="app/main"></script>`,
    files: {
      'loader.js': `var t = document.createElement('script'); t.src = document.currentScript.dataset.main + '.js'; t.onerror = function () { say('missing') }; document.head.append(t)`,
      'app/main.js': `say('main')`,
    },
    right: 'main',
  },
  cdnFallback: {
    body: `<script src="{{X}}/down.js"></script><script>window.lib || document.write('<script src="vendor/lib.js"><\\/script>')</script><script src="app.js"></script>`,
    files: { 'vendor/lib.js': `var lib = 1`, 'app.js': `say(typeof lib)` },
    right: 'number',
  },
  consentScript: {
    body: `<script type="text/plain" data-consent src="stats.js"></script><script src="a.js"></script>`,
    files: {
      'a.js': `var t = document.createElement('script'); t.src = document.querySelector('[data-consent]').src; t.onerror = function () { say('missing') }; document.head.append(t)`,
      'stats.js': `say('stats')`,
    },
    right: 'stats',
  },
  computedNameInOwnFolder: {
    body: `<script src="/vendor/ed/ed.min.js?v=3" data-theme="dark"></script>`,
    files: {
      'vendor/ed/ed.min.js': `var me = document.currentScript, l = document.createElement('link'); l.rel = 'stylesheet'; l.href = new URL(['skins', me.dataset.theme, 'skin.css'].join('/'), me.src); l.onload = function () { say(me.src.split('/').pop(), getComputedStyle(document.body).order) }; document.head.append(l)`,
      'vendor/ed/skins/dark/skin.css': `body { order: 7 }`,
    },
    right: 'ed.min.js?v=3,7',
  },
  folderAboveOwnFolder: {
    body: `<script src="vendor/hl/core/tag.js"></script><script src="vendor/hl/plugins/auto/auto.js"></script>`,
    files: {
      'vendor/hl/core/tag.js': `var HL = { currentScript: function () { return document.currentScript } }`,
      'vendor/hl/plugins/auto/auto.js': `var base = HL.currentScript().src.replace(/plugins.*/, 'grammars/'); fetch(base + 'c' + 'ss'.trim() + '.js').then(function (r) { return r.text() }).then(say)`,
      'vendor/hl/grammars/css.js': `'css'`,
    },
    right: `'css'`,
  },
  relativeImport: {
    body: `<script src="a.js"></script>`,
    files: {
      'a.js': `import('./lib/b.js').then(function (m) { say(m.default) })`,
      'lib/b.js': `export { default } from './c.js'`,
      'lib/c.js': `export default 'c'`,
    },
    right: 'c',
  },
  workerAndPattern: {
    body: `<script>var lang = navigator.none || 'fr'; new Worker('work/w.js').onmessage = function (e) { fetch('lang/' + lang + '.json').then(function (r) { return r.json() }).then(function (t) { say(e.data, t.yes) }) }</script>`,
    files: { 'work/w.js': `postMessage('worker')`, 'lang/fr.json': `{ "yes": "oui" }` },
    right: 'worker,oui',
  },
  soughtByAnother: {
    body: `<script src="js/theme.js"></script><script>say(document.querySelectorAll('script[src$="/theme.js"]').length)</script>`,
    files: { 'js/theme.js': `var theme` },
    right: '1',
  },
  exactSource: {
    body: `<script src="js/w.js"></script>`,
    files: { 'js/w.js': `say(!!document.querySelector('script[src="js/w.js"]'))` },
    right: 'true',
  },
  amdFolder: {
    body: `<script src="vendor/amd.js" data-main="app/main"></script>`,
    files: {
      'vendor/amd.js': `var main = document.currentScript.getAttribute('data-main'); function need(name) { var t = document.createElement('script'); t.src = main.replace(/[^/]*$/, name + '.js'); document.head.append(t) } need('main')`,
      'app/main.js': `need('views/' + 'list'.trim())`,
      'app/views/list.js': `say('list')`,
    },
    right: 'list',
  },
  workerFetchesBesideItself: {
    body: `<script src="search/main.js"></script>`,
    files: {
      'search/main.js': `new Worker('search/worker.js').onmessage = function (e) { say(e.data) }`,
      'search/worker.js': `fetch('index.json').then(function (r) { postMessage(r.status) })`,
      'search/index.json': `{}`,
    },
    right: '200',
  },
  compiledInThePage: {
    body: `<script src="compiler.js"></script><script type="text/babel" src="app.jsx"></script>`,
    files: {
      'compiler.js': `addEventListener('load', function () { fetch(document.querySelector('[type="text/babel"]').src).then(function (r) { return r.text() }).then(say) })`,
      'app.jsx': `<b/>`,
    },
    right: '<b/>',
  },
  lazyImage: {
    body: `<img data-src="img/a.svg"><script src="a.js"></script>`,
    files: {
      'a.js': `var i = document.images[0]; i.onload = i.onerror = function (e) { say(e.type) }; i.src = i.dataset.src`,
      'img/a.svg': `<svg xmlns="http://www.w3.org/2000/svg"/>`,
    },
    right: 'load',
  },
  dataInTheRoot: {
    body: `<script src="a.js"></script>`,
    files: { 'a.js': `fetch('spec.json').then(function (r) { say(r.status) })`, 'spec.json': `{}` },
    right: '200',
  },
  consentInDataAttribute: {
    body: `<script type="text/plain" data-src="js/stats.js"></script><script src="a.js"></script>`,
    files: {
      'a.js': `var t = document.createElement('script'); t.src = document.querySelector('[data-src]').dataset.src; document.head.append(t)`,
      'js/stats.js': `say('stats')`,
    },
    right: 'stats',
  },
}
