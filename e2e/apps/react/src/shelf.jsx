import { useState } from 'react'
import { createPortal } from 'react-dom'
import styles from './shelf.module.css'

const BOOKS = [
  { title: 'Emma', author: 'Jane Austen', tone: 'success' },
  { title: 'Frankenstein', author: 'Mary Shelley', tone: 'warning' },
]

function Details({ book, onClosed }) {
  const [phase, setPhase] = useState('entering')
  return createPortal(
    <aside
      className={`${styles.drawer} ${styles[phase]}`}
      onAnimationEnd={() => setPhase('open')}
      onTransitionEnd={() => phase === 'leaving' && onClosed()}
    >
      <p className={`alert alert-${book.tone}`}>By {book.author}</p>
      {phase === 'open' && <button className="btn-close" aria-label="Close" onClick={() => setPhase('leaving')} />}
    </aside>,
    document.body,
  )
}

export default function Shelf() {
  const [chosen, choose] = useState()
  const [query, setQuery] = useState('')
  const books = BOOKS.filter(({ title }) => title.includes(query))
  return (
    <main className="container">
      <input
        className={['form-control', books.length === 0 && 'is-invalid'].filter(Boolean).join(' ')}
        placeholder="Title"
        onChange={(event) => setQuery(event.target.value)}
      />
      <p className="invalid-feedback">No such book</p>
      {books.map((book) => (
        <button key={book.title} className={styles.book} aria-pressed={book === chosen} onClick={() => choose(book)}>
          {book.title}
        </button>
      ))}
      {chosen && <Details book={chosen} onClosed={() => choose(undefined)} />}
    </main>
  )
}
