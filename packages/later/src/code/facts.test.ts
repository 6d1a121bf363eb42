import { expect, test } from 'vitest'
import { factOf } from './facts.ts'

const CASES = {
  writes: {
    yes: [
      `document.write('')`,
      `window.document['writeln']('')`,
      `var d = document; function f() { d.write('') }`,
      `(function (w, d) { w.document.write('') })(this)`,
      `window.jQuery || document.write('<script src="a.js"><\\/script>')`,
      `<!--\ndocument.write('')\n//-->`,
      `function f(document) {} document.write('')`,
      `function print(document) { document.write('') }`,
      `function Frame() { this.document.write('') }`,
      `with (document) write('')`,
      `const { write } = document`,
      `eval(function (p, a, c, k) {}('0.1(2)', 3, 3, 'document|write|x'.split('|')))`,
    ],
    no: [
      `// document.write('')`,
      `'document.write()'`,
      `(function (e) {})(window); (function () { var e = window.open(); e.document.write('') })()`,
      `frame.contentWindow.document.write(''); navigator.clipboard.write(x); new Stream().write('')`,
      `if (options.write) options.write = false`,
      `document.write(`,
    ],
  },
  takesLastTag: {
    yes: [
      `var all = document.getElementsByTagName('script'), me = all[all.length - 1]`,
      `document.scripts[document.scripts.length - 1]`,
      `var all = document.scripts; for (var i = 0; i < all.length; i++) url = all[i].src`,
      `var all = document.scripts; for (var i = 0; i < all.length; i++) if (all[i].src == url) break; me = all[all.length - 1]`,
    ],
    no: [
      `var all = document.scripts; for (var i = 0; i < all.length; i++) if (all[i].getAttribute('src') == url) found = all[i]`,
      `for (const tag of document.getElementsByTagName('script')) if (/kit/.test(tag.src)) found = tag`,
      `document.currentScript || document.scripts[document.scripts.length - 1]`,
      `document.getElementsByTagName('script')[0]; a[a.length - 1]`,
    ],
  },
  mayHearReady: {
    yes: [
      `on(document, "DOMContentLoaded", f)`,
      `onload = f`,
      `self.addEventListener('load', f)`,
      `$(window).on('load.menu resize', f)`,
      `$(window).load(f)`,
      `addEvent(window, 'load', f)`,
      `document.body.onload = f`,
      `document.onreadystatechange = f`,
    ],
    no: [`new Image().onload = f`, `new Image().addEventListener('load', f)`, `later.load('a')`],
  },
  lendsWrite: {
    yes: [`var out = document.write.bind(document)`, `const { write } = document`],
    no: [`document.write('')`, `function out(t) { document.write(t) }`, `(function (d) { d.write('') })(document)`],
  },
  readsOwnUrl: {
    yes: [
      `const { src } = document.currentScript`,
      `function me() { return document.currentScript } function base() { return me().getAttribute('src') }`,
      `Array.from(document.scripts).find((tag) => /a.js/.test(tag.src))`,
      `$('script[src*=a]').attr('src')`,
      `/https?:.*/.exec(new Error().stack)`,
    ],
    no: [
      `document.currentScript.dataset.key; function f(image) { return image.alt }`,
      `var tag = document.createElement('script'); tag.src = 'a'; document.getElementsByTagName('script')[0].before(tag)`,
    ],
  },
  swapsPages: {
    yes: [`history.pushState(); for (const tag of next.body.querySelectorAll('script')) run(tag)`],
    no: [
      `range.createContextualFragment(); ${'render();'.repeat(5000)} history.pushState()`,
      `history.pushState(); new DOMParser()`,
      `box.querySelectorAll('script')`,
    ],
  },
  usesLoader: {
    yes: [`later('a', f)`, `import 'a'; await window.later.load('a')`, `function f() { var later } later.go('a')`],
    no: [`function debounce() { var later = f; later() }`, `x = { later: 1 }.later`, `'see you later'`],
  },
}

for (const [fact, { yes, no }] of Object.entries(CASES)) {
  test(fact, () => {
    expect(yes.filter((code) => !factOf(code, fact))).toEqual([])
    expect(no.filter((code) => factOf(code, fact))).toEqual([])
  })
}

test('the names that code releases', () => {
  const code = 'const NAME = `b`; later.go("a"); f(() => later.go(NAME)); later.go(name); history.go("c"); later("d")'
  expect([...factOf(code, 'releases')].sort()).toEqual(['a', 'b'])
})

test('the globals that code uses and defines', () => {
  const code = `var a = $.b; function c(d) { return { d, e: window.f } } (function (root) { root.G = 1 })(this); h = h || 1`
  expect([...factOf(code, 'uses')].sort()).toEqual(['$', 'f', 'window'])
  expect([...factOf(code, 'defines')].sort()).toEqual(['G', 'a', 'c', 'h'])
})
