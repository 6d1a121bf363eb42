import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const INTEGRATION = 'packages/*/src/**/*.integration.test.ts'

export default defineConfig({
  resolve: { alias: { '#shared': fileURLToPath(new URL('packages/shared/src', import.meta.url)) } },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['packages/*/src/**/*.test.ts'],
          exclude: [INTEGRATION],
          setupFiles: 'testing/unit-only.mjs',
          // A new process for each file would take longer than its tests.
          isolate: false,
        },
      },
      { extends: true, test: { name: 'integration', include: [INTEGRATION] } },
    ],
    globalSetup: 'testing/global-setup.mjs',
    // Many tests run a real build and a real browser; the limits only catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
})
