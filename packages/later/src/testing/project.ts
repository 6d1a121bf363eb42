// Throwaway projects on disk, and builds of them.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { globSync } from 'tinyglobby'
import * as vite8 from 'vite'
import * as vite7 from 'vite7'
import { afterAll } from 'vitest'
import { parseArguments } from '../command/arguments.ts'
import { runCommand } from '../command/main.ts'
import later from '../vite.ts'

export const vites = { 'Vite 7': vite7, 'Vite 8': vite8 }

const scratch = fileURLToPath(new URL('../../.scratch/', import.meta.url))
const folders = []
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })))

export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
}

/** Returns the root, which lies one folder down so that files can be put outside it. */
export function createProject(files) {
  mkdirSync(scratch, { recursive: true })
  folders.push(mkdtempSync(join(scratch, 'project-')))
  const root = join(folders.at(-1), 'site')
  writeFiles(root, { '../package.json': '{ "type": "module" }', 'package.json': '{ "type": "module" }', ...files })
  return root
}

/** `log` records what ran. It is inline and first, so it runs in place. */
export const page = (body, head = '') => `<!doctype html>
<html><head><meta charset="utf-8"><script>var logged = []; function log(entry) { logged.push(entry) }</script>${head}</head>
<body>${body}</body></html>`

export function viteConfig(root, { options, plugins = [], ...config } = {}) {
  const messages = { info: [], warn: [], error: [] }
  const record = (level) => (text) => void messages[level].push(text)
  const customLogger = { info: record('info'), warn: record('warn'), warnOnce: record('warn'), error: record('error') }
  Object.assign(customLogger, { clearScreen() {}, hasErrorLogged: () => false })
  const input = globSync('**/*.html', { cwd: root, absolute: true, ignore: ['dist', 'public'] })
  const build = { reportCompressedSize: false, ...(input.length > 0 && { rollupOptions: { input } }), ...config.build }
  return {
    messages,
    config: {
      root,
      configFile: false,
      logLevel: 'warn',
      customLogger,
      plugins: [later(options), ...plugins],
      ...config,
      build,
    },
  }
}

export async function buildProject(vite, root, settings) {
  const { config, messages } = viteConfig(root, settings)
  await vite.build(config)
  return { ...outputOf(join(root, config.build.outDir ?? 'dist')), messages }
}

/** Runs `unladen-later` in this process, and returns what `--json` would print. */
export async function runLater(...args) {
  return (await runCommand(await parseArguments([...args, '--json']))).toJSON()
}

export const outputOf = (dist) => ({
  dist,
  files: globSync('**', { cwd: dist }).sort(),
  read: (file) => readFileSync(join(dist, file), 'utf8'),
})
