// UnCSS with its defaults. It joins all sheets into one, which is written as uncss.css.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import uncss from 'uncss'

const [htmlroot, ...pages] = process.argv.slice(2)
// It has no way to block a host, so the links to the web fonts go.
for (const page of pages)
  writeFileSync(page, readFileSync(page, 'utf8').replaceAll(/<link\s[^>]*href="https?:[^>]*>/g, ''))
writeFileSync(join(htmlroot, 'uncss.css'), await promisify(uncss)(pages, { htmlroot, banner: false }))
