import { html, redirect, respond, type Visit } from 'unladen/walker'
import { type Book, bySlug, slugs } from '../content/model.ts'
import { isAuthor, isBook, site } from '../library.ts'
import { layout } from './layout.ts'
import { cover, field, jsonLink } from './parts.ts'

const longestNote = 280
const notesKept = 20

site.child(isAuthor, (author, name) => bySlug(author.books, name))
site.children(isAuthor, (author) => slugs(author.books))

site.view({ context: isBook }, (visit) => bookPage(visit))

site.view({ context: isBook, name: 'index.json' }, ({ context: { title, author, year, opening, notes } }) => ({
  title,
  author: author.title,
  year,
  opening,
  notes,
}))

site.view({ context: isBook, method: 'POST' }, async (visit) => {
  const { context: book, request, url } = visit
  const note = await field(request, 'note')
  if (note === '' || note.length > longestNote) return respond(bookPage(visit, note), { status: 422 })
  book.notes = [note, ...book.notes].slice(0, notesKept)
  // After a redirect, reloading the page does not post the note again.
  return redirect(url(book, { hash: 'notes' }))
})

function bookPage(visit: Visit<Book>, refused?: string) {
  const book = visit.context
  return layout(
    visit,
    { title: book.title },
    html`<div class="row g-4 gx-md-5">
      <div class="col-6 col-md-3">${cover(book)}</div>
      <div class="col-md-8 col-lg-7">
        <h1 class="serif">${book.title}</h1>
        <p class="text-body-secondary">${book.author.title}, ${book.year}</p>
        <blockquote class="opening serif fs-4 my-4">${book.opening}</blockquote>
        <h2 id="notes" class="h5 mt-5">Readers' notes</h2>
        ${
          book.notes.length > 0
            ? html`<ul class="list-group mb-3">
                ${book.notes.map((note) => html`<li class="list-group-item text-break">${note}</li>`)}
              </ul>`
            : html`<p class="text-body-secondary">None yet. They last until the server stops.</p>`
        }
        <form class="mb-4" method="post" action="${visit.url(book)}">
          <div class="input-group has-validation">
            <input
              class="form-control ${refused !== undefined && 'is-invalid'}"
              name="note"
              value="${refused}"
              aria-label="Your note"
            />
            <button class="btn btn-primary">Leave a note</button>
            <div class="invalid-feedback">Write between 1 and ${longestNote} characters.</div>
          </div>
        </form>
        ${jsonLink(visit)}
      </div>
    </div>`,
  )
}
