import './about.css'

export default function About() {
  return (
    <main>
      <h1>About</h1>
      <div className="card">
        <p className="card-body motto">Only what is used.</p>
      </div>
    </main>
  )
}
