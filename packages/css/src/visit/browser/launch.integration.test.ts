import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { captureDebug } from '../../testing/debug.ts'
import { expectVerdicts, tempFolder } from '../../testing/site.ts'
import { findBrowser } from './find.ts'
import { chromium } from './playwright.ts'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

const SITE = { js: `document.body.className = atob('${btoa('seen')}')`, stays: ['.seen'], goes: ['.gone'] }

function writeProgram(file, script) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  return file
}

/** A line of shell that hands over to the real browser. */
async function realBrowser() {
  const { executablePath, env = {} } = await findBrowser()
  for (const name of ['LD_LIBRARY_PATH', 'FONTCONFIG_PATH']) vi.stubEnv(name, env[name] ?? process.env[name])
  return `exec '${executablePath}' "$@"`
}

describe.runIf(process.platform === 'linux')('starting a browser', () => {
  test('one that does not start is passed over, and DEBUG tells of each, and of the steps', async () => {
    const folder = tempFolder()
    const download = join(folder, 'chromium_headless_shell-1200/chrome-linux/headless_shell')
    writeProgram(download, 'echo "error while loading shared libraries: libnss3.so" >&2; exit 127')
    writeProgram(join(folder, 'bin/chromium-headless-shell'), 'echo "requires the chromium snap" >&2; exit 1')
    const working = writeProgram(join(folder, 'bin/google-chrome'), await realBrowser())
    vi.stubEnv('UNLADEN_BROWSER', '')
    vi.spyOn(chromium(), 'executablePath').mockReturnValue(join(folder, 'chromium-1300/chrome-linux/chrome'))
    vi.stubEnv('PATH', join(folder, 'bin') + delimiter + process.env.PATH)
    const output = captureDebug('vite:*,unladen:*')

    await expectVerdicts(SITE)
    const printed = output()
    expect(printed).toMatch(/could not start .*headless_shell.*libnss3\.so[^]*chromium snap/)
    expect(printed).toContain(`unladen:css:browser started ${working}`)
    expect(printed).toMatch(/unladen:css:step Loading index\.html: \d+ ms/)
  })

  test('one that the user named is not replaced, and its own complaint is shown', async () => {
    const browser = writeProgram(join(tempFolder(), 'chrome'), 'echo "libnss3.so is missing" >&2; exit 127')
    await expect(expectVerdicts({ ...SITE, body: '<p>Text</p>', options: { browser, guard: true } })).rejects.toThrow(
      `${browser} could not be started (libnss3.so is missing)`,
    )
  })

  test.each([
    ['a user tries the sandbox first', 1000, 'on\noff\n'],
    ['root does not try the sandbox', 0, 'off\n'],
  ])('%s', async (_name, uid, attempts) => {
    const log = join(tempFolder(), 'attempts')
    const browser = writeProgram(
      `${log}.sh`,
      `case "$*" in *--no-sandbox*) echo off >> '${log}';; *) echo on >> '${log}'; exit 1;; esac\n${await realBrowser()}`,
    )
    vi.spyOn(process, 'getuid').mockReturnValue(uid)
    await expectVerdicts({ ...SITE, options: { browser } })
    expect(readFileSync(log, 'utf8')).toBe(attempts)
  })
})
