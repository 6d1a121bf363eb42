import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'

/**
 * Whether a process has an inotify watch on a file. Rollup reports a finished build before its file watcher has
 * attached to that build's files, and a write in between is never noticed. Only Linux can tell.
 */
export function isWatching({ child }, file) {
  const folder = `/proc/${child.pid}/fdinfo`
  if (!existsSync(folder)) return true
  const inode = ` ino:${statSync(file).ino.toString(16)} `
  return readdirSync(folder).some((descriptor) => {
    try {
      return readFileSync(`${folder}/${descriptor}`, 'utf8').includes(inode)
    } catch {
      // It was closed meanwhile.
      return false
    }
  })
}
