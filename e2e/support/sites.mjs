// Real sites from npm, for tests and benchmarks.
import { cpSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import { transform } from 'lightningcss'
import { PurgeCSS } from 'purgecss'
import { globSync } from 'tinyglobby'
import { copyFiles, MANUAL } from '../../testing/installed.mjs'

export { copySbAdmin, MANUAL } from '../../testing/installed.mjs'

export const installed = (name) => realpathSync(new URL(`../node_modules/${name}`, import.meta.url))

const copy = (name, globs, folder) => copyFiles(installed(name), globs, folder)

/** The demo presentation, without the empty template beside it. */
export const copyReveal = (folder) => copy('reveal.js', ['demo.html', 'dist/**', '!**/*.{mjs,ts}'], folder)

/** Swagger UI, drawn wholly by script. As its manual says, only the initializer is replaced, to name our own API. */
export function copySwaggerUi(folder) {
  copy('swagger-ui-dist', ['index.*', '*.png', 'swagger-ui.css', 'swagger-ui-{bundle,standalone-preset}.js'], folder)
  rmSync(join(folder, 'index.js'))
  cpSync(new URL('../apps/swagger-ui', import.meta.url), folder, { recursive: true })
  return folder
}

const UIKIT_PAGES = ['accordion', 'dropdown', 'modal', 'offcanvas', 'tab']

/** Five of UIkit's test pages. Their harness is not in the package, so the tags that it would write take its place. */
export function copyUikit(folder) {
  copy('uikit', ['dist/css/uikit.min.css', 'dist/js/uikit{,-icons}.min.js', 'tests/images/**'], folder)
  cpSync(join(folder, 'tests/images'), join(folder, 'images'), { recursive: true })
  rmSync(join(folder, 'tests'), { recursive: true })
  const scripts = ['uikit', 'uikit-icons'].map((name) => `<script src="dist/js/${name}.min.js"></script>`)
  const tags = `<link rel="stylesheet" href="dist/css/uikit.min.css">${scripts.join('')}`
  for (const name of UIKIT_PAGES) {
    const html = readFileSync(join(installed('uikit'), `tests/${name}.html`), 'utf8')
    writeFileSync(join(folder, `${name}.html`), html.replace('<script src="js/test.js"></script>', tags))
  }
  return folder
}

/**
 * AdminLTE's starter page and two dashboards, with the plugins that its own build would copy for them. Its demo
 * script, which the theme says to leave out of production, adds a picker for every skin.
 */
export function copyAdminLte(folder, { skinPicker = false } = {}) {
  copy(
    'admin-lte',
    ['{index2,index3,starter}.html', 'dist/{img,js}/**', 'dist/css/adminlte.min.css', '!**/*.map'],
    folder,
  )
  const theme = installed('admin-lte')
  const pages = pagesOf(folder).map((page) => readFileSync(page, 'utf8'))
  for (const { from, to } of createRequire(import.meta.url)(join(theme, 'build/npm/Plugins.js'))) {
    if (pages.some((html) => html.includes(`"${to.replace(/\/$|\/webfonts$/, '')}/`)))
      cpSync(join(theme, '../..', from), join(folder, to), {
        recursive: true,
        dereference: true,
        filter: (file) => !file.endsWith('.html'),
      })
  }
  if (!skinPicker) writeFileSync(join(folder, 'dist/js/demo.js'), '')
  return folder
}

export function copyManual(folder) {
  cpSync(MANUAL.folder, folder, { recursive: true, dereference: true })
  return folder
}

export const appFolder = (name) => fileURLToPath(new URL(`../apps/${name}`, import.meta.url))

async function buildApp(name, outDir, plugins = []) {
  const { build } = await import('vite')
  await build({ root: appFolder(name), configFile: false, logLevel: 'error', plugins, build: { outDir } })
  return outDir
}

/** A form, a table and a dialog, with the whole library and its whole sheet. */
export const buildElementPlus = async (folder) =>
  buildApp('element-plus', folder, [(await import('@vitejs/plugin-vue')).default()])

/** A form, a table, a dialog and a theme switch, with every component and its styles. */
export const buildVuetify = async (folder) =>
  buildApp('vuetify', folder, [(await import('@vitejs/plugin-vue')).default()])

/** A Markdown preview, by marked and highlight.js. */
export const buildNotes = (folder) => buildApp('notes', folder)

/** A production build, whose runtime finds its lazy chunks by number and hash. */
export async function buildWithWebpack(folder) {
  const { default: webpack } = await import('webpack')
  const output = { path: folder, chunkFilename: '[id].[contenthash].js' }
  const stats = await promisify(webpack)({ mode: 'production', context: appFolder('webpack'), output })
  if (stats.hasErrors()) throw new Error(stats.toString())
  cpSync(join(appFolder('webpack'), 'index.html'), join(folder, 'index.html'))
  cpSync(join(installed('bootstrap'), 'dist/css/bootstrap.min.css'), join(folder, 'bootstrap.css'))
  return folder
}

export const pagesOf = (folder) => globSync('*.html', { cwd: folder, absolute: true }).sort()

/** With the guard, the original stylesheets are linked only for visitors with scripts off. */
const withScriptsOn = (page) => readFileSync(page, 'utf8').replaceAll(/<noscript[^]*?<\/noscript>/g, '')

/** The files of the site that its pages link, by extension. */
export function linkedFiles(folder, extension) {
  const link = new RegExp(`<(?:link|script)[^>]* (?:href|src)="([^":]+\\.${extension})(?:\\?unladen=\\w+)?"`, 'g')
  const files = pagesOf(folder).flatMap((page) =>
    [...withScriptsOn(page).matchAll(link)].map(([, url]) => join(url.startsWith('/') ? folder : dirname(page), url)),
  )
  return [...new Set(files)]
}

export const readSheets = (folder) => linkedFiles(folder, 'css').map((file) => readFileSync(file, 'utf8'))

/** Bytes after one minifier, so that only what was removed counts. */
export const minifiedBytes = (sheets) =>
  sheets.reduce(
    (sum, css) => sum + transform({ code: Buffer.from(css), minify: true, errorRecovery: true }).code.length,
    0,
  )

/** What PurgeCSS with its defaults leaves of `sheets`, given the pages in `folder` and the scripts that they load. */
export async function purge(folder, sheets) {
  const content = [...pagesOf(folder), ...linkedFiles(folder, 'js')]
  const results = await new PurgeCSS().purge({ content, css: sheets.map((raw) => ({ raw })) })
  return results.map(({ css }) => css)
}

/** The gzipped bytes of a site's own linked sheets and of its guard, the inline part included. */
export function gzippedCss(folder) {
  const guard = linkedFiles(folder, 'js').filter((file) => file.includes('unladen-guard-'))
  const initScript = /<script data-unladen>(.*?)<\/script>/.exec(readFileSync(pagesOf(folder)[0], 'utf8'))?.[1]
  const texts = [...readSheets(folder), ...guard.map((file) => readFileSync(file)), ...(initScript ? [initScript] : [])]
  return texts.reduce((sum, text) => sum + gzipSync(text).length, 0)
}
