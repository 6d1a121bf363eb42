import { html } from 'unladen/walker'
import { isLibrary, site } from '../library.ts'
import { layout } from './layout.ts'

// The reader types the classes, so they are in no file of the build, as those from a CMS would not be.
site.view({ context: isLibrary, name: 'notice' }, (visit) =>
  layout(
    visit,
    { title: 'Notice', widgets: ['notice'] },
    html`<h1 class="serif">Style a notice</h1>
      <p class="lead">
        The build has removed most of Bootstrap. Ask for a part that is gone, and the page repairs itself.
      </p>
      <form id="notice-form" class="d-flex gap-2 mb-3">
        <input class="form-control" name="classes" aria-label="Classes" />
        <button class="btn btn-primary">Apply</button>
      </form>
      <p class="text-body-secondary">
        Type one of Bootstrap's classes. For italics it is the three letters f, s and t, a dash, and the word
        <i>italic</i>. Spelling it out here would make the build keep it.
      </p>
      <p id="notice">The reading room closes at six.</p>
      <p id="misses" role="status" class="text-body-secondary"></p>`,
  ),
)
