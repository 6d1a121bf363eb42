import { html } from 'unladen/walker'
import { books } from '../content/authors.ts'
import { isLibrary, site } from '../library.ts'
import { layout } from './layout.ts'
import { bookGrid, count, jsonLink } from './parts.ts'

site.view({ context: isLibrary }, (visit) => {
  const { title, authors } = visit.context
  return layout(
    visit,
    { title, widgets: ['filter', 'timeline'] },
    html`<header class="py-4">
        <h1 class="display-5 serif">A century of good beginnings</h1>
        <p class="lead text-body-secondary">
          ${count(books.length, 'book')} by ${count(authors.length, 'author')}, from Sussex to Mars.
        </p>
        <input
          id="filter"
          class="form-control search"
          type="search"
          placeholder="Title or author"
          aria-label="Filter"
        />
      </header>
      <section id="catalogue" aria-label="Books">
        ${bookGrid(visit, books)}
        <p id="nothing" class="alert alert-secondary" role="status" hidden>No book matches.</p>
      </section>
      ${timeline()} ${jsonLink(visit)}`,
  )
})

site.view({ context: isLibrary, name: 'index.json' }, ({ context, url }) => ({
  title: context.title,
  authors: context.authors.map(({ slug, title }) => ({ title, url: url(context, slug, 'index.json') })),
}))

const timeline = () =>
  html`<section class="card my-5">
    <div class="card-body">
      <h2 class="h4 serif">Drag through the years</h2>
      <div
        id="timeline"
        class="timeline"
        role="slider"
        tabindex="0"
        aria-label="Year"
        aria-valuemin="1800"
        aria-valuemax="1900"
        aria-valuenow="1800"
      >
        ${books.map(
          ({ year, title, cloth }) =>
            html`<span
              class="timeline-book cloth-${cloth}"
              style="left: ${year - 1800}%"
              data-year="${year}"
              data-title="${title}"
            ></span>`,
        )}
        <span class="timeline-marker"></span>
      </div>
      <output id="year" class="text-body-secondary">1800: nothing yet</output>
    </div>
  </section>`
