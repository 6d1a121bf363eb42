// Sites that a generator makes of walker's manual, each with its default theme settings.
import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { buildFrameworkSite, manualPages } from '../../support/framework-sites.mjs'
import { SITE_ORIGIN } from './hosts.mjs'
import { sourcePackage, sources } from './sources.mjs'

/** The page that is visited. */
export const ARTICLE = 'walker-deployment'

// The other pages are about stylesheets and scripts, and so name APIs that few sites' articles do.
const pages = manualPages().filter(({ name }) => name.startsWith('walker'))
const scratch = join(sources, '.scratch')

const markdownFiles = (folder, frontMatter = '') =>
  Object.fromEntries(
    pages.map(({ name, title, text }) => [
      `${folder}/${name}.md`,
      `---\ntitle: ${JSON.stringify(title)}\n${frontMatter}---\n${text}`,
    ]),
  )

/** Writes a project's `files`, runs the command in it, and copies what that wrote to `public`. */
async function generate(folder, files, [command, ...args]) {
  const cwd = mkdtempSync(join(scratch, 'project-'))
  try {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true })
      writeFileSync(join(cwd, path), typeof content === 'string' ? content : JSON.stringify(content))
    }
    symlinkSync(join(sources, 'node_modules'), join(cwd, 'node_modules'))
    // Docusaurus would ask the registry for a newer version.
    await promisify(execFile)(command, args, { cwd, env: { ...process.env, NO_UPDATE_NOTIFIER: '1' } })
    cpSync(join(cwd, 'public'), folder, { recursive: true })
  } finally {
    rmSync(cwd, { recursive: true })
  }
}

function material(folder) {
  const config = { site_name: 'Unladen', site_url: SITE_ORIGIN, site_dir: 'public', theme: { name: 'material' } }
  const files = { ...markdownFiles('docs'), 'docs/index.md': '# Unladen', 'mkdocs.yml': config }
  return generate(folder, files, ['mkdocs', 'build'])
}

function hexo(folder) {
  const plugins = ['generator-archive', 'generator-index', 'renderer-marked', 'renderer-stylus']
  const dependencies = Object.fromEntries(plugins.map((name) => [`hexo-${name}`, '*']))
  const files = {
    ...markdownFiles('source/_posts', 'date: 2026-01-01\ndisableNunjucks: true\n'),
    'package.json': { hexo: { version: '7.3.0' }, dependencies },
    '_config.yml': { title: 'Unladen', url: SITE_ORIGIN, permalink: ':title/', theme: 'next' },
  }
  return generate(folder, files, [process.execPath, sourcePackage('hexo/bin/hexo'), 'generate', '--bail'])
}

function docusaurus(folder) {
  const config = {
    title: 'Unladen',
    url: SITE_ORIGIN,
    baseUrl: '/',
    trailingSlash: true,
    onBrokenLinks: 'ignore',
    markdown: { format: 'detect', hooks: { onBrokenMarkdownLinks: 'ignore' } },
    presets: [['classic', { docs: { routeBasePath: '/' }, blog: false }]],
    themeConfig: { navbar: { title: 'Unladen' } },
  }
  const files = {
    ...markdownFiles('docs'),
    'docs/index.md': '# Unladen',
    // The browsers of the starter project.
    'package.json': { browserslist: ['>0.5%', 'not dead', 'not op_mini all'] },
    'docusaurus.config.js': `export default ${JSON.stringify(config)}`,
  }
  const command = sourcePackage('@docusaurus/core/bin/docusaurus.mjs')
  return generate(folder, files, [process.execPath, command, 'build', '--out-dir', 'public'])
}

/** A site is generated once, and then copied from `.scratch/sites`. */
const cached = (name, build) => async (folder) => {
  const site = join(scratch, 'sites', name)
  if (!existsSync(site)) {
    mkdirSync(dirname(site), { recursive: true })
    const partial = mkdtempSync(`${site}-`)
    await build(partial)
    renameSync(partial, site)
  }
  cpSync(site, folder, { recursive: true })
}

export const buildMaterial = cached('material', material)
export const buildHexo = cached('hexo', hexo)
export const buildDocusaurus = cached('docusaurus', docusaurus)
export const buildStarlight = cached('starlight', (folder) => buildFrameworkSite('starlight', folder, { pages }))
export const buildVitePress = cached('vitepress', (folder) => buildFrameworkSite('vitepress', folder, { pages }))
