import { getRenderingQueue, lastOne } from 'unladen/motion'

const track = document.querySelector<HTMLElement>('#timeline')!
const marker = track.querySelector<HTMLElement>('.timeline-marker')!
const books = [...track.querySelectorAll<HTMLElement>('.timeline-book')]
const caption = document.querySelector('#year')!
const [first, last] = [Number(track.ariaValueMin), Number(track.ariaValueMax)]

// A pointer may report many times between two frames. Only its last position is drawn.
const queue = getRenderingQueue(lastOne)

function show(wanted: number) {
  const year = Math.round(Math.min(last, Math.max(first, wanted)))
  const latest = books.findLast((book) => Number(book.dataset.year) <= year)
  marker.style.translate = `${((year - first) / (last - first)) * 100}%`
  for (const book of books) book.classList.toggle('is-current', book === latest)
  track.ariaValueNow = String(year)
  caption.textContent = `${year}: ${latest ? `the newest book is ${latest.dataset.title}` : 'nothing yet'}`
}

function follow({ clientX }: PointerEvent) {
  queue.push(() => {
    const { left, width } = track.getBoundingClientRect()
    show(first + ((clientX - left) / width) * (last - first))
  })
}

track.addEventListener('pointerdown', (event) => {
  track.setPointerCapture(event.pointerId)
  follow(event)
})
track.addEventListener('pointermove', (event) => {
  if (track.hasPointerCapture(event.pointerId)) follow(event)
})
track.addEventListener('keydown', ({ key }) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[key]
  if (step) show(Number(track.ariaValueNow) + step)
})
