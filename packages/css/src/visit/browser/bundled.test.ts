import { afterEach, expect, test, vi } from 'vitest'
import { unpackBundledChromium } from './bundled.ts'

afterEach(() => vi.unstubAllEnvs())

const isBundled = process.platform === 'linux' && process.arch === 'x64'

test.runIf(isBundled)(
  'the bundled Chromium starts with the variable that it would otherwise add too late',
  async () => {
    vi.stubEnv('FC_FONTATIONS', undefined)
    const { env } = await unpackBundledChromium()
    expect(env.FC_FONTATIONS).toBe('1')
  },
)
