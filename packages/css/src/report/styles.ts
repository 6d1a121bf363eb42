// The verdicts' colours differ in lightness as well as hue, and always stand beside their names.
export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #f4f5f7; --card: #fff; --text: #1b2028; --faint: #5b6472; --line: #dfe3e8; --link: #1558c0;
  --used: #16875a; --possible: #eda420; --kept: #4a7de0; --unused: #c3c9d2; --warning: #fdf3dc;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12151a; --card: #1b1f26; --text: #e6e9ee; --faint: #9ba5b4; --line: #2f3641; --link: #8ab4ff;
    --used: #35b581; --possible: #f2bb4e; --kept: #6b98f2; --unused: #4d5665; --warning: #382f1a;
  }
}
* { box-sizing: border-box }
[hidden] { display: none !important }
body {
  max-width: 80rem; margin: 0 auto; padding: 2rem clamp(.75rem, 3vw, 2rem);
  background: var(--page); color: var(--text);
  font: 15px/1.45 system-ui, sans-serif; font-variant-numeric: tabular-nums; overflow-wrap: anywhere;
}
h1, h2, p, ul { margin: 0; padding: 0 }
h1 { font-size: 1.15rem }
h2 { font-size: 1rem; margin-bottom: .75rem }
small { color: var(--faint); font-size: 13px; font-weight: 400 }
h1 small, h2 small { margin-left: .5em }
code { font: 13px/1.5 ui-monospace, monospace }
button, input, select { font: inherit; color: inherit }
button, summary { cursor: pointer }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px }

.used { --verdict: var(--used) }
.possible { --verdict: var(--possible) }
.kept { --verdict: var(--kept) }
.unused { --verdict: var(--unused) }
.verdict { white-space: nowrap; margin-right: .75em }
.verdict::before {
  content: ''; display: inline-block; width: .7em; height: .7em; margin-right: .45em;
  border-radius: 2px; background: var(--verdict);
}
.bar { display: flex; gap: 2px; height: 10px; margin: .35rem 0; border-radius: 4px; overflow: hidden }
.bar:empty { background: var(--line) }
.bar i { min-width: 2px; background: var(--verdict, var(--line)) }
.bar, .verdict::before { forced-color-adjust: none; print-color-adjust: exact }

#visit h2 { margin-bottom: .5rem }
#visit h2 small { display: block; margin: 0 }
dl { display: flex; flex-wrap: wrap; gap: .25rem 1.5rem; margin: 0 }
dt { color: var(--faint); font-size: 13px }
dd { margin: 0; font-size: clamp(1.3rem, 5vw, 1.5rem); font-weight: 650; letter-spacing: -.02em }
dd small { font-size: .6em; letter-spacing: 0 }
#total { margin: 1.5rem 0 .5rem; font-weight: 650 }
header .bar { height: 18px; border-radius: 6px }
.tiles, .pair { display: grid; gap: 0 1rem }
.tiles { grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)) }
.pair { grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)) }
section, .tiles button {
  margin-top: 1rem; padding: 1rem 1.25rem; border: 1px solid var(--line); border-radius: 10px; background: var(--card);
}
.tiles button { display: flex; flex-direction: column; align-items: start; padding-block: .75rem; text-align: left }
.tiles button:hover { border-color: var(--faint) }
.tiles b { font-size: 1.3rem }

li { list-style: none }
li + li, section > details, section > details > ul { margin-top: .75rem }
li p { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1rem }
li button { padding: 0; border: 0; background: none; color: var(--link); text-align: left }
li button:hover { text-decoration: underline }
summary { color: var(--link) }
.note { display: block; color: inherit }
#warnings { background: var(--warning) }

#rules { min-height: 24rem; scroll-margin: 1rem }
form { display: flex; flex-wrap: wrap; gap: .5rem; margin-bottom: .5rem }
input, select, nav button { padding: .4rem .6rem; border: 1px solid var(--line); border-radius: 6px; background: var(--page) }
input { flex: 1 1 20rem; min-width: 0 }
select { max-width: 9.5rem; text-overflow: ellipsis }
.scroller { overflow-x: auto }
table { width: 100%; min-width: 58rem; border-collapse: collapse; table-layout: fixed; font-size: 13px }
th, td { padding: .45rem 1rem .45rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline }
th { color: var(--faint); font-weight: 500 }
th:nth-child(1) { width: 25% }
th:nth-child(2) { width: 10rem }
th:nth-child(4) { width: 12% }
th:nth-child(5) { width: 19% }
th:last-child { width: 4rem }
tr > :last-child { padding-right: 0; text-align: right }
td:nth-child(3) small { display: block }
td details div { max-height: 14rem; overflow-y: auto; white-space: pre-line }
mark { margin-left: .5em; padding: 0 .4em; border-radius: 4px; background: var(--warning); color: inherit; display: inline-block }
nav { display: flex; justify-content: center; align-items: center; gap: 1rem; margin-top: 1rem }
nav button:disabled { opacity: .45; cursor: default }
`
