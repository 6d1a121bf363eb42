import { html } from 'unladen/walker'

/**
 * Headings, lists and paragraphs, which is all of Markdown that this wiki knows. Members write the text, so it goes
 * through `html`. What a full Markdown library gives has to be sanitised before it is passed to `raw()`.
 */
export const markdown = (text: string) =>
  text
    .trim()
    .split(/(?:\r?\n){2,}/)
    .map(block)

function block(text: string) {
  if (text.startsWith('# ')) return html`<h1 class="serif mb-3">${text.slice(2)}</h1>`
  if (text.startsWith('## ')) return html`<h2 class="h5 mt-4">${text.slice(3)}</h2>`
  if (!text.startsWith('- ')) return html`<p>${text}</p>`
  const items = text.split(/^- /m).slice(1)
  return html`<ul>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`
}
