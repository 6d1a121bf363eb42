import { scripts } from 'virtual:unladen/later'
import { type Html, html, raw, type Visit } from 'unladen/walker'
import icon from '../icon.svg?no-inline'
import { library } from '../library.ts'
import type { State } from '../sessions.ts'

interface Page {
  title: string
  /** The bundles of vite.config.ts that this page needs, besides those of the navigation bar. */
  widgets?: string[]
}

// This cannot load later: the theme has to be set before the first paint.
const chooseTheme = ({ nonce }: State) =>
  html`<script nonce="${nonce}">
    document.documentElement.dataset.bsTheme =
      localStorage.theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light')
  </script>`

/** The page around a view. walker links the stylesheets that the site imports. */
export const layout = (visit: Visit, { title, widgets = [] }: Page, content: Html) =>
  html`<!doctype html>
    <html lang="en" data-bs-theme="light">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        <link rel="icon" href="${icon}" />
        ${chooseTheme(visit.state)} ${raw(scripts({ nonce: visit.state.nonce }, 'menu', 'theme', ...widgets))}
      </head>
      <body class="d-flex flex-column min-vh-100">
        ${navigation(visit)}
        <main class="container flex-grow-1 py-4">${breadcrumbs(visit, title)} ${content}</main>
        <footer class="container border-top py-4 small text-body-secondary">
          Every book here is in the public domain. Built with Unladen.
        </footer>
      </body>
    </html>`

const navigation = ({ url, root, state }: Visit<unknown, State>) =>
  html`<nav class="navbar navbar-expand-lg bg-body-tertiary border-bottom">
    <div class="container">
      <a class="navbar-brand d-flex align-items-center gap-2 serif" href="${url(root)}">
        <img src="${icon}" alt="" width="26" height="26" /> ${library.title}
      </a>
      <button
        class="navbar-toggler"
        data-bs-toggle="collapse"
        data-bs-target="#menu"
        aria-label="Menu"
        aria-expanded="false"
      >
        <span class="navbar-toggler-icon"></span>
      </button>
      <div id="menu" class="collapse navbar-collapse">
        <ul class="navbar-nav ms-auto me-3">
          <li class="nav-item dropdown">
            <button class="nav-link dropdown-toggle" data-bs-toggle="dropdown" aria-expanded="false">Authors</button>
            <div class="dropdown-menu">
              ${library.authors.map(({ slug, title }) => html`<a class="dropdown-item" href="${url(root, slug)}">${title}</a>`)}
            </div>
          </li>
          <li class="nav-item"><a class="nav-link" href="${url(root, 'shelves')}">Shelves</a></li>
          <li class="nav-item"><a class="nav-link" href="${url(root, 'stocktake')}">Stocktake</a></li>
          <li class="nav-item"><a class="nav-link" href="${url(root, 'notice')}">Notice</a></li>
          <li class="nav-item"><a class="nav-link" href="${url(root, 'wiki')}">Wiki</a></li>
          <li class="nav-item"><a class="nav-link" href="${url(root, 'desk')}">Desk</a></li>
          ${
            state.role &&
            html`<li class="nav-item">
              <form method="post" action="${url(root, 'sign-out')}"><button class="nav-link">Sign out</button></form>
            </li>`
          }
        </ul>
        <button id="theme" class="btn btn-sm border my-2" aria-pressed="false">Dark theme</button>
      </div>
    </div>
  </nav>`

/** The catalogue's objects have titles. The wiki's files and folders have names, such as `opening-hours.md`. */
export function titleOf(object: { title: string } | { name: string; relativePath: string }): string {
  if ('title' in object) return object.title
  if (object.relativePath === '') return 'Wiki'
  return object.name
    .replace(/\.md$/, '')
    .replaceAll('-', ' ')
    .replace(/^./, (first) => first.toUpperCase())
}

/** The lineage is the trail: no view has to know where its object hangs in the tree. */
function breadcrumbs({ lineage, viewName, url }: Visit, title: string) {
  const above = lineage.slice(viewName ? 0 : 1).toReversed()
  if (above.length === 0) return undefined
  return html`<nav aria-label="Breadcrumb">
    <ol class="breadcrumb small">
      ${above.map((object) => html`<li class="breadcrumb-item"><a href="${url(object)}">${titleOf(object)}</a></li>`)}
      <li class="breadcrumb-item active" aria-current="page">${title}</li>
    </ol>
  </nav>`
}
