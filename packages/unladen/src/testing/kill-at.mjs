// For `node --import`. Kills the process as it is about to make change number KILL_AT to the folder KILL_IN.
import fs from 'node:fs'

let changes = 0
for (const name of ['writeFileSync', 'linkSync', 'renameSync', 'rmSync']) {
  const change = fs[name]
  fs[name] = (path, ...rest) => {
    const isInFolder = String(path).startsWith(process.env.KILL_IN)
    if (isInFolder && ++changes === Number(process.env.KILL_AT)) process.kill(process.pid, 'SIGKILL')
    return change(path, ...rest)
  }
}
