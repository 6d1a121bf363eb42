// Pages for a visitor who has stored a `theme`, by default `dark`. Each must paint with it while its stylesheet is held
// back, unless `left` gives the reason why it gets no critical CSS. `before` and `head` surround the link, and `end` ends the body.
const DARKEN = `if (localStorage.theme === 'dark') document.body.classList.add('dark')`
const MEASURE = 'window.height = t.offsetHeight'
const LATE = 'would restore what is stored only after first paint'
const script = (code) => `<script>${code}</script>`

/** Each of these has a theme of its own, which no other page names. */
const unnamed = (theme, more) => ({
  theme,
  before: script(`document.documentElement.className = localStorage.theme ?? ''`),
  ...more,
})

export default {
  'a closing script, beside a deferred one that measures': {
    head: '<script defer src="app.js"></script>',
    end: script(DARKEN),
    files: { 'app.js': MEASURE },
  },
  'a closing script, before one that measures': { end: script(DARKEN) + script(MEASURE) },
  'a closing script that measures too': { end: script(`${DARKEN}; ${MEASURE}`), left: LATE },
  'a closing script, after one that measures': { end: script(MEASURE) + script(DARKEN), left: LATE },
  'a closing file that measures too': {
    end: '<script src="app.js"></script>',
    files: { 'app.js': `(function () { function darken() { ${DARKEN} } darken(); ${MEASURE} })()` },
    left: LATE,
  },
  'a closing script that measures, and stores only on a click': {
    before: script(`if (localStorage.theme === 'dark') document.documentElement.className = 'dark'`),
    end: script(`t.onclick = () => (localStorage.theme = t.className = 'dark'); ${MEASURE}`),
  },
  'a theme that is the value of an option': unnamed('sepia', {
    end: `<select><option value="sepia">Brown</select>${script('onchange = ({ target }) => (localStorage.theme = target.value)')}`,
  }),
  'a theme that a handler names': unnamed('ocean', {
    end: `<button onclick="choose('ocean')">Blue</button>${script('function choose(name) { localStorage.theme = name }')}`,
  }),
  'a theme that another page stores': unnamed('forest', {
    files: { 'settings.html': `<!doctype html><button onclick="localStorage.theme = 'forest'">Green</button>` },
  }),
}
