import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, delimiter, dirname, join, resolve } from 'node:path'
import { UnladenError } from '../../support/error.ts'
import { userCacheFolder } from '../../support/user-cache.ts'
import { type Executable, unpackBundledChromium } from './bundled.ts'

const COMMANDS = ['chromium-headless-shell', 'google-chrome', 'chromium', 'chromium-browser', 'microsoft-edge']
const SHELLS = ['chrome-headless-shell', 'chrome-headless-shell.exe', 'headless_shell', 'headless_shell.exe']
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge']
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe']

/** The browser in the `browser` option, or else in `UNLADEN_BROWSER`. */
export function namedBrowser(path?: string): Executable | undefined {
  const chosen = path ?? process.env['UNLADEN_BROWSER']
  if (!chosen) return undefined
  if (existsSync(chosen)) return { executablePath: chosen }
  const source = path ? 'The `browser` option' : 'UNLADEN_BROWSER'
  throw new UnladenError(`${source} names ${chosen}, which does not exist. Give the path of a Chrome or Chromium.`)
}

/** Every Chromium on the machine, best first: Playwright's downloads, installed ones, the bundled one. */
export async function* availableBrowsers(): AsyncGenerator<Executable, undefined> {
  for (const executablePath of new Set([...playwrightDownloads(), ...installedBrowsers()])) {
    if (existsSync(executablePath)) yield { executablePath }
  }
  // Last, since it is unpacked only when it is needed.
  const bundled = await unpackBundledChromium()
  if (bundled) yield bundled
}

/** The browser that a run tries first. */
export async function findBrowser(): Promise<Executable | undefined> {
  return namedBrowser() ?? (await availableBrowsers().next()).value
}

/** Headless shells come first, since they start three times as fast; then the newest. */
function playwrightDownloads(): string[] {
  const downloads = (prefix: string): string[] =>
    foldersIn(playwrightStore(), prefix).sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
  const shells = downloads('chromium_headless_shell-')
    .flatMap((download) => foldersIn(download, 'chrome'))
    .flatMap((folder) => SHELLS.map((binary) => join(folder, binary)))
  const full = downloads('chromium-')
    .flatMap((download) => foldersIn(download, 'chrome'))
    .flatMap((folder) => [join(folder, 'chrome'), join(folder, 'chrome.exe'), ...macApps(folder)])
  return [...shells, ...full]
}

/** An app's binary has the app's name, which has changed from release to release. */
const macApps = (folder: string): string[] =>
  foldersIn(folder, '')
    .filter((app) => app.endsWith('.app'))
    .map((app) => join(app, 'Contents/MacOS', basename(app, '.app')))

/** Where playwright-core puts its downloads, by its own rules. Asking it would cost more than starting the browser. */
export function playwrightStore(): string {
  const { env } = process
  const name = 'PLAYWRIGHT_BROWSERS_PATH'
  const chosen = env[name] ?? env[`npm_config_${name.toLowerCase()}`] ?? env[`npm_package_config_${name.toLowerCase()}`]
  if (!chosen) return join(userCacheFolder(), 'ms-playwright')
  if (chosen !== '0') return resolve(env['INIT_CWD'] ?? '', chosen)
  return join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), '.local-browsers')
}

function installedBrowsers(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env
  if (process.platform === 'darwin') return MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`)
  if (process.platform === 'win32') {
    const roots = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].filter((root) => root !== undefined)
    return WINDOWS_APPS.flatMap((app) => roots.map((root) => join(root, app)))
  }
  return COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)))
}

function foldersIn(parent: string, prefix: string): string[] {
  if (!existsSync(parent)) return []
  return readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name.startsWith(prefix))
    .map((entry) => join(parent, entry.name))
}
