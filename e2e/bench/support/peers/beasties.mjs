// Beasties with its defaults, on each page in place.
import { readFileSync, writeFileSync } from 'node:fs'
import { relative } from 'node:path'
import Beasties from 'beasties'

const [path, ...pages] = process.argv.slice(2)

/** Beasties resolves every link against the site's root, and would find no stylesheet for a page in a folder. */
class BeastiesForFolders extends Beasties {
  getCssAsset(href, style) {
    const url = new URL(href, this.pageUrl)
    return super.getCssAsset(url.origin === this.pageUrl.origin ? url.pathname : href, style)
  }
}

const beasties = new BeastiesForFolders({ path, logLevel: 'error' })
for (const page of pages) {
  beasties.pageUrl = new URL(relative(path, page), 'https://site.example')
  writeFileSync(page, await beasties.process(readFileSync(page, 'utf8')))
}
