import { html, type Visit } from 'unladen/walker'
import type { Book } from '../content/model.ts'

/** A book's own address is under its author, wherever it is shown. */
export const bookUrl = ({ url, root }: Visit, book: Book) => url(root, book.author.slug, book.slug)

export const cover = (book: Book) =>
  html`<div class="cover cloth-${book.cloth} serif">
    <span class="cover-title">${book.title}</span>
    <span class="cover-author">${book.author.title}</span>
  </div>`

export const bookGrid = (visit: Visit, books: Book[]) =>
  html`<ul class="books list-unstyled">
    ${books.map(
      (book) =>
        html`<li>
          <a class="text-decoration-none" href="${bookUrl(visit, book)}">${cover(book)}</a>
          <div class="small text-body-secondary text-center mt-2">${book.year}</div>
        </li>`,
    )}
  </ul>`

export const jsonLink = ({ url, context }: Visit) =>
  html`<a class="small text-body-secondary" href="${url(context, 'index.json')}">This page as JSON</a>`

export const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`

/** A form's text field, trimmed. */
export async function field(request: Request, name: string): Promise<string> {
  const value = (await request.formData()).get(name)
  return typeof value === 'string' ? value.trim() : ''
}
