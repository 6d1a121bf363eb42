// The sites of the paint benchmark. `build(folder)` makes the untouched site, and `prune(untouched)` ours.
import { cpSync, existsSync, mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { buildFrameworkSite, manualPages } from '../../support/framework-sites.mjs'
import { copyAdminLte, copySbAdmin, copyUikit, MANUAL } from '../../support/sites.mjs'
import { ours, work } from './contenders.mjs'

const withCommand = (name, page, build) => ({
  name,
  page,
  build,
  prune: async (untouched) => (await ours(untouched, '--guard', '--inline')).folder,
})

/** These are static pages with a stylesheet and no render-blocking script, where critical CSS must gain much. */
const withIntegration = (name, page, app) => ({
  name,
  page,
  mustGain: true,
  build: (folder) => buildFrameworkSite(app, folder),
  async prune() {
    const folder = mkdtempSync(join(work, 'out-'))
    await buildFrameworkSite(app, folder, { options: { guard: true, inline: true } })
    return folder
  },
})

/** A few pages from the top, where Beasties can resolve the links. */
function copyPythonManual(folder) {
  for (const name of ['_static', 'index.html', 'glossary.html', 'bugs.html', 'search.html', 'searchindex.js'])
    cpSync(join(MANUAL.folder, name), join(folder, name), { recursive: true, dereference: true })
}

const [{ name: article }] = manualPages(1)
const hasPythonManual = existsSync(MANUAL.folder)
if (!hasPythonManual) console.log(`${MANUAL.absence}\n`)

export const SITES = [
  withCommand('SB Admin 2', 'index.html', copySbAdmin),
  withCommand('UIkit', 'accordion.html', copyUikit),
  withCommand('AdminLTE 3', 'starter.html', copyAdminLte),
  ...(hasPythonManual ? [withCommand("Python's manual", 'glossary.html', copyPythonManual)] : []),
  withIntegration('Starlight', `${article}/index.html`, 'starlight'),
  withIntegration('VitePress', `${article}.html`, 'vitepress'),
  withIntegration('Astro with ClientRouter', `${article}/index.html`, 'astro-router'),
]
