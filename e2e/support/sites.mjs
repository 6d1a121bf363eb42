// Real sites from npm, for tests and benchmarks.
import { cpSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { transform } from 'lightningcss'
import { PurgeCSS } from 'purgecss'
import { globSync } from 'tinyglobby'

const installed = (name) => realpathSync(new URL(`../node_modules/${name}`, import.meta.url))

function copy(name, globs, folder) {
  const cwd = installed(name)
  for (const file of globSync(globs, { cwd })) cpSync(join(cwd, file), join(folder, file))
  return folder
}

export const copySbAdmin = (folder) =>
  copy('startbootstrap-sb-admin-2', ['*.html', '{css,img,js,vendor}/**', '!**/{less,scss,sprites,svgs}/**'], folder)

/** The demo presentation, without the empty template beside it. */
export const copyReveal = (folder) => copy('reveal.js', ['demo.html', 'dist/**', '!**/*.{mjs,ts}'], folder)

/** Swagger UI, drawn wholly by script. As its manual says, only the initializer is replaced, to name our own API. */
export function copySwaggerUi(folder) {
  copy('swagger-ui-dist', ['index.*', '*.png', 'swagger-ui.css', 'swagger-ui-{bundle,standalone-preset}.js'], folder)
  rmSync(join(folder, 'index.js'))
  cpSync(new URL('../apps/swagger-ui', import.meta.url), folder, { recursive: true })
  return folder
}

export const pagesOf = (folder) => globSync('*.html', { cwd: folder, absolute: true }).sort()

/** The files of the site that its pages link, by extension. */
export function linkedFiles(folder, extension) {
  const link = new RegExp(`<(?:link|script)[^>]* (?:href|src)="([^":]+\\.${extension})"`, 'g')
  const files = pagesOf(folder).flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(link)].map(([, url]) =>
      join(url.startsWith('/') ? folder : dirname(page), url),
    ),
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
