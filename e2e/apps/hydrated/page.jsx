import { useState } from 'react'

/** React owns the whole document, its head included. */
export function Page({ href, precedence }) {
  const [count, setCount] = useState(0)
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <title>Loans</title>
        <link rel="stylesheet" href={href} precedence={precedence} />
        <meta name="description" content="Books on loan" />
      </head>
      <body className="container">
        <button className={count > 0 ? 'btn btn-success' : 'btn btn-primary'} onClick={() => setCount(count + 1)}>
          {count > 0 ? 'Renewed' : 'Renew'}
        </button>
        <script type="module" src="/client.js" />
      </body>
    </html>
  )
}
