// walker among other plugins and settings: where it cannot work it says what to write instead.
import { expect, test } from '@playwright/test'
import { rollup } from 'rollup'
import walker from 'unladen/walker/vite'
import { createLogger, resolveConfig } from 'vite'
import { Project, viteConfig } from './walker/project.mjs'

const plugins = () => walker({ entry: 'src/site.js' })
const resolve = (config) => resolveConfig({ configFile: false, logLevel: 'silent', ...config }, 'build')

for (const [framework, name] of Object.entries({
  Astro: 'astro:build',
  SvelteKit: 'vite-plugin-sveltekit-setup',
  Nuxt: 'nuxt:config',
  'React Router': 'react-router',
  VitePress: 'vitepress',
})) {
  test(`among the plugins of ${framework}`, async () => {
    await expect(resolve({ plugins: [plugins(), Promise.resolve([{ name }])] })).rejects.toThrow(
      `[unladen:walker] walker(): it is among the plugins of ${framework}, which has its own server. Remove walker()`,
    )
  })
}

test('beside an unknown framework that takes over the server, or with --ssr', async () => {
  const setting = (config) => ({ name: 'unknown', config: () => config })
  async function warningsWith(config) {
    const warnings = []
    const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) }
    await resolve({ customLogger, plugins: [plugins(), setting(config)] })
    return warnings
  }
  for (const [config, named] of [
    [{ appType: 'spa' }, '`appType`'],
    [{ build: { ssr: true } }, '`build.ssr`'],
    [{ environments: { ssr: { build: { rollupOptions: { input: 'theirs.js' } } } } }, "the server build's `input`"],
  ]) {
    expect(await warningsWith(config)).toEqual([expect.stringContaining(named)])
  }
  expect(await warningsWith({ build: { rollupOptions: { input: 'client.js' } } })).toEqual([])
})

test('in Rollup, and in a Vite whose config hook has no context, as 5 and 6', async () => {
  await expect(rollup({ input: 'a.js', plugins: plugins() })).rejects.toThrow(
    'it is a Vite plugin, and this is not Vite',
  )
  const { handler } = plugins()[0].config
  expect(() => handler({}, { command: 'build' })).toThrow('npm install --save-dev vite@8')
})

test('with build.chunkImportMap the page carries the map, and lazy chunks load on both sides', async ({ page }) => {
  const config = viteConfig("walker({ entry: 'site.js', client: 'client.js' })", {
    base: '/app/',
    build: { chunkImportMap: true },
  })
  const project = new Project({
    files: {
      'vite.config.js': config,
      'shared.js': 'export const show = (text) => document.body.append(text)',
      'lazy.css': 'body { color: rgb(1, 2, 3) }',
      'lazy.js': "import './lazy.css'\nimport { show } from './shared.js'\nshow('lazy')",
      'client.js': "import { show } from './shared.js'\nshow('client ')\nimport('./lazy.js')",
      'word.js': "export default 'server '",
      'site.js': `import { createSite, html } from 'unladen/walker'
        export default createSite({ root: {} }).view({}, async () => html\`<!doctype html><body>\${(await import('./word.js')).default}\`)`,
    },
  })
  try {
    await project.build()
    for (const mode of ['preview', 'built']) {
      await page.goto((await project.serve(mode)).url)
      await expect(page.locator('body')).toHaveText('server client lazy')
      await expect(page.locator('body')).toHaveCSS('color', 'rgb(1, 2, 3)')
    }
  } finally {
    await project.close()
  }
})
