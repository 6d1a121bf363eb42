import { resolve } from 'node:path'
import { test as base } from '@playwright/test'
import { UnladenError } from './support/error.ts'
import { writeAll } from '#shared/output/write'
import { hashOf } from '#shared/support/hash'
import { explore, type ExploreOptions } from './suite/explore.ts'
import { serializeUsage } from './evidence/usage/format.ts'
import { UsageRecorder } from './suite/recorder.ts'

export { expect } from '@playwright/test'

export interface UsageOptions {
  /** The folder for usage files, from where Playwright is run. @default 'unladen-usage' */
  usageDir: string
}

interface TestFixtures {
  /** Explores the controls of the page at a URL, as `evidence: 'observed'` does. */
  explore(url: string, options?: ExploreOptions): Promise<void>
}

interface WorkerFixtures extends UsageOptions {
  /** Internal. */
  _unladenRecorder: unknown
}

/** Playwright's `test`, which also records which CSS selectors match in its pages. */
export const test = base.extend<TestFixtures, WorkerFixtures>({
  usageDir: ['unladen-usage', { scope: 'worker', option: true }],

  _unladenRecorder: [
    async ({ usageDir }: UsageOptions, use: (recorder: unknown) => Promise<void>) => {
      const recorder = new UsageRecorder()
      await use(recorder)
      const text = serializeUsage(recorder.usage)
      // Named by content, so that workers and shards never overwrite each other's.
      if (recorder.usage.seen.size > 0) writeAll([[resolve(usageDir, `${hashOf(text)}.json`), text]])
    },
    { scope: 'worker', box: true },
  ],

  context: async ({ context, _unladenRecorder }, use) => {
    const finish = await (_unladenRecorder as UsageRecorder).watch(context)
    await use(context)
    await finish()
  },

  explore: async ({ browser, baseURL, _unladenRecorder }, use) => {
    await use((url, options = {}) => {
      if (!URL.canParse(url, baseURL))
        throw new UnladenError(`${url}: this is not a full URL. Give one, or set \`baseURL\`.`)
      return explore(browser, new URL(url, baseURL).href, options, _unladenRecorder as UsageRecorder)
    })
  },
})
