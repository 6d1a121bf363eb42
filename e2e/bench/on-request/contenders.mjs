// A site's server without css, with Beasties' runtime, and with ours.
import { readdirSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { compileSheet, encodePlan } from 'beasties/compiler'
import { createProcessor } from 'beasties/runtime'
import { startRenderedSite } from '../../support/rendered-sites.mjs'

const importBuilt = ({ project }, name) => import(pathToFileURL(project.path(`dist/server/${name}`)))

/** Each has its `project`, `rendered(page)` for the HTML before any edit, and `edit(html)`. */
export async function startContenders(site) {
  const [plain, ours] = await Promise.all([startRenderedSite(site, { isUntouched: true }), startRenderedSite(site)])
  const describe = async (server) => {
    const { default: tags } = await importBuilt(server, 'head.js')
    return { project: server.project, rendered: (page) => server.read(page).replace('</head>', `${tags}$&`) }
  }

  const stylesheet = readdirSync(plain.project.path('dist/client/assets')).find((name) => name.endsWith('.css'))
  const href = `/assets/${stylesheet}`
  const beasties = createProcessor([encodePlan(compileSheet(plain.project.read(`dist/client${href}`), { href }))])

  const { pageEditor, optimizeResponse } = await importBuilt(ours, 'page-editor.js')
  // All pages have one URL, so none is taken for a repeat of the last.
  const edit = (html) => {
    const { parts } = pageEditor.page(html, { url: '/', policies: [] })
    return parts.reduce((text, part) => text + (part.text ?? part), '')
  }
  return {
    Untouched: { ...(await describe(plain)), edit: (html) => html },
    Beasties: { ...(await describe(plain)), edit: (html) => beasties.process(html) },
    Unladen: { ...(await describe(ours)), edit, optimizeResponse },
  }
}
