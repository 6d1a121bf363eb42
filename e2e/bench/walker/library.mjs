import { createSite, has } from 'unladen/walker'

export const path = '/author/book/index.json'

export function makeLibrary(size = 10) {
  const names = (first) => [first, ...Array.from({ length: size - 1 }, (_, index) => `${first}${index}`)]
  const table = (first, make) => Object.fromEntries(names(first).map((name) => [name, make(name)]))
  return { authors: table('author', () => ({ books: table('book', (title) => ({ title, year: 1815 })) })) }
}

export function makeSite(root = makeLibrary(), otherViews = 10) {
  const site = createSite({ root })
  site.child(has('authors'), (library, name) => library.authors[name])
  site.child(has('books'), (author, name) => author.books[name])
  site.child(has('inner'), (folder, name) => (name === 'in' ? folder.inner : undefined))
  for (let index = 0; index < otherViews; index++) site.view({ name: `view${index}` }, () => index)
  return site.view({ context: has('title'), name: 'index.json' }, ({ context }) => context)
}
