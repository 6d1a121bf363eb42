import { books } from './books.js'

const longest = Math.max(...books.map(({ chapters }) => chapters))

for (const { title, chapters } of books) {
  const track = Object.assign(document.createElement('div'), { className: 'progress mb-3' })
  const bar = Object.assign(document.createElement('div'), { className: 'progress-bar', textContent: chapters })
  bar.style.width = `${(100 * chapters) / longest}%`
  track.append(bar)
  document.querySelector('#chart').append(title, track)
}
