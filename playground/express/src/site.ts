import { createSite, has, html, raw, redirect, type Visit } from 'unladen/walker'
import { scripts } from 'virtual:unladen/later'
import { handbook, type Page, parentOf } from './pages.server.ts'
import './styles.css'

const isPage = has<Page>('pages')

/** Express keeps the session. There is no `env` while the build runs the site. */
const userOf = ({ env }: Pick<Visit, 'env'>): string | undefined => env?.req.session.user

const site = createSite({ root: handbook, principals: (_, info) => (userOf(info) ? ['staff'] : []) })
export default site

site.child(isPage, (page, name) => page.pages.find(({ slug }) => slug === name))
site.locate(isPage, (page) => ({ parent: parentOf(page), name: page.slug }))

// Both lists are read for a page that fits both, the more specific first.
site.access(isPage, () => [['allow', 'staff', 'annotate']])
site.access(has('isForStaff', true), () => [
  ['allow', 'staff', '*'],
  ['deny', '*', '*'],
])

site.view({ context: isPage }, async (visit) => {
  const { context, can, url } = visit
  const links = context.pages.map(
    async (page) => (await can('read', page)) && html`<li><a href="${url(page)}">${page.title}</a></li>`,
  )
  return layout(
    visit,
    context.title,
    html`<p>${context.text}</p>
      <ul>
        ${await Promise.all(links)}
      </ul>
      ${context.notes.map((note) => html`<blockquote>${note}</blockquote>`)} ${(await can('annotate')) && noteForm}`,
  )
})

// express.urlencoded() has read this body already, and the view reads it as it would without.
site.view({ context: isPage, method: 'POST', permission: 'annotate' }, async ({ context, request, url }) => {
  const note = (await request.formData()).get('note')
  if (note) context.notes.push(String(note))
  return redirect(url(context))
})

site.error(403, (visit) => layout(visit, 'For staff only', html`<p>Sign in to see this page.</p>`))

const noteForm = html`<form method="post">
  <label>Note <input name="note" maxlength="80" required /></label>
  <button>Add</button>
  <output></output>
</form>`

const signInForm = html`<form method="post" action="/sign-in">
  <label>Name <input name="name" required /></label>
  <button>Sign in</button>
</form>`

function layout(visit: Visit, title: string, content: unknown) {
  const user = userOf(visit)
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>${title}</title>
      <link rel="icon" href="data:," />
      ${raw(scripts('counter'))}
      <header>
        <a href="${visit.url(handbook)}">The Swallow Bakery</a>
        ${user ? html`<span>Signed in as ${user}</span>` : signInForm}
      </header>
      <main>
        <h1>${title}</h1>
        ${content}
      </main>
    </html>`
}
