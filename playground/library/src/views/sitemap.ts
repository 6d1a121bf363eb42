import { html, respond } from 'unladen/walker'
import { isLibrary, site } from '../library.ts'

site.view({ context: isLibrary, name: 'sitemap.xml' }, ({ context, url }) => {
  const paths = context.authors.flatMap(({ slug, books }) => [[slug], ...books.map((book) => [slug, book.slug])])
  const entries = [[], ...paths].map(
    (names) => html`<url><loc>${url(context, ...names, { absolute: true })}</loc></url>`,
  )
  return respond(html`<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${entries}</urlset>`, {
    headers: { 'content-type': 'application/xml' },
  })
})

site.view({ context: isLibrary, name: 'robots.txt' }, ({ context, url }) =>
  respond(`Sitemap: ${url(context, 'sitemap.xml', { absolute: true })}\n`, {
    headers: { 'content-type': 'text/plain' },
  }),
)
