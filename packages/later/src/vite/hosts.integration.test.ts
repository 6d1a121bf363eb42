// In the wrong place, or with no page to work on, the plugin says what to write instead.
import { join } from 'node:path'
import { rollup } from 'rollup'
import { expect, test } from 'vitest'
import laterForRollup from '../rollup.ts'
import { buildProject, createProject, viteConfig, vites } from '../testing/project.ts'
import later from '../vite.ts'

const root = createProject({ 'main.js': 'console.log(1)' })
const input = join(root, 'main.js')
const warningsOf = async (vite, settings) =>
  (await buildProject(vite, root, { build: { rollupOptions: { input } }, ...settings })).messages.warn

// The frameworks are too large to install here. Each is known by the name of one of its plugins.
test.for([
  ['astro:build', /Astro writes its pages itself.* Remove later\(\) from `vite.plugins` in astro.config.*is:inline/],
  ['nuxt:client:public-path', /Nuxt writes.*useHead/],
  ['vite-plugin-sveltekit-setup', /SvelteKit writes.*src\/app.html/],
  ['react-router', /React Router writes.*app\/root.tsx/],
  ['vitepress', /VitePress writes.*`head`/],
  ['unknown', /This build has no HTML page, so later\(\) did nothing.*`bundles`/],
])('beside the plugin %s', async ([name, advice]) => {
  const plugins = [{ name }]
  for (const vite of Object.values(vites))
    expect(await warningsOf(vite, { plugins })).toEqual([expect.stringMatching(advice)])

  const { config, messages } = viteConfig(root, { plugins, server: { middlewareMode: true, ws: false, watch: null } })
  await (await vites['Vite 8'].createServer({ ...config, optimizeDeps: { noDiscovery: true } })).close()
  expect(messages.warn).toEqual(name === 'unknown' ? [] : [expect.stringMatching(advice)])
})

test('bundles need no page, and neither does a server build', async () => {
  expect(await warningsOf(vites['Vite 8'], { options: { bundles: { main: 'main.js' } } })).toEqual([])
  expect(await warningsOf(vites['Vite 8'], { build: { ssr: input } })).toEqual([])
})

test('Vite 5 and 6, which call `configResolved` with no context, are refused', () => {
  const resolve = (plugins) => later().forEach(({ configResolved }) => configResolved?.({ plugins }))
  expect(() => resolve([])).toThrow(/Vite 6 or older.* Run `npm install --save-dev vite@8`/)
  expect(() => resolve([{ name: 'vitepress' }])).toThrow(/Vite 6 or older.* Remove later\(\) from `vite.plugins`/)
})

test("among Astro's integrations", () => {
  expect(() => later().forEach(({ hooks }) => hooks?.['astro:config:setup']())).toThrow(
    'later() is no Astro integration',
  )
})

test("each bundler's plugin in the other, and Rollup with no page", async () => {
  await expect(rollup({ input, plugins: [later()] })).rejects.toThrow('import it from `unladen/later/rollup`')
  const { config, messages } = viteConfig(root, { build: { rollupOptions: { input } } })
  await vites['Vite 8'].build({ ...config, plugins: [laterForRollup()] })
  expect(messages.warn[0]).toContain('import it from `unladen/later/vite`')
  const logs = []
  await (
    await rollup({ input, plugins: [laterForRollup()], onLog: (_level, log) => logs.push(log.message) })
  ).generate({})
  expect(logs).toEqual([expect.stringContaining('This build has no page, so later() did nothing.')])
})
