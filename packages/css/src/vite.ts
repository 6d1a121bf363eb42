import { existsSync } from 'node:fs'
import type { Plugin, ResolvedConfig } from 'vite'
import { applyToBundle, bundleSite, hashesIn, sheetsNamedByUrl } from './hosts/bundler/bundle.ts'
import { applyToOffer, offeredSite, type PageOffer } from './hosts/bundler/offer.ts'
import { SourceWatcher, STYLE_MODULE } from './hosts/bundler/sources.ts'
import { prefixed } from './support/error.ts'
import { folderSite } from './site/folder.ts'
import type { Changes, Site } from './site/site.ts'
import { type Options, resolveOptions } from './support/options.ts'
import { printSummary } from './report/terminal.ts'
import { run } from './pipeline/run.ts'

export type { Options, Scenario } from './support/options.ts'

/** Removes the CSS that a build's pages do not use. It does nothing in the dev server. */
export default function pruneCss(options?: Options): Plugin[] {
  const settings = resolveOptions(options)
  const sources = new SourceWatcher(settings)
  const hashes = new Map<string, string>()
  let config: ResolvedConfig

  async function prune(site: Site, apply: (changes: Changes) => void): Promise<void> {
    const { root, logger, logLevel = 'info' } = config
    const log = logLevel === 'info' ? (line: string) => logger.info(line) : undefined
    const { changes, summary } = await run(site, settings, { root, log, sources: sources.notes })
    apply(changes)
    printSummary(summary, settings, logger)
  }

  // One instance for all environments, since a server-rendered site is pruned when the last has been built.
  const shared = { apply: 'build', sharedDuringBuild: true } as const
  const filter = { id: { include: STYLE_MODULE, exclude: /[?&](?:raw|url|worker)\b/ } }
  return [
    {
      ...shared,
      name: 'unladen:css:written',
      enforce: 'pre',
      configResolved(resolved) {
        config = resolved
        sources.root = resolved.root
      },
      transform: {
        filter,
        async handler(code, id) {
          await sources.takeWritten(code, id, this)
        },
      },
    },
    {
      ...shared,
      name: 'unladen:css:compiled',
      transform: { filter, handler: (code, id) => sources.takeCompiled(code, id) },
    },
    {
      ...shared,
      name: 'unladen:css',
      enforce: 'post',
      api: {
        async unladenTakePages(offer: PageOffer): Promise<void> {
          const site = offeredSite(offer, hashes, config.base)
          await prune(site, (changes) => applyToOffer(offer, site, changes))
        },
      },
      generateBundle: {
        order: 'post',
        async handler({ assetFileNames }, bundle) {
          const own = hashesIn(bundle, assetFileNames)
          if (config.plugins.some(({ api }) => api?.unladenOffersPages)) {
            for (const [path, hash] of own) hashes.set(path, hash)
            return
          }
          const { build, consumer, base, publicDir } = this.environment.config
          if (build.lib || consumer === 'server') {
            const kind = build.lib ? 'library' : 'server'
            return config.logger.info(
              prefixed(`This is a ${kind} build, which has no pages, so its CSS is left alone.`),
            )
          }
          // Vite copies what links lead to, so each path becomes a file of its own.
          const isCopied = build.copyPublicDir && publicDir && existsSync(publicDir)
          const copied = isCopied ? { ...folderSite(publicDir), realPath: undefined } : undefined
          const site = { ...bundleSite(bundle, own, copied), base: base.startsWith('.') || base === '' ? '/' : base }
          await prune(site, (changes) => {
            const originals = sheetsNamedByUrl(bundle).filter((path) => own.has(path) && changes.contents.has(path))
            applyToBundle(bundle, site, changes, this)
            // A server build that is run apart works out the same names, and cannot learn the new ones.
            for (const fileName of originals)
              this.emitFile({ type: 'asset', fileName, source: site.read(fileName) as Buffer })
          })
        },
      },
    },
  ]
}
