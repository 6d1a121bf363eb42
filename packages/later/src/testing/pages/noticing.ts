// Pages whose scripts could notice that they run late, and pages like them whose scripts could not.
export default {
  pageOwnsLaterConst: {
    body: `<p>x</p><script src="a.js"></script>`,
    files: {
      'a.js': `const now = Date.now(), later = now + 1000; document.addEventListener('DOMContentLoaded', function () { say('dom') })`,
    },
    right: 'dom',
  },
  imageLoadListener: {
    head: `<script src="a.js"></script>`,
    body: `<script>document.addEventListener('load', function (e) { if (e.target.id === 'i') say('shown') }, true)</script><img id="i" src="/pic.svg"><p>x</p>`,
    files: { 'a.js': `var a`, 'public/pic.svg': `<svg xmlns="http://www.w3.org/2000/svg"/>` },
    right: 'shown',
  },
  frameCallsParent: {
    head: `<script src="a.js"></script>`,
    body: `<iframe src="/child.htm"></iframe>`,
    files: {
      'a.js': `addEventListener('message', function (e) { say(e.data) })`,
      'public/child.htm': `<script>parent.postMessage('height 300', '*')</script>`,
    },
    right: 'height 300',
  },
  selfFiringHandlers: {
    head: `<script src="a.js"></script>`,
    body: `<details open ontoggle="note('toggle')"></details><p>x</p>`,
    files: { 'a.js': `function note(t) { say(t) }` },
    right: 'toggle',
  },
  themeAfterFile: {
    head: `<script src="a.js"></script><script>document.documentElement.className = 'dark'</script>`,
    body: `<p>x</p>`,
    files: { 'a.js': `var a` },
    before: `requestAnimationFrame(function f() { document.querySelector('p') ? say('first frame', document.documentElement.className) : requestAnimationFrame(f) })`,
    right: 'first frame,dark',
  },
  eventNamesInOneString: {
    head: `<script src="a.js"></script>`,
    body: `<p>x</p>`,
    files: {
      'a.js': `'DOMContentLoaded turbo:load'.split(' ').forEach(function (t) { document.addEventListener(t, function () { say('init') }) })`,
    },
    right: 'init',
  },
  lastTagByPop: {
    body: `<script src="a.js" data-n="a"></script><p>x</p><script src="b.js" data-n="b"></script><p>y</p>`,
    files: { 'a.js': `say([].slice.call(document.getElementsByTagName('script')).pop().dataset.n)`, 'b.js': `var b` },
    right: 'a',
  },
  importMapAddedByScript: {
    head: `<script src="a.js"></script><script src="{{X}}/m.js" type="module"></script>`,
    body: `<p>x</p>`,
    files: {
      'a.js': `var m = document.createElement('script'); m.type = 'importmap'; m.textContent = JSON.stringify({ imports: { dep: '/dep.js' } }); document.currentScript.after(m)`,
      'm.js': `import d from 'dep'; say(d)`,
      'public/dep.js': `export default 'dep'`,
    },
    right: 'dep',
  },
  baseHrefBelowScript: {
    head: `<script src="a.js"></script><base href="/sub/">`,
    body: `<p>x</p>`,
    files: { 'sub/a.js': `say('sub')`, 'a.js': `say('top')` },
    right: 'top',
  },
  svgHref: {
    head: `<script src="a.js"></script>`,
    body: `<svg><script href="b.js"></script></svg>`,
    files: { 'a.js': `var a = 1`, 'b.js': `say(window.a)` },
    right: '1',
  },
  eventForAttributes: {
    head: `<script src="a.js" for="button" event="onclick"></script><script src="b.js"></script>`,
    body: `<p>x</p>`,
    files: { 'a.js': `say('a')`, 'b.js': `say('b')` },
    right: 'b',
  },
}
