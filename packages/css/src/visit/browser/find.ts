import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { globSync } from 'tinyglobby'
import { UnladenError } from '../../support/error.ts'
import { type Executable, unpackBundledChromium } from './bundled.ts'
import { chromium } from './playwright.ts'

/** Headless shells come first, since they start three times as fast. */
const DOWNLOADS = [
  'chromium_headless_shell-*/*/*headless?shell{,.exe}',
  'chromium-*/*/{chrome,chrome.exe,*.app/Contents/MacOS/*}',
]
const COMMANDS = ['chromium-headless-shell', 'google-chrome', 'chromium', 'chromium-browser', 'microsoft-edge']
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

/** Those of any version of Playwright, since a project's own is often not ours. The newest of each kind comes first. */
function playwrightDownloads(): string[] {
  const cwd = downloadsFolder()
  if (!cwd) return []
  return DOWNLOADS.flatMap((pattern) =>
    globSync(pattern, { cwd, expandDirectories: false })
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
      .map((path) => join(cwd, path)),
  )
}

/** Playwright tells only where its own version of the full browser would be. The others are beside that. */
function downloadsFolder(): string | undefined {
  const playwright = chromium()
  try {
    return /^(.+)[\\/]chromium\w*-\d+[\\/]/.exec(playwright.executablePath())?.[1]
  } catch {
    // It has no download for this system.
    return undefined
  }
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
