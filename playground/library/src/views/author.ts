import { html } from 'unladen/walker'
import { bySlug, slugs } from '../content/model.ts'
import { isAuthor, isLibrary, site } from '../library.ts'
import { layout } from './layout.ts'
import { bookGrid, jsonLink } from './parts.ts'

site.child(isLibrary, (library, name) => bySlug(library.authors, name))
site.children(isLibrary, (library) => slugs(library.authors))

site.view({ context: isAuthor }, (visit) => {
  const { title, born, died, about, books } = visit.context
  return layout(
    visit,
    { title },
    html`<h1 class="serif">${title} <small class="fs-5 text-body-secondary">${born}–${died}</small></h1>
      <p class="lead mb-4">${about}</p>
      ${bookGrid(visit, books)} ${jsonLink(visit)}`,
  )
})

site.view({ context: isAuthor, name: 'index.json' }, ({ context, url }) => ({
  title: context.title,
  born: context.born,
  died: context.died,
  books: context.books.map(({ slug, title }) => ({ title, url: url(context, slug, 'index.json') })),
}))
