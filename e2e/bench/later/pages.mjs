// The pages of the loader benchmark, and how each peer would load their scripts.
import { readFileSync } from 'node:fs'

export const SLOW_MS = 400
export const TAIL = '<!--tail-->'
export const loadjs = readFileSync(new URL('../../node_modules/loadjs/dist/loadjs.min.js', import.meta.url), 'utf8')

// (a) has more rounds, since its differences are small.
/** `chains` gives the lengths of the runs of scripts that depend on each other, which loadjs must be told. */
export const scenarios = [
  { id: 'admin', title: '(a) SB Admin 2 as it is', widgets: ['sidebar', 'charts'], chains: [7], rounds: 21 },
  {
    id: 'chart',
    title: '(b) A menu behind a slow chart library',
    widgets: ['menu', 'chart'],
    chains: [2, 1],
    limit: true,
    rounds: 7,
  },
  { id: 'stream', title: '(c) Streamed HTML with a slow tail', widgets: ['menu'], chains: [1], limit: true, rounds: 7 },
]

const page = (body) => `<!doctype html><html><head><meta charset="utf-8"><title>Catalogue</title></head><body>
<nav><button>Authors</button><ul hidden><li>Jane Austen<li>Mary Shelley</ul></nav>${body}</body></html>`
const menu = '<script src="menu.js" data-needs=""></script>'
const limit = page('<script src="menu.js" defer></script>')
const leftAlone = (html) => html.replaceAll(/<script (src=".*?").*?>/g, '<script $1 data-later="off">')

/** A widget marks the time at which it works. */
export function sourceFiles(read) {
  const written = {
    admin: read('index.html'),
    chart: page(`<canvas></canvas><script src="slow-chart.js" data-later="library" data-needs=""></script>
      <script src="chart.js" data-needs="library"></script>${menu}`),
    stream: page(`${menu}${TAIL}<p>Emma</p>`),
  }
  return {
    ...Object.fromEntries(
      Object.entries(written).flatMap(([id, html]) => [
        [`${id}-later.html`, html],
        [`${id}-blocking.html`, leftAlone(html)],
      ]),
    ),
    'chart-limit.html': limit,
    'stream-limit.html': limit,
    'all-parts.html': page(
      '<script src="menu.js" data-unblock></script><script>onload = () => {}</script><script src="menu.js" data-when="idle"></script>',
    ),
    'every-part.html': page(
      '<script src="//localhost/unread.js" data-unblock></script><script src="//localhost/widget.js" data-when="idle"></script><form></form>',
    ),
    'js/sb-admin-2.min.js': `${read('js/sb-admin-2.min.js')}\nperformance.mark('sidebar')`,
    'js/demo/chart-pie-demo.js': `${read('js/demo/chart-pie-demo.js')}\nperformance.mark('charts')`,
    // The bundler would ship two equal files as one.
    'slow-chart.js': `${read('vendor/chart.js/Chart.min.js')}\n// slow`,
    'chart.js': `new Chart(document.querySelector('canvas'), { type: 'bar', data: { datasets: [{ data: [6, 7] }] } })
      performance.mark('chart')`,
    'menu.js': `document.querySelector('button').onclick = () => document.querySelector('ul').toggleAttribute('hidden')
      performance.mark('menu')`,
  }
}

const TAG = /<script src="(.*?)" data-later="off"><\/script>/g

export const peers = {
  defer: (html) => html.replaceAll(TAG, '<script src="$1" defer></script>'),
  module: (html) => html.replaceAll(TAG, '<script src="$1" type="module"></script>'),
  loadjs(html, chains) {
    const urls = [...html.matchAll(TAG)].map(([, url]) => url)
    const calls = chains.map(
      (length) => `loadjs(${JSON.stringify(urls.splice(0, length))}, { async: ${length === 1} })`,
    )
    let first = `<script>${loadjs}\n${calls.join('\n')}</script>`
    return html.replaceAll(TAG, () => [first, (first = '')][0])
  },
}
