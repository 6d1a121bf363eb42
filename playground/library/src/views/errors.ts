import { html, type Visit } from 'unladen/walker'
import { library, site } from '../library.ts'
import { layout, titleOf } from './layout.ts'

// The context of an error view is as far as the walk came, so it can offer the way back.
site.error(404, (visit) => errorPage(visit, 404, 'Not on our shelves', `There is no “${visit.viewName}” here.`))
site.error(422, (visit) => errorPage(visit, 422, 'That will not do', (visit.error as Error).message))
site.error(500, (visit) => errorPage(visit, 500, 'Something fell over', 'The fault is ours, and has been logged.'))

export const errorPage = (visit: Visit, status: number, title: string, detail: string) =>
  layout(
    visit,
    { title },
    html`<div class="text-center py-5">
      <p class="display-1 text-body-tertiary">${status}</p>
      <h1 class="serif">${title}</h1>
      <p class="lead text-break">${detail}</p>
      <a class="btn btn-primary" href="${visit.url(visit.context)}">Back to ${titleOf(visit.context ?? library)}</a>
    </div>`,
  )
