// A page with no stylesheet or script to wait for.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const WAITED_FOR = /<script\b.*?<\/script>|<link\b[^>]*\brel="stylesheet"[^>]*>/gs

/** Gives the folder of a copy of the site, in which `page` has neither. */
export function copyHtmlAlone(site, page) {
  const folder = `${site}-html-alone`
  cpSync(site, folder, { recursive: true })
  writeFileSync(join(folder, page), readFileSync(join(site, page), 'utf8').replaceAll(WAITED_FOR, ''))
  return folder
}
