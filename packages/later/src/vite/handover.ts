// `vite build --ssr --outDir …` is another process, whose config no longer says where the client went. So each client
// build leaves a note of that in Vite's cache.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { ResolvedConfig } from 'vite'
import { isFile } from '../files/locate.ts'
import { MANIFEST } from '../server/manifest.ts'
import { shortHash } from '#shared/support/hash'

// Projects may share a cache folder.
const notePath = ({ cacheDir, root }: ResolvedConfig) => join(cacheDir, `unladen-later-${shortHash(root)}.txt`)

export function noteClientBuild(config: ResolvedConfig, outDir: string): void {
  try {
    mkdirSync(dirname(notePath(config)), { recursive: true })
    writeFileSync(notePath(config), resolve(config.root, outDir, MANIFEST))
  } catch {
    // With a read-only cache, the server build falls back on the client's `outDir`, and says so if that fails.
  }
}

export function findManifest(config: ResolvedConfig): string {
  const noted = isFile(notePath(config)) ? readFileSync(notePath(config), 'utf8') : ''
  if (isFile(noted)) return noted
  return resolve(config.root, config.environments.client?.build.outDir ?? 'dist', MANIFEST)
}
