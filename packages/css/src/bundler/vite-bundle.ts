import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { ResolvedConfig } from 'vite'
import { folderSite } from '#shared/site/folder'
import { type Changes, isPagePath, isScriptPath, isSheetPath, type Site } from '../site/site.ts'
import type { Settings } from '../support/options.ts'
import { remove } from '#shared/output/write'
import { filesToRemove } from '#shared/output/compressed'
import { applyToBundle, type Bundle, bundleSite, type Emitter, sheetsNamedByUrl } from './bundle.ts'

export const hasPage = (bundle: Bundle): boolean => Object.keys(bundle).some(isPagePath)

export interface ViteOutput {
  bundle: Bundle
  hashes: Map<string, string>
  /** The scripts of the build's earlier outputs, such as those for legacy browsers. */
  otherOutputs: string[]
}

/** The site that a client build is about to write. */
export function viteSite(
  { bundle, hashes, otherOutputs }: ViteOutput,
  { base, build, publicDir }: Pick<ResolvedConfig, 'base' | 'build' | 'publicDir'>,
  { content }: Settings,
): Site {
  // Vite copies what links lead to, so each path becomes a file of its own.
  const isCopied = build.copyPublicDir && publicDir && existsSync(publicDir)
  const site = bundleSite(bundle, hashes, isCopied ? { ...folderSite(publicDir), realPath: undefined } : undefined)
  // A back end's templates may link any file of the build.
  const isBackEnd = content.length > 0 && !hasPage(bundle)
  const hasOwnEntry = Object.values(bundle).some(
    (file) => file.type === 'chunk' && file.isEntry && !isPagePath(file.facadeModuleId ?? ''),
  )
  return {
    ...site,
    hasTemplates: Boolean(build.manifest) && (content.length > 0 || hasOwnEntry),
    base: base.startsWith('.') || base === '' ? '/' : base,
    // Other outputs come from the same modules, so they add no name. They also hold the CSS, which is no evidence.
    read: (path) => site.read(path) ?? (otherOutputs.includes(path) ? Buffer.from(';') : undefined),
    shared: isBackEnd ? Object.keys(bundle).filter((path) => isScriptPath(path) || isSheetPath(path)) : undefined,
  }
}

export function applyToViteOutput(
  { bundle }: ViteOutput,
  site: Site,
  changes: Changes,
  emitter: Emitter,
  outDir: string | undefined,
): void {
  // A server build that is run apart works out the same names, and cannot learn the new ones.
  const kept = new Set([...(changes.kept ?? []), ...sheetsNamedByUrl(bundle)])
  applyToBundle(bundle, site, { ...changes, kept }, emitter)
  // Vite has copied the public folder by now.
  if (outDir) for (const path of filesToRemove(site, changes)) remove(join(outDir, path))
}
