import type { Printer } from '../report/terminal.ts'
import { forgetNotes } from '../bundler/notes.ts'
import { pruneBuild } from './build.ts'
import { pluginNamed, type Recognizer } from './framework.ts'

interface SiteConfig {
  outDir: string
  site: { base: string }
  logger: Printer
  buildEnd?(config: SiteConfig): unknown
  /** Ours: the site's config outlives each build. */
  isUnladen?: boolean
}

/** VitePress renders its pages after both of its builds, and then calls `buildEnd`. */
export const vitePress: Recognizer = (config, project) => {
  const site = (config as { vitepress?: SiteConfig }).vitepress
  if (!site && !pluginNamed(config, 'vitepress')) return undefined
  if (!site || site.isUnladen) return { name: 'VitePress' }
  const { buildEnd } = site
  site.isUnladen = true
  site.buildEnd = async (finished) => {
    await buildEnd?.(finished)
    const ours = { ...project(), printer: finished.logger, showsProgress: true }
    forgetNotes(config.root)
    await pruneBuild(
      {
        folders: [finished.outDir],
        base: finished.site.base,
        ownScripts: /\/chunks\/metadata\.([\da-f]{8})\.js$/,
        // Its router makes a page's file name from a map of hashes.
        hasBareHashes: true,
      },
      ours,
    )
  }
  return { name: 'VitePress' }
}
