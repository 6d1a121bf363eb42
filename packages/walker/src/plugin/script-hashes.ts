// The inline scripts that a page gets from Vite, walker and later, as sources for a Content Security Policy.
// None comes from a page's own markup, which may be injected.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { ViteDevServer } from 'vite'

const hashOf = (code: string) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`

/** Of the tags that walker adds, such as an import map or React's preamble. */
export const hashesInTags = (tags: string): string[] =>
  [...tags.matchAll(/<script\b[^>]*>([^]*?)<\/script>/gi)].flatMap(([, code]) => (code ? hashOf(code) : []))

/** Of later's loader, from the `later.json` of the client's build. */
export function builtLoaderHashes(clientDir: string): string[] {
  const file = join(clientDir, 'later.json')
  if (!existsSync(file)) return []
  const { loaderHashes = [], importMap } = JSON.parse(readFileSync(file, 'utf8'))
  // The map names files, which another plugin may have renamed since its hash was taken.
  return [...loaderHashes, ...(importMap ? [hashOf(importMap)] : [])]
}

/** The dev server writes no `later.json`, so there they come from the export of the later that the project has installed. */
export async function devLoaderHashes({ config, environments }: ViteDevServer): Promise<string[]> {
  if (!environments.ssr!.moduleGraph.getModuleById('\0virtual:unladen/later')) return []
  const { resolve } = createRequire(config.configFile ?? join(config.root, 'package.json'))
  for (const name of ['unladen/later/vite', '@unladen/later/vite']) {
    try {
      return (await import(pathToFileURL(resolve(name)).href)).loaderHashes
    } catch {
      // It is installed under the other name.
    }
  }
  return []
}
