// The sites of the paint benchmark. `build(folder)` makes the untouched site, and `page` is the one that is visited.
// With `timesHtmlAlone`, that page is also timed without its stylesheets and scripts.
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { SITES as LATER_SITES } from '../../support/later-sites.mjs'
import { copyAdminLte, copySbAdmin, MANUAL } from '../../support/sites.mjs'
import { ARTICLE, buildDocusaurus, buildHexo, buildMaterial, buildStarlight, buildVitePress } from './generators.mjs'
import { sourcePackage } from './sources.mjs'

const ATTRS = '/usr/share/doc/python-attr-doc/html'

/** The Debian packages that sites come from, each with a path that it installs. */
const DEBIAN = {
  'python3.11-doc': MANUAL.folder,
  'python-attr-doc': ATTRS,
  'mkdocs-material': '/usr/share/mkdocs/themes/material',
}

const copier =
  (source, parts = ['.']) =>
  (folder) => {
    for (const part of parts) cpSync(join(source, part), join(folder, part), { recursive: true, dereference: true })
  }

/** Bulma's package has no page, so this one is made of its documented components. */
function buildBulma(folder) {
  cpSync(sourcePackage('bulma/css/bulma.min.css'), join(folder, 'bulma.min.css'), { dereference: true })
  cpSync(new URL('bulma.html', import.meta.url), join(folder, 'index.html'))
}

const SITES = [
  {
    name: 'Creative',
    page: 'index.html',
    build: copier(sourcePackage('startbootstrap-creative/dist')),
    timesHtmlAlone: true,
  },
  {
    name: 'Agency',
    page: 'index.html',
    build: copier(sourcePackage('startbootstrap-agency/dist')),
    timesHtmlAlone: true,
  },
  { name: 'SB Admin 2', page: 'index.html', build: copySbAdmin, timesHtmlAlone: true },
  { name: 'AdminLTE 3', page: 'starter.html', build: copyAdminLte },
  { name: 'Tabler', page: 'index.html', build: LATER_SITES.Tabler.copy },
  {
    name: 'Material Kit',
    page: 'examples/landing-page.html',
    build: copier(sourcePackage('material-kit'), ['assets', 'examples']),
  },
  { name: 'Hexo, NexT theme', page: `${ARTICLE}/index.html`, build: buildHexo },
  { name: 'Material for MkDocs', page: `${ARTICLE}/index.html`, build: buildMaterial, debian: 'mkdocs-material' },
  {
    name: "Sphinx, Python's manual",
    page: 'tutorial/introduction.html',
    build: copier(MANUAL.folder, ['_static', 'tutorial', 'index.html', 'search.html', 'searchindex.js']),
    debian: 'python3.11-doc',
  },
  { name: 'Sphinx, Read the Docs theme', page: 'examples.html', build: copier(ATTRS), debian: 'python-attr-doc' },
  { name: 'Docusaurus', page: `${ARTICLE}/index.html`, build: buildDocusaurus },
  { name: 'Starlight', page: `${ARTICLE}/index.html`, build: buildStarlight },
  { name: 'VitePress', page: `${ARTICLE}.html`, build: buildVitePress },
  { name: 'Bulma 1', page: 'index.html', build: buildBulma },
  {
    name: 'Fomantic UI',
    page: 'examples/homepage.html',
    build: copier(sourcePackage('fomantic-ui'), [
      'dist/components',
      'dist/themes/default',
      'examples/assets',
      'examples/homepage.html',
      'examples/login.html',
    ]),
  },
]

/** `wanted` lists parts of names, with commas between. No site is ever skipped, as that would change the means. */
export function chooseSites(wanted = '') {
  const parts = wanted.toLowerCase().split(',')
  const sites = SITES.filter(({ name }) => parts.some((part) => name.toLowerCase().includes(part.trim())))
  if (sites.length === 0) throw new Error(`SITES matches none of: ${SITES.map(({ name }) => name).join('; ')}`)
  const missing = sites.map(({ debian }) => debian).filter((name) => name && !existsSync(DEBIAN[name]))
  if (missing.length > 0)
    throw new Error(`Some sites are not installed. On Debian 12, run: apt-get install ${missing.join(' ')}`)
  return sites
}
