// What visitors and consent tools do to a page while its scripts are still on their way.

/** Runs `action` on the element as soon as it is shown. */
const atOnce = (selector, action) =>
  `requestAnimationFrame(function f() { var e = document.querySelector('${selector}'); e ? ${action} : requestAnimationFrame(f) })`
const noteSending = `addEventListener('submit', function (e) { if (!e.defaultPrevented) say('sent'); e.preventDefault() });`

/** A consent tool that blocks each tracker's tag, `n`, as the parser adds it. */
const blocker = (block) =>
  `var kept = []; new MutationObserver(function (all) { all.forEach(function (m) { m.addedNodes.forEach(function (n) {
    if (n.tagName === 'SCRIPT' && !window.agreed && /tracker/.test(n.src + n.id)) { kept.push([n, n.type]); ${block} }
  }) }) }).observe(document.documentElement, { childList: true, subtree: true })`
const contacted = `say(performance.getEntriesByType('resource').some(function (r) { return /tracker/.test(r.name) }) ? 'contacted' : 'not contacted')`
const tracker = { 'tracker.js': `say('tracker')` }
const confirms = `document.addEventListener('click', function (e) { if (e.target.dataset.confirm) { e.preventDefault(); say('asked') } })`

export default {
  removedTracker: {
    head: `<script src="consent.js"></script><script src="a.js"></script><script async src="{{X}}/tracker.js"></script>`,
    body: `<p>x</p>`,
    files: { 'a.js': `var a`, 'consent.js': blocker(`n.type = 'text/blocked'; n.remove()`), ...tracker },
    after: `say('held')`,
    right: 'held',
    frees: 'a.js',
  },
  blockedFirstInChain: {
    head: `<script src="{{X}}/consent.js"></script><script src="tracker.js"></script><script id="tracker">say('inline tracker')</script><script src="a.js"></script>`,
    body: `<p>x</p>`,
    files: {
      'a.js': `document.addEventListener('DOMContentLoaded', function () { say('ready') })`,
      'consent.js': blocker(`n.src ? n.remove() : (n.type = 'text/plain')`),
      ...tracker,
    },
    right: 'ready',
    frees: 'a.js',
  },
  blockerSkipsUnknownTypes: {
    head: `<script src="{{X}}/consent.js"></script><script src="a.js"></script><script id="tracker">say('inline tracker')</script><script async src="{{X}}/tracker.js"></script><script>say('inline')</script><script async src="b.js"></script>`,
    body: `<p>x</p>`,
    files: {
      'a.js': `say('a')`,
      'b.js': `addEventListener('load', function () { say('b') })`,
      'consent.js': blocker(`if (/^$|javascript/.test(n.type)) { n.type = 'text/plain'; n.remove() }`),
      ...tracker,
    },
    right: 'a|inline|b',
    frees: 'a.js',
  },
  blockedAtTheEnd: {
    head: `<script src="consent.js"></script>`,
    body: `<p>x</p><script src="a.js"></script><script src="tracker.js"></script>`,
    files: {
      'a.js': `onload = function () { say('load') }`,
      'consent.js': blocker(`n.type = 'text/blocked'; n.remove()`),
      ...tracker,
    },
    right: 'load',
  },
  blockLifted: {
    head: `<script src="consent.js"></script><script src="a.js"></script><script async src="{{X}}/tracker.js"></script>`,
    body: `<p>x</p>`,
    files: { 'a.js': `var a`, 'consent.js': blocker(`n.type = 'text/blocked'; n.remove()`), ...tracker },
    after: `(say('agreed'), window.agreed = true, kept.forEach(function (k) { document.head.append(Object.assign(document.createElement('script'), { type: k[1], src: k[0].src })) }))`,
    right: 'agreed|tracker',
  },
  removedBeforeItsTrigger: {
    body: `<p>x</p><script src="tracker.js" id="t" data-needs="go"></script><script src="a.js" data-needs="go"></script><script>function refuse() { t.remove(); later.go('go') }</script>`,
    files: { 'a.js': `setTimeout(say, 100, 'a')`, ...tracker },
    after: `refuse()`,
    waits: true,
    right: 'a',
    oracle: false,
  },

  confirmByDelegation: {
    head: `<script src="a.js"></script>`,
    body: `<form method="post"><button data-confirm="Sure?">Delete</button></form>`,
    files: { 'a.js': confirms },
    before: noteSending + atOnce('button', 'e.click()'),
    right: 'asked',
    unblocks: true,
  },
  confirmOnLink: {
    head: `<script src="a.js"></script>`,
    body: `<a href="/delete" data-confirm="Sure?">Delete</a>`,
    files: { 'a.js': confirms },
    before: atOnce('a', 'e.click()'),
    right: 'asked',
  },
  formSentOnceAfterItsScript: {
    head: `<script src="a.js"></script>`,
    body: `<form onsubmit="check()"><input></form>`,
    files: { 'a.js': `function check() { say('checked') }` },
    before: noteSending + atOnce('form', 'e.requestSubmit()'),
    right: 'checked|sent',
  },

  consentBeforeDownload: {
    head: `<script src="{{X}}/tracker.js" data-later="tracker" data-needs="consent"></script><script src="{{X}}/tracker-plugin.js" data-needs="tracker" data-when="idle"></script>`,
    body: `<button onclick="later.go('consent')">Accept</button><script src="a.js"></script>`,
    files: { 'a.js': `var a`, 'tracker-plugin.js': `say('plugin')`, ...tracker },
    after: `new Promise((done) => setTimeout(done, 200)).then(() => { ${contacted}; document.querySelector('button').click() })`,
    waits: true,
    right: 'not contacted|tracker|plugin',
    oracle: false,
  },
  lateWidgetWaitsForReady: {
    body: `<p>x</p><script>addEventListener('load', function () { say('page') })</script><script src="{{X}}/chat.js" data-when="load"></script>`,
    files: {
      'chat.js': `addEventListener('load', function (e) { say(e.type) }); window.onload = function () { say('onload') }
        document.addEventListener('DOMContentLoaded', function (e) { say(e.type) })`,
    },
    right: 'page|DOMContentLoaded|load|onload',
    oracle: false,
  },
  idleModuleWaitsForReady: {
    body: `<p>x</p><script type="module" src="chat.js" data-when="idle"></script>`,
    files: { 'chat.js': `document.addEventListener('DOMContentLoaded', function () { say('chat') })` },
    right: 'chat',
    unblocks: true,
  },
  clickIsReplayedOnce: {
    body: `<p>x</p><a href="/chat" id="chat"><b>Chat</b></a><script src="{{X}}/chat.js" data-when="click:#chat"></script>`,
    files: {
      'chat.js': `say('loaded'); document.addEventListener('DOMContentLoaded', function () {
        chat.onclick = function (e) { e.preventDefault(); say('opened by ' + e.target.tagName); setTimeout(say, 50, 'end') }
      })`,
    },
    after: `['p', 'b', 'b'].forEach(function (name) { say(name); document.querySelector(name).click() })`,
    right: 'p|b|b|loaded|opened by B|end',
    oracle: false,
  },
}
