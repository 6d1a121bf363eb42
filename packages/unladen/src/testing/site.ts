// A small site that gives both tools something to do.
import { createHash } from 'node:crypto'

/** Names that do not compress, so that pruning pays. */
const unusedRules = Array.from({ length: 1200 }, (_, index) => {
  const hash = createHash('sha256').update(String(index)).digest('hex')
  return `.unused-${index} { background: url(${hash}.png) }`
})

export const page = (body, head = '') =>
  `<!doctype html><html><head><meta charset="utf-8"><title>Shop</title><link rel="stylesheet" href="site.css"><script src="menu.js"></script>${head}</head><body>${body}</body></html>`

export const FILES = {
  'index.html': page('<p class="shelf">Emma</p>'),
  'site.css': ['.shelf { padding: 16px }', '.aisle { padding: 16px }', ...unusedRules].join('\n'),
  'menu.js': `addEventListener('DOMContentLoaded', function () { document.title = 'Ready' })`,
}
