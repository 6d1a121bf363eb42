import { html, redirect, respond, type Visit } from 'unladen/walker'
import { isLibrary, site } from '../library.ts'
import { demoPasswords, signIn, signOut } from '../sessions.ts'
import { errorPage } from './errors.ts'
import { layout } from './layout.ts'
import { field } from './parts.ts'

// A refusal by an access list has no error. One by the cross-site check has.
site.error(403, (visit) => {
  if (visit.error) return errorPage(visit, 403, 'Refused', (visit.error as Error).message)
  const problem = visit.state.role && 'This is for the librarian alone.'
  return signInPage(visit, new URL(visit.request.url).pathname, problem)
})

site.view({ context: isLibrary, name: 'sign-in', method: 'POST' }, async (visit) => {
  const { request, cookies, url, root } = visit
  const wanted = new URL(request.url).searchParams.get('back') ?? ''
  // A path of this site only: `//host` and `/\host` would lead to another.
  const back = /^\/[\w%]/.test(wanted) ? wanted : url(root)
  if (signIn(cookies, await field(request, 'password'))) return redirect(back)
  return respond(signInPage(visit, back, 'That is not the password.'), { status: 403 })
})

site.view({ context: isLibrary, name: 'sign-out', method: 'POST' }, ({ cookies, url, root }) => {
  signOut(cookies)
  return redirect(url(root))
})

function signInPage(visit: Visit, back: string, problem?: string) {
  const action = visit.url(visit.root, 'sign-in', { query: { back } })
  return layout(
    visit,
    { title: 'Sign in' },
    html`<form class="card search mx-auto my-5 shadow-sm" method="post" action="${action}">
      <div class="card-body p-4">
        <h1 class="h3 serif mb-3">Who is there?</h1>
        ${problem && html`<p class="alert alert-danger" role="alert">${problem}</p>`}
        <label class="form-label" for="password">Password</label>
        <input id="password" class="form-control" name="password" type="password" autocomplete="current-password" />
        ${demoPasswords && html`<p class="form-text">In this demo it is <code>${demoPasswords.member}</code> for a member, and <code>${demoPasswords.librarian}</code> for the librarian.</p>`}
        <button class="btn btn-primary mt-2">Sign in</button>
      </div>
    </form>`,
  )
}
