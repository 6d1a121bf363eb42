import { html } from 'unladen/walker'
import { books } from '../content/authors.ts'
import { isLibrary, site } from '../library.ts'
import { layout } from './layout.ts'
import { bookUrl } from './parts.ts'

site.view({ context: isLibrary, name: 'desk', permission: 'manage' }, (visit) => {
  const noted = books.filter((book) => book.notes.length > 0)
  return layout(
    visit,
    { title: "The librarian's desk" },
    html`<h1 class="serif">The librarian's desk</h1>
      <p class="alert alert-info">You are signed in, and can add a shelf inside any other.</p>
      <h2 class="h5">The latest note on each book</h2>
      <dl>
        ${noted.map(
          (book) =>
            html`<dt><a href="${bookUrl(visit, book)}">${book.title}</a></dt>
              <dd class="text-break">${book.notes[0]}</dd>`,
        )}
      </dl>
      ${noted.length === 0 && html`<p class="text-body-secondary">Nobody has left one.</p>`}`,
  )
})
