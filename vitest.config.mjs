import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/src/**/*.test.ts'],
    // Many tests run a real build and a real browser; the limits only catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // A browser's driver can miss its start on a busy machine.
    retry: process.env.CI ? 1 : 0,
  },
})
