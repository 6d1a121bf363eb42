import { randomUUID } from 'node:crypto'
import { rename, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { html, httpError, redirect, type Visit } from 'unladen/walker'
import { type Folder, type FolderFile, isFolder } from 'unladen/walker/node'
import { site } from '../library.ts'
import { layout, titleOf } from '../views/layout.ts'
import { field } from '../views/parts.ts'
import { markdown } from './markdown.ts'
import { isPage } from './wiki.ts'

site.view({ context: isFolder, permission: 'read' }, async (visit) => {
  const title = titleOf(visit.context)
  const all = await visit.context.list()
  const isReadable = await Promise.all(all.map((entry) => visit.can('read', entry)))
  const entries = all.filter((_, index) => isReadable[index])
  return layout(
    visit,
    { title },
    html`<h1 class="serif mb-3">${title}</h1>
      <div class="list-group search">${entries.map((entry) => link(visit, entry))}</div>`,
  )
})

const link = ({ url }: Visit, entry: Folder | FolderFile) =>
  html`<a class="list-group-item list-group-item-action d-flex justify-content-between" href="${url(entry)}">
    ${titleOf(entry)} ${isFolder.test(entry) && html`<small class="text-body-secondary">Folder</small>`}
  </a>`

// More specific than the view of serveFolders(), which goes on sending every other file as it is.
site.view({ context: isPage, permission: 'read' }, async (visit) => {
  const { context: page, url, state } = visit
  return layout(
    visit,
    { title: titleOf(page) },
    html`<article class="text-break">${markdown(await page.text())}</article>
      <a class="btn btn-sm btn-outline-secondary mt-3" href="${url(page, 'edit')}">
        ${state.role ? 'Edit this page' : 'Sign in to edit'}
      </a>`,
  )
})

site.view({ context: isPage, name: 'edit', permission: 'edit' }, async (visit) => {
  const { context: page, url } = visit
  return layout(
    visit,
    { title: 'Edit' },
    html`<form method="post" action="${url(page, 'edit')}">
      <label class="form-label h4 serif" for="text">Text of “${titleOf(page)}”</label>
      <textarea id="text" class="form-control font-monospace mb-3" name="text" rows="12">${await page.text()}</textarea>
      <button class="btn btn-primary">Save</button>
      <a class="btn btn-link" href="${url(page)}">Cancel</a>
    </form>`,
  )
})

site.view({ context: isPage, name: 'edit', method: 'POST', permission: 'edit' }, async ({ context, request, url }) => {
  const text = await field(request, 'text')
  if (text === '') throw httpError(422, 'A page needs some text.')
  // Written beside the page and then moved, so that no reader gets half of it. A dot file is never served.
  const draft = join(dirname(context.path), `.${randomUUID()}`)
  await writeFile(draft, `${text.replaceAll('\r\n', '\n')}\n`)
  await rename(draft, context.path)
  return redirect(url(context))
})
