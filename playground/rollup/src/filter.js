import { books } from './books.js'

const field = document.querySelector('#filter')

function filter() {
  const query = field.value.trim().toLowerCase()
  for (const { item } of books) item.classList.toggle('d-none', !item.textContent.toLowerCase().includes(query))
}

field.addEventListener('input', filter)
// The visitor may have typed before this script arrived.
filter()
