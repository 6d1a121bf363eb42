import { html, httpError, redirect, type Visit } from 'unladen/walker'
import { bySlug, type Shelf, slugs } from '../content/model.ts'
import { countBooks, shelf } from '../content/shelves.ts'
import { isLibrary, isShelf, site } from '../library.ts'
import { layout } from './layout.ts'
import { bookGrid, bookUrl, count, field, jsonLink } from './parts.ts'

site.child([isLibrary, 'shelves'], (library) => library.shelves)

// A shelf's children are shelves, so these two lines serve any depth.
site.child(isShelf, (parent, name) => bySlug(parent.shelves, name))
site.children(isShelf, (parent) => slugs(parent.shelves))

site.view({ context: isShelf }, async (visit) => {
  const { title, holds, shelves } = visit.context
  return layout(
    visit,
    { title },
    html`<h1 class="serif mb-4">${title}</h1>
      <div class="row g-3 mb-4">${shelves.map((inner) => shelfCard(visit, inner))}</div>
      ${bookGrid(visit, holds)} ${(await visit.can('manage')) && shelfForm(visit)} ${jsonLink(visit)}`,
  )
})

site.view({ context: isShelf, name: 'index.json' }, (visit) => {
  const { context, url } = visit
  return {
    title: context.title,
    shelves: context.shelves.map(({ slug, title }) => ({ title, url: url(context, slug, 'index.json') })),
    books: context.holds.map((book) => ({ title: book.title, url: `${bookUrl(visit, book)}/index.json` })),
  }
})

site.view({ context: isShelf, method: 'POST', permission: 'manage' }, async ({ context, request, url }) => {
  const added = shelf((await field(request, 'title')).slice(0, 60))
  if (!added.slug) throw httpError(422, 'A shelf needs a letter or a digit in its name.')
  if (!bySlug(context.shelves, added.slug)) context.shelves.push(added)
  return redirect(url(context, added.slug))
})

const shelfCard = ({ url, context }: Visit<Shelf>, inner: Shelf) =>
  html`<div class="col-sm-6 col-lg-4">
    <div class="card h-100">
      <div class="card-body d-flex justify-content-between align-items-center">
        <a class="stretched-link text-decoration-none serif fs-5" href="${url(context, inner.slug)}">${inner.title}</a>
        <span class="badge rounded-pill text-bg-secondary">${count(countBooks(inner), 'book')}</span>
      </div>
    </div>
  </div>`

const shelfForm = ({ url, context }: Visit<Shelf>) =>
  html`<form class="input-group search mb-4" method="post" action="${url(context)}">
    <input class="form-control" name="title" required maxlength="60" aria-label="Name of a new shelf" />
    <button class="btn btn-outline-success">Add a shelf here</button>
  </form>`
