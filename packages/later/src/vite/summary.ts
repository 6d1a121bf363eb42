import { resolve } from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import type { Summary } from '../build/summary.ts'
import { message } from '../support/messages.ts'

/** Such a site is pruned when its server has been built too. */
export const offersPages = ({ plugins }: ResolvedConfig): boolean => plugins.some(({ api }) => api?.unladenOffersPages)

/** @param waitsForApp Whether the sizes are final only when all environments have been built. */
export function summaryPlugin(summary: Summary, waitsForApp = offersPages): Plugin {
  let config: ResolvedConfig
  const print = () => summary.print((text) => config.logger.info(`\n${message(undefined, text)}`))
  return {
    name: 'unladen:later:summary',
    apply: 'build',
    configResolved(resolved) {
      config = resolved
    },
    writeBundle({ dir }) {
      if (dir && this.environment.config.consumer === 'client') summary.writtenTo(resolve(config.root, dir))
    },
    closeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        if (config.build.watch || !waitsForApp(config)) print()
      },
    },
    buildApp: { order: 'post', handler: async () => print() },
  }
}
