import { defineConfig } from '@playwright/test'
import { launchOptions } from '../testing/browser.mjs'

// No build may ask a real CDN.
process.env.UNLADEN_OFFLINE = '1'

export default defineConfig({
  testMatch: '**/*.spec.mjs',
  // Each spec builds and serves what it needs; the limit only catches a hang.
  timeout: 180_000,
  workers: 2,
  reporter: 'list',
  forbidOnly: true,
  use: { launchOptions, actionTimeout: 60_000 },
})
