import type { Plugin, ResolvedConfig } from 'vite'

/** The variables of Vite's .env files for this mode, under those of the real environment. */
export async function siteEnv({ mode, envDir }: ResolvedConfig): Promise<Record<string, string>> {
  const { loadEnv } = await import('vite')
  return loadEnv(mode, envDir, '')
}

/** The variables that this plugin has set, with their values. */
const added = new Map<string, string>()

/** Gives the site its .env in `process.env`, in dev and preview. Vite exposes only `VITE_` names to the client. */
export const envPlugin = (): Plugin => ({
  name: 'unladen:walker:env',

  // Vite restarts when .env changes, and would take the old values for the real environment, which wins.
  config() {
    for (const [name, value] of added) if (process.env[name] === value) delete process.env[name]
    added.clear()
  },

  configureServer: { order: 'pre', handler: ({ config }) => load(config) },
  configurePreviewServer: { order: 'pre', handler: ({ config }) => load(config) },
})

async function load(config: ResolvedConfig): Promise<void> {
  for (const [name, value] of Object.entries(await siteEnv(config))) {
    if (name in process.env) continue
    process.env[name] = value
    added.set(name, value)
  }
}
