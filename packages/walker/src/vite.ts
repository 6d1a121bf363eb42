import type { Plugin } from 'vite'
import { createBuildState } from './plugin/build-state.ts'
import { buildPlugin } from './plugin/build.ts'
import { clientEntriesPlugin } from './plugin/client-entries.ts'
import { configPlugin } from './plugin/config.ts'
import { devPlugin } from './plugin/dev/plugin.ts'
import { envPlugin } from './plugin/env.ts'
import { hostsPlugin, conflictsPlugin } from './plugin/hosts.ts'
import { toSettings, type WalkerOptions } from './plugin/options.ts'
import { previewPlugin } from './plugin/preview.ts'
import { serverEntriesPlugin } from './plugin/server-entries.ts'
import { serverOnlyPlugin } from './plugin/server-only.ts'
import { sharedStylesPlugin } from './plugin/shared-styles.ts'
import { vitestPlugin } from './plugin/vitest.ts'

export type { WalkerOptions }

/** Serves a site in dev and preview, and builds its client files and its server. */
export default function walker(options: WalkerOptions): Plugin[] {
  const settings = toSettings(options)
  const state = createBuildState()
  return [
    hostsPlugin(),
    configPlugin(settings),
    envPlugin(),
    devPlugin(settings),
    vitestPlugin(settings),
    serverOnlyPlugin(),
    sharedStylesPlugin(state),
    clientEntriesPlugin(settings, state),
    serverEntriesPlugin(settings, state),
    buildPlugin(settings, state),
    previewPlugin(),
    conflictsPlugin(),
  ]
}
