import { createSite, has, html } from 'unladen/walker'
import './site.css'

const site = createSite({ root: { title: 'Jane Austen', books: { emma: { title: 'Emma' } } } })
site.child(has('books'), (author, name) => author.books[name])
site.children(has('books'), (author) => Object.keys(author.books))
site.view(
  { context: has('title') },
  ({ context }) =>
    html`<!doctype html>
      <h1 class="shelf">${context.title}</h1>`,
)
export default site
