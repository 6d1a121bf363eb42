import { defineConfig } from '@playwright/test'

// In this order, as the environment decides which browser is found.
await import('../../testing/environment.mjs')
const { launchOptions } = await import('../../testing/browser.mjs')

export default defineConfig({
  // Not `.spec`, which `npm test` would run without the frameworks installed.
  testMatch: '*.test.mjs',
  // A test builds a site once or twice; the limit only catches a hang.
  timeout: 600_000,
  expect: { timeout: 30_000 },
  fullyParallel: true,
  workers: 2,
  reporter: 'list',
  forbidOnly: true,
  use: { launchOptions, contextOptions: { reducedMotion: 'reduce' } },
})
