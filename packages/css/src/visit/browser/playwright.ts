import { createRequire } from 'node:module'
import type { BrowserType } from 'playwright-core'

/** Loaded only when needed, and not by `import`, which would first scan its megabytes of code for exports. */
export const chromium = (): BrowserType => createRequire(import.meta.url)('playwright-core').chromium
