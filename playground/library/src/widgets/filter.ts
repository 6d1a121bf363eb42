const input = document.querySelector<HTMLInputElement>('#filter')!
const nothing = document.querySelector<HTMLElement>('#nothing')!
const books = [...document.querySelectorAll<HTMLElement>('#catalogue li')]

/** So that "bronte" finds Brontë. */
const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

function filter() {
  const wanted = plain(input.value.trim())
  for (const book of books) book.hidden = !plain(book.textContent).includes(wanted)
  nothing.hidden = books.some((book) => !book.hidden)
}

input.addEventListener('input', filter)
// The visitor may have typed before this script arrived.
filter()

export {}
