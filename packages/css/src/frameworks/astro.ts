import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Plugin } from 'vite'
import type { Outcome } from '../pipeline/outcome.ts'
import type { Runner } from '../pipeline/runner.ts'
import type { Site } from '../site/site.ts'
import type { Settings } from '../support/options.ts'
import { BuildNotes, notingPlugins } from '../bundler/notes.ts'
import { optimized } from '../server/optimizer.ts'
import type { Opened } from '../server/process.ts'
import { joinPaths } from '../server/routes.ts'
import { answerProbe, PROBE, whyNoMiddleware } from './astro-fetch-file.ts'
import { updatePolicies, whyNoScripts } from './astro-headers.ts'
import { type AstroConfig, type AstroOutput, NODE_ADAPTER, outputHooks } from './astro-output.ts'
import { pruneBuild } from './build.ts'
import { editsResponses, importFile, openerIn } from './framework.ts'
import type { BuiltServer } from './server-side.ts'
import { expectPruning } from './versions.ts'

export interface AstroSetup {
  command: string
  config: AstroConfig
  updateConfig(config: object): unknown
  addMiddleware(middleware: { order: 'pre'; entrypoint: string }): void
}

const MIDDLEWARE = 'virtual:unladen/css/middleware'
const MIDDLEWARE_CODE = `export const onRequest = async ({ request }, next) =>
  globalThis.${PROBE}?.(request) ?? ${optimized('await next()', 'request')}`

const middleware: Plugin = {
  name: 'unladen:css:middleware',
  resolveId: (id) => (id === MIDDLEWARE ? `\0${id}` : undefined),
  load: (id) => (id === `\0${MIDDLEWARE}` ? MIDDLEWARE_CODE : undefined),
}

export function astroHooks(settings: Settings, label: string, runnerFor?: (output: AstroOutput) => Runner) {
  let notes: BuildNotes

  async function prune(output: AstroOutput): Promise<void> {
    const { folder, config, headers, printer } = output
    const beforeWriting = (site: Site, { changes }: Outcome) => updatePolicies(headers, site, changes)
    const whyNoGuard = whyNoScripts(headers)
    await pruneBuild(
      { folders: [folder], base: config.base, server: serverOf(output), whyNoGuard, beforeWriting },
      {
        settings: { ...settings, inline: settings.inline && !whyNoGuard },
        runner: runnerFor?.(output),
        root: fileURLToPath(config.root),
        notes,
        printer,
        showsProgress: true,
      },
    )
  }

  return {
    ...outputHooks(label, prune),
    'astro:config:setup'({ command, config: { root }, updateConfig, addMiddleware }: AstroSetup) {
      if (command !== 'build') return
      notes = new BuildNotes(settings, fileURLToPath(root))
      expectPruning('Astro', fileURLToPath(root), notes)
      updateConfig({ vite: { plugins: [...notingPlugins(() => notes), middleware] } })
      if (editsResponses(settings)) addMiddleware({ order: 'pre', entrypoint: MIDDLEWARE })
    },
  }
}

function serverOf(output: AstroOutput): BuiltServer | undefined {
  const { adapter, base, build } = output.config
  const entry = new URL(build.serverEntry, build.server)
  if (!adapter || !existsSync(entry)) return undefined
  return {
    folder: fileURLToPath(build.server),
    isDeployed: true,
    // The manifest is a file of its own in version 5, and part of the entry in 7.
    inlined: { files: /\.m?js$/, before: /"type":\s*"inline",\s*"content":\s*$/ },
    opener: adapter.name === NODE_ADAPTER ? openerIn('astro', fileURLToPath(entry)) : undefined,
    // The page for errors answers 500 when all is well.
    routes: output.serverPages.map(({ pattern, pathname }) => ({
      pattern,
      path: pathname && pathname !== '/500' ? joinPaths(base, pathname) : undefined,
    })),
    whyNoGuard: (fetch, timeout) => whyNoMiddleware(output, fetch, timeout),
  }
}

export async function open(entry: string): Promise<Opened> {
  process.env.ASTRO_NODE_AUTOSTART = 'disabled'
  Object.assign(globalThis, { [PROBE]: answerProbe })
  const { handler } = await importFile(entry)
  return { listener: (request, response) => handler(request, response) }
}
