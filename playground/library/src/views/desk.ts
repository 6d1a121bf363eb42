import { html, redirect, respond, type Visit } from 'unladen/walker'
import { books } from '../content/authors.ts'
import { isLibrary, site } from '../library.ts'
import { demoPassword, signIn, signOut } from '../sessions.ts'
import { layout } from './layout.ts'
import { bookUrl, field } from './parts.ts'

site.view({ context: isLibrary, name: 'desk', permission: 'manage' }, (visit) => {
  const noted = books.filter((book) => book.notes.length > 0)
  return layout(
    visit,
    { title: "The librarian's desk" },
    html`<h1 class="serif">The librarian's desk</h1>
      <p class="alert alert-info">You are signed in, and can add a shelf inside any other.</p>
      <h2 class="h5">The latest note on each book</h2>
      <dl>
        ${noted.map(
          (book) =>
            html`<dt><a href="${bookUrl(visit, book)}">${book.title}</a></dt>
              <dd class="text-break">${book.notes[0]}</dd>`,
        )}
      </dl>
      ${noted.length === 0 && html`<p class="text-body-secondary">Nobody has left one.</p>`}
      <form method="post" action="${visit.url(visit.root, 'sign-out')}">
        <button class="btn btn-outline-danger">Sign out</button>
      </form>`,
  )
})

site.error(403, (visit) => signInPage(visit))

site.view({ context: isLibrary, name: 'sign-in', method: 'POST' }, async (visit) => {
  const cookie = signIn(visit.request, await field(visit.request, 'password'))
  if (!cookie) return respond(signInPage(visit, 'That is not the password.'), { status: 403 })
  return redirectWith(cookie, visit.url(visit.root, 'desk'))
})

site.view({ context: isLibrary, name: 'sign-out', method: 'POST' }, ({ request, url, root }) =>
  redirectWith(signOut(request), url(root)),
)

function redirectWith(cookie: string, path: string): Response {
  const response = redirect(path)
  response.headers.append('set-cookie', cookie)
  return response
}

const signInPage = (visit: Visit, problem?: string) =>
  layout(
    visit,
    { title: 'Librarians only' },
    html`<form class="card search mx-auto my-5 shadow-sm" method="post" action="${visit.url(visit.root, 'sign-in')}">
      <div class="card-body p-4">
        <h1 class="h3 serif mb-3">Librarians only</h1>
        ${problem && html`<p class="alert alert-danger" role="alert">${problem}</p>`}
        <label class="form-label" for="password">Password</label>
        <input id="password" class="form-control" name="password" type="password" autocomplete="current-password" />
        ${demoPassword && html`<p class="form-text">In this demo it is <code>${demoPassword}</code>.</p>`}
        <button class="btn btn-primary mt-2">Sign in</button>
      </div>
    </form>`,
  )
