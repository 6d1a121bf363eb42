// This project's manual as a Starlight, a VitePress and an Astro site, built through our integrations.
import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { globSync } from 'tinyglobby'
import { root } from '../../scripts/run.mjs'
import { appFolder } from './sites.mjs'

const MANUAL = join(root, 'docs')

/** `example` is the folder of playground/frameworks that has the site's dependencies. */
const SITES = {
  starlight: { example: 'starlight', command: 'astro', content: 'src/content/docs', output: 'dist' },
  'astro-router': {
    example: 'astro',
    command: 'astro',
    content: 'src/pages',
    output: 'dist',
    frontMatter: 'layout: ../layouts/Layout.astro\n',
  },
  vitepress: {
    example: 'vitepress',
    command: 'vitepress',
    content: '.',
    output: '.vitepress/dist',
    toBody: (title, text) => `# ${title}\n\n::: v-pre\n${text}\n:::\n`,
  },
}

/** The first `count` pages of the manual. */
export function manualPages(count = Infinity) {
  const files = globSync('*.md', { cwd: MANUAL }).sort().slice(0, count)
  return files.map((file) => {
    const [heading, ...lines] = readFileSync(join(MANUAL, file), 'utf8').split('\n')
    return { name: basename(file, '.md'), title: heading.replaceAll(/^# |[`<>]/g, ''), text: lines.join('\n') }
  })
}

function writeContent(folder, { frontMatter = '', toBody = (_title, text) => text }, pages) {
  for (const image of globSync('*.png', { cwd: MANUAL })) cpSync(join(MANUAL, image), join(folder, image))
  for (const { name, title, text } of pages) {
    const markdown = `---\ntitle: ${JSON.stringify(title)}\n${frontMatter}---\n${toBody(title, text)}`
    writeFileSync(join(folder, `${name}.md`), markdown)
  }
}

/** Builds one of the sites into `folder`, and gives what the build printed. Without `options` it is not pruned. */
export async function buildFrameworkSite(name, folder, { options, pages = manualPages() } = {}) {
  const site = SITES[name]
  const example = join(root, 'playground/frameworks', site.example)
  mkdirSync(join(example, '.scratch'), { recursive: true })
  const cwd = mkdtempSync(join(example, '.scratch/site-'))
  try {
    cpSync(appFolder(name), cwd, { recursive: true })
    // The frameworks keep their work files in the nearest one, and we our cache.
    mkdirSync(join(cwd, 'node_modules'))
    writeContent(join(cwd, site.content), site, pages)
    const titles = pages.map(({ name, title }) => ({ name, title }))
    writeFileSync(join(cwd, 'site.json'), JSON.stringify({ options, pages: titles }))

    const PATH = join(example, 'node_modules/.bin') + delimiter + process.env.PATH
    const env = { ...process.env, PATH, ASTRO_TELEMETRY_DISABLED: '1', NO_COLOR: '1' }
    const args = [join(root, 'scripts/node-24.mjs'), site.command, 'build']
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd, env })
    cpSync(join(cwd, site.output), folder, { recursive: true })
    return stdout + stderr
  } finally {
    rmSync(cwd, { recursive: true })
  }
}
