import { expect, test } from 'vitest'
import { readScript } from './read-script.ts'

const DARKEN = `if (localStorage.dark) document.body.classList.add('dark')`

test.each([
  [DARKEN, true],
  [`(() => { ${DARKEN} })()`, true],
  [`const App = { init() { ${DARKEN} } }; addEventListener('DOMContentLoaded', App.init)`, true],
  [`const read = () => document.cookie; root.dataset.theme = read()`, true],
  [`button.onclick = () => { ${DARKEN} }`, false],
  [`function unused() { ${DARKEN} }`, false],
  [`if (menu.dataset.hash === sessionStorage.hash && menu.classList.contains('open')) report()`, false],
  [`menu.className = 'open'; menu.onclick = () => (localStorage.menu = 'shut')`, false],
])('%s restores state: %s', (code, restores) => {
  expect(readScript(code, 'app.js').abilities.includes('restore-state')).toBe(restores)
})
