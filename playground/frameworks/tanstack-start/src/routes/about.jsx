import { createFileRoute } from '@tanstack/react-router'
import '../about.css'

export const Route = createFileRoute('/about')({ component: About })

function About() {
  return (
    <main>
      <h1>About</h1>
      <div className="card">
        <p className="card-body motto">Only what is used.</p>
      </div>
    </main>
  )
}
