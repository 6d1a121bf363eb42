// Real sites with classic scripts, for later's tests and benchmarks. Each is copied into a folder, with the pages to open.
import { cpSync, existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { copyAdminLte, copyReveal, copySbAdmin, copySwaggerUi, copyUikit, MANUAL } from './sites.mjs'

const installed = (path) => realpathSync(new URL(`../node_modules/${path}`, import.meta.url))

const copier = (source, globs) => (folder) => {
  const cwd = source.startsWith('/') ? source : installed(source)
  for (const file of globSync(globs, { cwd })) cpSync(realpathSync(join(cwd, file)), join(folder, file))
  return folder
}

const GENTELELLA = ['index', 'tables_dynamic'].map((name) => `production/${name}.html`)
const MANUAL_PAGES = ['library/json.html', 'search.html']

export const SITES = {
  gentelella: {
    pages: GENTELELLA,
    copy: copier('gentelella', [
      ...GENTELELLA,
      '{build,production/{css,images,js}}/**',
      'vendors/**/*.{js,css,png,gif,woff,woff2,ttf}',
      '!vendors/{echarts,*/{test,tests,spec,docs,documentation,node_modules}}/**',
    ]),
  },
  Tabler: {
    pages: ['index.html', 'form-elements.html'],
    copy: copier('tabler-ui/dist', [
      '{index,form-elements}.html',
      'favicon.ico',
      '{assets,demo}/**',
      '!demo/photos/**',
    ]),
  },
  'Swagger UI': { pages: ['index.html'], copy: copySwaggerUi },
  "Python's manual": {
    pages: MANUAL_PAGES,
    copy: copier(MANUAL.folder, [...MANUAL_PAGES, 'searchindex.js', '_static/**']),
    absence: existsSync(MANUAL.folder) ? undefined : MANUAL.absence,
  },
  "Owl Carousel's documentation": {
    pages: ['demos/basic.html', 'index.html'],
    copy: copier('owl.carousel/docs', ['demos/basic.html', 'index.html', 'assets/**']),
  },
  'SB Admin 2': { pages: ['index.html', 'tables.html'], copy: copySbAdmin },
  'SB Admin 7': {
    pages: ['login.html'],
    copy: copier('startbootstrap-sb-admin/dist', ['login.html', '{assets,css,js}/**']),
  },
  AdminLTE: { pages: ['index3.html'], copy: copyAdminLte },
  UIkit: { pages: ['accordion.html'], copy: copyUikit },
  'reveal.js': { pages: ['demo.html'], copy: copyReveal },
  'impress.js': { pages: ['index.html'], copy: copier('impress.js', ['index.html', '*.png', '{css,js}/**']) },
  'jQuery UI': {
    pages: ['index.html'],
    copy: copier('jquery-ui-dist', ['index.html', '*.{css,js}', '{external,images}/**']),
  },
}
