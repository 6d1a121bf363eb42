import { createFileRoute } from '@tanstack/react-router'
import { useState } from 'react'

export const Route = createFileRoute('/')({ component: Home })

function Home() {
  const [ordered, setOrdered] = useState(false)
  return (
    <main>
      <h1>Home</h1>
      <button className="btn btn-primary" onClick={() => setOrdered(true)}>
        Order
      </button>
      {ordered && <p className="alert alert-success">Ordered</p>}
    </main>
  )
}
