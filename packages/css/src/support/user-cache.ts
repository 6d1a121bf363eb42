import { homedir } from 'node:os'
import { join } from 'node:path'

/** Where this system keeps a user's disposable files. */
export function userCacheFolder(): string {
  if (process.platform === 'darwin') return join(homedir(), 'Library/Caches')
  if (process.platform === 'win32') return process.env['LOCALAPPDATA'] ?? homedir()
  return process.env['XDG_CACHE_HOME'] || join(homedir(), '.cache')
}
