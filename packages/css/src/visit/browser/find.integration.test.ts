import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { tempFolder } from '../../testing/site.ts'
import { findBrowser } from './find.ts'
import { chromium } from './playwright.ts'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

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
  vi.spyOn(chromium(), 'executablePath').mockReturnValue(join(store, 'chromium-9999/chrome-linux/chrome'))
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

test('looks in the folder that playwright-core downloads to', () => {
  const path = 'chromium_headless_shell-1100/chrome-linux/headless_shell'
  const store = tempFolder({ [path]: '' })
  const find = new URL('../../../dist/visit/browser/find.js', import.meta.url)
  const ask = `import('${find}').then(async ({ findBrowser }) => console.log((await findBrowser()).executablePath))`
  const env = { ...process.env, UNLADEN_BROWSER: '', PLAYWRIGHT_BROWSERS_PATH: store }
  expect(execFileSync(process.execPath, ['-e', ask], { env, encoding: 'utf8' }).trim()).toBe(join(store, path))
})
