import { defineConfig } from '@playwright/test'
import { launchOptions } from './support/browser.mjs'

export default defineConfig({
  testMatch: '**/*.spec.mjs',
  // Each spec builds and serves what it needs; the limit only catches a hang.
  timeout: 180_000,
  workers: 2,
  // A browser's driver or a file watcher can miss its start on a busy machine. A test that needed this is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  forbidOnly: true,
  use: { launchOptions, actionTimeout: 60_000 },
})
