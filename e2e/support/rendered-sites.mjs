// Real sites whose pages a walker server renders on request. Vite bundles their stylesheets, and the build sees one page.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { Project, viteConfig } from '../walker/project.mjs'
import { installed } from './sites.mjs'

const adminLte = installed('admin-lte')

/** `seen` is the page that the build sees, and `unseen` are globs for others. The first of those is the typical one. */
export const RENDERED_SITES = [
  {
    name: 'TailGrids (Tailwind 4)',
    folder: installed('tailgrids'),
    stylesheets: ['assets/css/tailwind.css'],
    seen: 'application/404/404-01.html',
    unseen: ['marketing/*/*-01.html', 'core-components/{alerts,inputs,spinners,tabs}/*[a-z1].html'],
    hasDarkScheme: true,
  },
  {
    name: 'SB Admin 2 (Bootstrap 4)',
    folder: installed('startbootstrap-sb-admin-2'),
    stylesheets: ['vendor/fontawesome-free/css/all.min.css', 'css/sb-admin-2.min.css'],
    seen: 'blank.html',
    unseen: ['index.html', '*.html', '!blank.html'],
  },
  {
    name: 'AdminLTE 3',
    folder: adminLte,
    stylesheets: [join(adminLte, '../@fortawesome/fontawesome-free/css/all.min.css'), 'dist/css/adminlte.min.css'],
    seen: 'index3.html',
    // The second has the dark theme.
    unseen: [
      'starter.html',
      'index2.html',
      'pages/UI/{ribbons,timeline}.html',
      'pages/examples/{404,contacts,faq,invoice,lockscreen,login,profile}.html',
    ],
  },
]

export const unseenPagesOf = ({ folder, unseen }) => {
  const ignore = unseen.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))
  const wanted = unseen.filter((glob) => !glob.startsWith('!'))
  return [...new Set(wanted.flatMap((glob) => globSync(glob, { cwd: folder, ignore }).sort()))]
}

/** walker links the bundled stylesheet instead. */
const withoutOwnLinks = (html) => html.replaceAll(/<link(?=[^>]*stylesheet)(?![^>]*fonts\.googleapis)[^>]*>/g, '')

const siteCode = (stylesheets, seen) => `
  import { createSite, raw } from 'unladen/walker'
  ${stylesheets.map((file) => `import ${JSON.stringify(file)}`).join('\n')}
  export default createSite({ root: {} })
    .view({}, () => raw(${JSON.stringify(seen)}))
    .view({ method: 'POST' }, async ({ request }) => raw(await request.text()))`

/** Builds and starts the server. `render(page)` gives what it answers for one of the site's pages. */
export async function startRenderedSite(site, { isUntouched = false } = {}) {
  const read = (page) => withoutOwnLinks(readFileSync(join(site.folder, page), 'utf8'))
  const stylesheets = site.stylesheets.map((file) => (file.startsWith('/') ? file : join(site.folder, file)))
  const plugins = `${isUntouched ? '' : 'pruneCss(), '}walker({ entry: 'site.js' })`
  const project = new Project({
    files: {
      'site.js': siteCode(stylesheets, read(site.seen).replaceAll(/<script[^]*?<\/script>/g, '')),
      'vite.config.js': viteConfig(plugins, {}, "import pruneCss from 'unladen/css/vite'"),
    },
  })
  await project.build()
  const { url } = await project.serve('built')
  const render = async (page) => (await fetch(url, { method: 'POST', body: read(page) })).text()
  return { project, url, read, render }
}
