import { createRootRoute, HeadContent, Link, Scripts } from '@tanstack/react-router'
import bootstrap from 'bootstrap/dist/css/bootstrap.css?url'

export const Route = createRootRoute({
  head: () => ({
    meta: [{ charSet: 'utf-8' }, { title: 'Shop' }],
    links: [{ rel: 'stylesheet', href: bootstrap }],
  }),
  shellComponent: Document,
  notFoundComponent: () => <h1>Not found</h1>,
})

function Document({ children }) {
  return (
    <html lang="en">
      <head>
        <HeadContent />
      </head>
      <body className="container">
        <nav className="nav">
          <Link className="nav-link" to="/">
            Home
          </Link>
          <Link className="nav-link" to="/about">
            About
          </Link>
        </nav>
        {children}
        <Scripts />
      </body>
    </html>
  )
}
