import { setTimeout as sleep } from 'node:timers/promises'
import { html } from 'unladen/walker'
import type { Shelf } from '../content/model.ts'
import { allShelves, countBooks } from '../content/shelves.ts'
import { isLibrary, site } from '../library.ts'
import { layout } from './layout.ts'

// The page is sent up to the table at once, and each row as it is ready.
site.view({ context: isLibrary, name: 'stocktake' }, (visit) =>
  layout(
    visit,
    { title: 'Stocktake' },
    html`<h1 class="serif">Stocktake</h1>
      <p class="lead">Each shelf is counted while you watch.</p>
      <table class="table table-striped">
        <thead>
          <tr>
            <th>Shelf</th>
            <th class="text-end">Books</th>
          </tr>
        </thead>
        <tbody>
          ${rows(visit.context.shelves)}
        </tbody>
      </table>
      <p class="alert alert-success">All ${countBooks(visit.context.shelves)} books are in their places.</p>`,
  ),
)

async function* rows(top: Shelf) {
  for (const { title, holds } of top.shelves.flatMap(allShelves)) {
    // Stands for a slow query.
    await sleep(120)
    yield html`<tr>
      <td>${title}</td>
      <td class="text-end">${holds.length}</td>
    </tr>`
  }
}
