import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join, resolve } from 'node:path'

/** Where this system keeps a user's disposable files. */
export function userCacheFolder(): string {
  if (process.platform === 'darwin') return join(homedir(), 'Library/Caches')
  if (process.platform === 'win32') return process.env['LOCALAPPDATA'] ?? homedir()
  return process.env['XDG_CACHE_HOME'] || join(homedir(), '.cache')
}

/** Where the builds of a project keep their disposable files, unless the user has chosen a folder or none. */
export function cacheFolderFor(root: string, choice: boolean | string = true): string | undefined {
  if (choice !== true) return choice === false ? undefined : resolve(root, choice)
  for (let folder = resolve(root); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'node_modules'))) return join(folder, 'node_modules/.cache/unladen')
  }
  return join(userCacheFolder(), 'unladen/visits')
}
