import { tmpdir } from 'node:os'
import { run } from '../pipeline/run.ts'
import { applied } from '../pipeline/written-site.ts'
import { resolveOptions } from '../support/options.ts'

export const htmlResponse = (body, headers = {}, status = 200) =>
  new Response(body, { status, headers: { 'content-type': 'text/html', ...headers } })

/**
 * Builds a site whose server shows the build one page, and gives the module that the server gets.
 * A file that is named like `app-0123abcd.css` is a bundler's.
 */
export async function buildRuntime(files, homePage, options = {}) {
  const bytes = new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]))
  const paths = [...bytes.keys()].sort()
  const site = {
    base: '/',
    files: paths,
    read: (path) => bytes.get(path),
    hashes: new Map(paths.flatMap((path) => [...path.matchAll(/-([\da-f]{8})\./g)].map(([, hash]) => [path, hash]))),
    shared: paths.filter((path) => /\.(?:css|js)$/.test(path)),
    optimizesResponses: true,
    server: { pages: ['/'], files: [], fetch: async () => htmlResponse(homePage) },
  }
  const { changes, summary, serverModule } = await run(site, resolveOptions({ cache: false, ...options }), {
    root: tmpdir(),
  })
  const module =
    serverModule && (await import(`data:text/javascript;base64,${Buffer.from(serverModule).toString('base64')}`))
  /** As the server's code is edited: with the new names of the files. */
  const rename = (html) => [...changes.renames].reduce((text, [old, now]) => text.replaceAll(old, now), html)
  const optimize = async (html, headers, url = 'http://host/') =>
    (await module.optimizeResponse(htmlResponse(rename(html), headers), { url })).text()
  return { ...module, serverModule, summary, written: applied(site, changes), rename, optimize }
}
