// A site of any size, in which no two pages are alike, so that none can be skipped or share a result.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const PARTS_A_PAGE = 20

/** The rules of one component. Of these, a page with the component uses all but the last two. */
const rulesOf = (
  id,
) => `.part${id} { margin: ${id % 17}px; color: var(--ink${id}); --ink${id}: hsl(${id % 360} 50% 30%) }
.part${id} > .title${id}:first-child { font-weight: 700 }
.part${id} li + li a:hover, .part${id} [data-row="${id}"] { text-decoration: underline }
@media (max-width: 600px) { .part${id} ul { padding: 0 } }
.part${id}.open${id} ul { animation: unfold${id} 0.2s }
@keyframes unfold${id} { from { opacity: 0 } }
.part${id} table.grid${id} td { border: 1px solid }
.spare${id}::before { content: "${id}" }
`

function markupOf(id, rows) {
  const items = Array.from(
    { length: rows },
    (_, row) => `<li data-row="${id + row}"><a href="#${row}">Chapter ${row}</a>`,
  )
  return `<section class="part${id}"><button class="title${id}">Volume ${id}</button><ul>${items.join('')}</ul></section>`
}

const scriptOf = (id) => `document.querySelector('.title${id}').addEventListener('click', ({ target }) => {
  target.parentElement.classList.toggle('open${id}')
})`

const SHARED_SCRIPT = `for (const list of document.querySelectorAll('ul')) {
  list.append(Object.assign(document.createElement('li'), { className: 'total', textContent: list.children.length }))
}`

/** Writes `pages` pages, each with a script of its own and a shared one, and one sheet of at least `bytes`. */
export function generateSite(folder, { pages, bytes }) {
  let css = ''
  let parts = 0
  while (css.length < bytes) css += rulesOf(parts++)

  mkdirSync(folder)
  writeFileSync(join(folder, 'site.css'), css)
  writeFileSync(join(folder, 'shared.js'), SHARED_SCRIPT)
  // A fixed seed gives the same site every time.
  let seed = 1815
  const random = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit
  for (let page = 0; page < pages; page++) {
    // Half of the components are on no page.
    const ids = Array.from({ length: PARTS_A_PAGE }, () => 2 * random(parts >> 1))
    writeFileSync(join(folder, `page${page}.js`), ids.slice(0, 5).map(scriptOf).join('\n'))
    writeFileSync(
      join(folder, `page${page}.html`),
      `<!doctype html><meta charset="utf-8"><title>Shelf ${page}</title><link rel="stylesheet" href="site.css">
<main>${ids.map((id) => markupOf(id, 2 + random(6))).join('\n')}</main>
<script src="shared.js"></script><script src="page${page}.js"></script>`,
    )
  }
  return folder
}
