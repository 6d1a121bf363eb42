import { html, raw } from '../../html/template.ts'
import { fitsInUrl } from '../../http/path.ts'
import type { Explanation } from '../../site/types.ts'

// The panel may stand in a page with any styles, so it brings its own and starts from none.
const style = raw(`
  #walker-explanation { all: initial; display: block; padding: 2rem max(1.5rem, 50% - 30rem); color: #e8e6e3;
    background: #1b1d21; font: 15px/1.6 system-ui, sans-serif; overflow-wrap: anywhere }
  #walker-explanation-page { margin: 0; background: #1b1d21 }
  #walker-explanation * { all: revert }
  #walker-explanation :is(a, code) { color: #8ec5ff }
  #walker-explanation h2 { margin: 1.5rem 0 0.25rem; font-size: 1rem }
  #walker-explanation :is(ol, ul, p) { margin: 0.25rem 0 }
`)

/** What the dev server shows of a 404: the walk, and the children and views where it ended. */
export function explanationPanel(
  { reason, steps, path, views, children }: Explanation,
  root: string,
  nonce: string | undefined,
): string {
  const short = (text: string) => text.replaceAll(`${root}/`, '')
  const link = (name: string, segment: string) => html`<a href="${path.replace(/\/$/, '')}/${segment}">${name}</a>`
  const list = (items: unknown[]) =>
    items.length > 0 ? items.map((item) => html`<li>${item}</li>`) : html`<li>None</li>`
  const childLinks = children.filter(fitsInUrl).map((name) => link(name, encodeURIComponent(name)))
  const viewLinks = views.map(
    (entry) =>
      html`${link(entry.name || '(default)', `@@${encodeURIComponent(entry.name)}`)}: ${entry.reason} <br /><small
          >${short(entry.view)}</small
        >`,
  )
  return String(
    html`<section id="walker-explanation">
      <style nonce=${nonce}>${style}</style>
      <h1>404 at <code>${path}</code></h1>
      <p>${short(reason)} Only the dev server shows this.</p>
      <h2>The walk</h2>
      <ol>
        ${list(steps.map((step) => html`<code>${step.name}</code>: ${short(step.reason)}`))}
      </ol>
      <h2>Children here</h2>
      <ul>
        ${list(childLinks)}
      </ul>
      <h2>Views here</h2>
      <ul>
        ${list(viewLinks)}
      </ul>
    </section>`,
  )
}

export const explanationPage = (panel: string, head: string) =>
  `<!doctype html><meta charset="utf-8"><title>Not Found</title>${head}` + `<body id="walker-explanation-page">${panel}`
