import { afterEach, expect, test, vi } from 'vitest'
import { unpackBundledChromium } from './bundled.ts'

afterEach(() => vi.unstubAllEnvs())

const isBundled = process.platform === 'linux' && process.arch === 'x64'

test.runIf(isBundled)('FC_FONTATIONS is set before the bundled Chromium starts', async () => {
  vi.stubEnv('FC_FONTATIONS', undefined)
  const { env } = await unpackBundledChromium()
  expect(env.FC_FONTATIONS).toBe('1')
})
