// Ordinary scripts and files whose rules a pruner is tempted to drop, in the format of known-faults.ts.
const css = (needed, spare = '.spare') => ({
  css: `${needed}{order:1} ${spare}{order:2}`,
  stays: ['order:1'],
  goes: ['order:2'],
})
const p = `const p = document.querySelector('p');`

export default {
  'a label reshaped into a class': {
    body: '<p></p>',
    ...css('.in-progress'),
    js: `${p} const labels = ['Done', 'In Progress']; window.act = (i = 1) => { p.className = labels[i].toLowerCase().replace(' ', '-') }`,
  },
  'a constant reshaped into a class': {
    body: '<p></p>',
    ...css('.out-of-stock'),
    js: `${p} window.act = (state = 'OUT_OF_STOCK') => p.classList.add(state.split('_').join('-').toLowerCase())`,
  },
  'parts joined with no separator': {
    body: '<p></p>',
    ...css('.slideInLeft'),
    js: `${p} const moves = ['fade', 'slide'], sides = ['Left', 'Up']; window.act = (m = 1, s = 0) => { p.className = moves[m] + ['In', 'Out'][s] + sides[s] }`,
  },
  'a name in the text of the page': {
    body: '<select><option>plain</option><option>sepia</option></select><p></p>',
    ...css('.sepia'),
    js: `${p} window.act = () => { const s = document.querySelector('select'); s.selectedIndex = 1; p.className = s.value }`,
  },
  'a name in a standard attribute': {
    body: '<a href="/plans/Pricing">go</a><p></p>',
    ...css('body.pricing p'),
    js: `window.act = () => document.body.classList.add(document.querySelector('a').pathname.split('/').pop().toLowerCase())`,
  },
  'a class copied by way of a property': {
    body: '<b class="teal"></b><p class="preview"></p>',
    ...css('.preview.teal'),
    js: `${p} const state = {}; const pick = (el) => { state.colour = el.className }; window.act = () => { pick(document.querySelector('b')); p.classList.add(state.colour) }`,
  },
  'a key that is never a string': {
    body: '<p></p>',
    ...css('.dirty'),
    js: `${p} const form = { flags: {} }; const mark = () => { form.flags.dirty++ }; window.act = () => { mark(); p.className = Reflect.ownKeys(form.flags).join(' ') }`,
  },
  'a value that the platform supplies': {
    body: '<p></p>',
    ...css('.loading, .interactive, .complete'),
    js: `${p} window.act = () => { p.className = document.readyState }`,
  },
  'a placeholder in a template': {
    body: '<main></main><div id="row" hidden><p class="note note-{{level}}"></p></div>',
    ...css('.note-severe'),
    js: `window.act = (data = { level: 'severe' }) => { document.querySelector('main').innerHTML = row.innerHTML.replace(/{{(\\w+)}}/g, (_, key) => data[key]) }`,
  },
  'an attribute bound by a directive': {
    body: `<p :data-state="ready ? 'shown' : 'gone'"></p>`,
    ...css('[data-state=shown]'),
    js: `${p} window.act = () => { for (const { name, value } of [...p.attributes]) if (name[0] === ':') p.setAttribute(name.slice(1), Function('ready', 'return ' + value)(true)) }`,
  },
  'an attribute selector against a built name': {
    body: '<p></p>',
    ...css('[class*="-md-offset"]'),
    js: `${p} window.act = (size = 'md', n = 2) => { p.className = 'col-' + size + '-offset-' + n }`,
  },
  'elements that the browser makes unasked': {
    body: '<p></p><textarea>a\nb</textarea>',
    ...css('p > br'),
    js: `${p} window.act = () => { p.innerText = document.querySelector('textarea').value }`,
  },
  'a lazy chunk found by number': {
    body: '<p></p>',
    ...css('.charted'),
    js: `const file = (id) => id + '.' + { 611: 'a1b2c3' }[id] + '.js'; window.act = () => document.head.append(Object.assign(document.createElement('script'), { src: file(611) }))`,
    files: { '611.a1b2c3.js': `document.querySelector('p').className = 'charted'` },
  },
  'a frame that reaches its parent': {
    body: '<p></p>',
    ...css('.signed-in p'),
    js: `window.act = () => document.body.append(Object.assign(document.createElement('iframe'), { src: 'login.html' }))`,
    files: {
      'login.html': `<!doctype html><title>Log in</title><script>top.document.body.classList.add('signed-in')</script>`,
    },
  },
  'data in a file of another type': {
    body: '<p></p>',
    ...css('.delayed'),
    js: `${p} window.act = async () => { p.className = new DOMParser().parseFromString(await (await fetch('flights.xml')).text(), 'text/xml').documentElement.textContent }`,
    files: { 'flights.xml': '<state>delayed</state>' },
  },
  'another page, fetched through its link': {
    body: '<a href="team.html">Team</a><main class="pane"></main>',
    ...css('.pane .bio'),
    js: `window.act = async () => { document.querySelector('main').innerHTML = await (await fetch(document.links[0])).text() }`,
    files: {
      'team.html': '<!doctype html><html><head><title>Team</title></head><body><p class="bio">x</p></body></html>',
    },
  },
  'a class that another page stores': {
    body: '<p></p>',
    ...css('.contrast p'),
    js: `window.apply = () => { document.body.className = localStorage.theme }; window.act = async () => { const frame = document.body.appendChild(document.createElement('iframe')); frame.src = atob('c2V0dGluZ3MuaHRtbA=='); await new Promise((done) => { frame.onload = done }); frame.contentWindow.choose(); apply() }`,
    files: {
      'settings.html': `<!doctype html><title>Settings</title><script>function choose() { localStorage.theme = 'contrast' }</script>`,
    },
  },
  'one stray byte in a UTF-8 script': {
    body: '<p></p><script src="old.js"></script>',
    ...css('.geöffnet'),
    files: {
      'old.js': Buffer.concat([
        Buffer.from('// \xa9 2011\n', 'latin1'),
        Buffer.from(`window.act = () => { document.querySelector('p').className = 'geöffnet' }`),
      ]),
    },
  },
  'an import map keyed by URL': {
    body: `<p></p><script type="importmap">{"imports":{"/ed.js":"/ed-1a2b.js"}}</script><script type="module">window.go = () => import('./ed.js')</script>`,
    files: { 'ed-1a2b.js': `document.querySelector('p').className = 'editing'` },
    css: '.editing{order:1} .gone{order:2}',
    stays: ['order:1'],
    goes: ['order:2'],
  },
  'a script in a data URL, as Vite inlines small assets': {
    body: '<p></p>',
    js: `window.go = () => document.head.append(Object.assign(document.createElement('script'), { src: 'data:text/javascript;base64,${btoa(`document.querySelector('p').className = 'wide'`)}' }))`,
    css: '.wide{order:1} .gone{order:2}',
    stays: ['order:1'],
    goes: ['order:2'],
  },
  'an XHTML page that shares the sheet': {
    body: '<p>x</p>',
    files: {
      'old.xhtml':
        '<html xmlns="http://www.w3.org/1999/xhtml"><head><link rel="stylesheet" href="style.css"/></head><body class="old"/></html>',
    },
    css: '.old{order:1} p{order:3}',
    stays: ['order:1'],
    goes: [],
  },
  'a chunk whose extension is a variable': {
    body: '<p></p>',
    ...css('.mapped'),
    js: `const ending = '.js'; window.act = (id) => import(root + id + ending)`,
    files: { 'chunks/7f3a.js': `document.querySelector('p').className = 'mapped'` },
  },
  'a name in the query of a link on another page': {
    body: '<p></p>',
    ...css('.compact p'),
    js: `window.act = () => { document.body.className = new URLSearchParams(location.search).get('view') }`,
    files: { 'views.html': '<!doctype html><title>Views</title><a href="./?view=compact">Less</a>' },
  },
  'a page that a fetched page links': {
    body: '<a href="two.html"></a><main></main>',
    ...css('main .third'),
    js: `window.act = async (url) => { document.querySelector('main').innerHTML = await (await fetch(url)).text() }`,
    files: { 'two.html': '<!doctype html><a href="three.html"></a>', 'three.html': '<!doctype html><p class="third">' },
  },
  'a window that reaches its opener': {
    body: '<p></p>',
    ...css('.paid p'),
    js: `window.act = (url) => open(url)`,
    files: {
      'pay.html': `<!doctype html><script>function done() { opener.document.body.className = 'paid' }</script>`,
    },
  },
  'a table of values, fetched through its link': {
    body: '<a href="trains.csv"></a><p></p>',
    ...css('.on-time'),
    js: `window.act = async () => show(await fetch(document.links[0]))`,
    files: { 'trains.csv': 'train;state\n7;On Time\n' },
  },
  'the text of a style in a page that can be fetched': {
    body: '<a href="team.html"></a><main></main>',
    ...css('main .bio'),
    js: `window.act = async (url) => { document.querySelector('main').innerHTML = await (await fetch(url)).text() }`,
    files: { 'team.html': '<!doctype html><style>.spare{color:red}</style><p class="bio"></p>' },
  },
  'one stray byte in a UTF-8 sheet': {
    body: '<p class="grün"></p>',
    stays: ['order:1'],
    goes: ['order:2'],
    css: Buffer.concat([Buffer.from('/* \xa9 */', 'latin1'), Buffer.from('.grün{order:1} .spare{order:2}')]),
  },
  'an SVG image that shares the sheet': {
    body: '<p></p>',
    ...css('.needle'),
    files: {
      'dial.svg':
        '<?xml-stylesheet href="style.css"?><svg xmlns="http://www.w3.org/2000/svg"><path class="needle"/></svg>',
    },
  },
  'a page of the server that shares the sheet': {
    body: '<p></p>',
    ...css('.note-sent'),
    files: { 'contact.php': '<link rel="stylesheet" href="style.css"><p class="note-<?= $state ?>"></p>' },
  },
  'data in a file with no extension': {
    body: '<p></p>',
    ...css('.boarding'),
    js: `${p} window.act = async () => { p.className = await (await fetch('gate')).text() }`,
    files: { gate: 'boarding' },
  },
  'a placeholder in capitals': {
    body: '<main></main>',
    ...css('.note-severe'),
    js: `window.act = (level) => { document.querySelector('main').innerHTML = '<p class="note-LEVEL">'.replace('LEVEL', level) }`,
  },
  'a message from a window that it opens': {
    body: '<p></p>',
    ...css('.approved'),
    js: `${p} onmessage = ({ data }) => { p.className = data }`,
    files: { 'bank.html': `<!doctype html><script>function done() { opener.postMessage('approved') }</script>` },
  },
}
