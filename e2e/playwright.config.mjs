import { defineConfig } from '@playwright/test'

// In this order, as the environment decides which browser is found.
await import('../testing/environment.mjs')
const { launchOptions } = await import('../testing/browser.mjs')

export default defineConfig({
  testMatch: '**/*.spec.mjs',
  // Each spec builds and serves what it needs; the limit only catches a hang.
  timeout: 180_000,
  workers: 2,
  reporter: 'list',
  forbidOnly: true,
  use: { launchOptions, actionTimeout: 60_000 },
})
