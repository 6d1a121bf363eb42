import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as vite8 from 'vite'
import * as vite7 from 'vite7'
import { readFolder, tempFolder } from './site.ts'

export const VITES = [
  ['7', vite7],
  ['8', vite8],
]

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url))

/** A project that can resolve this package's dependencies. */
export const project = (files) => tempFolder(files, fileURLToPath(new URL('../../.scratch', import.meta.url)))

export const integrityOf = (content) => `sha384-${createHash('sha384').update(content).digest('base64')}`

export async function buildWith(vite, root, plugins, config = {}) {
  const lines = []
  const note = (line) => void lines.push(line)
  const customLogger = { ...vite.createLogger('silent'), info: note, warn: note }
  const result = await vite.build({ root, configFile: false, logLevel: 'warn', customLogger, plugins, ...config })
  const files = readFolder(join(root, 'dist'))
  const css = Object.keys(files)
    .filter((path) => path.endsWith('.css'))
    .map((path) => files[path])
    .join('')
  return { files, css, result, log: lines.join('\n') }
}
