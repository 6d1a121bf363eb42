import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { tempFolder } from '../../testing/site.ts'
import { findBrowser, playwrightStore } from './find.ts'

afterEach(() => vi.unstubAllEnvs())

const require = createRequire(import.meta.url)

/** Where the installed playwright-core puts each build of Chromium, on every system. */
function layouts(name) {
  const code = readFileSync(require.resolve('playwright-core/lib/coreBundle'), 'utf8')
  const [, table] = new RegExp(`EXECUTABLE_PATHS = \\{[^]*?"${name}": \\{([^}]*)\\}`).exec(code)
  return table.match(/\[.*\]/g).map((parts) => [`${name.replaceAll('-', '_')}-1200`, ...JSON.parse(parts)].join('/'))
}

async function findAmong(...paths) {
  const store = tempFolder(Object.fromEntries(paths.map((path) => [path, ''])))
  mkdirSync(join(store, 'chromium-9999'))
  vi.stubEnv('UNLADEN_BROWSER', '')
  vi.stubEnv('PLAYWRIGHT_BROWSERS_PATH', store)
  const { executablePath } = await findBrowser()
  return executablePath.slice(store.length + 1).replaceAll('\\', '/')
}

test("finds each of Playwright's layouts, and prefers a headless shell", async () => {
  const [full, shells] = [layouts('chromium'), layouts('chromium-headless-shell')]
  expect(full.join()).toContain('.app/')
  const older = 'chromium-1100/chrome-mac/Chromium.app/Contents/MacOS/Chromium'
  for (const path of [...full, ...shells, older]) expect(await findAmong(path)).toBe(path)
  expect(await findAmong(older, full[0])).toBe(full[0])
  expect(await findAmong(full[0], shells[0])).toBe(shells[0])
})

test.each(['0', 'browsers'])('looks where playwright-core does with PLAYWRIGHT_BROWSERS_PATH=%s', (value) => {
  vi.stubEnv('PLAYWRIGHT_BROWSERS_PATH', value)
  const ask = `require(${JSON.stringify(require.resolve('playwright-core'))}).chromium.executablePath()`
  const theirs = execFileSync(process.execPath, ['-p', ask], { encoding: 'utf8' })
  expect(theirs).toContain(join(playwrightStore(), 'chromium-'))
})
