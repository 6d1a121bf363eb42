import { defineConfig } from '@playwright/test'
import { launchOptions } from '../support/browser.mjs'

export default defineConfig({
  // Not `.spec`, which `npm test` would run without the frameworks installed.
  testMatch: '*.test.mjs',
  // A test builds a site once or twice; the limit only catches a hang.
  timeout: 600_000,
  expect: { timeout: 30_000 },
  fullyParallel: true,
  workers: 2,
  // A browser's driver or a file watcher can miss its start on a busy machine. A test that needed this is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  forbidOnly: true,
  use: { launchOptions, contextOptions: { reducedMotion: 'reduce' } },
})
