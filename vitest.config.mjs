import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/src/**/*.test.ts'],
    // Code for the browser, worker threads and the commands run from `dist`, which must not be stale.
    globalSetup: 'scripts/build-first.mjs',
    // Many tests run a real build and a real browser; the limits only catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
})
