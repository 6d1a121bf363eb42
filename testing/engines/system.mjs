// What it takes to run a browser that the system has installed.
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'

export const findProgram = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path))

/** A port of loopback that hangs up on everyone. As a browser's proxy, it blocks every host that is not excepted. */
export async function deadEnd() {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
  await once(server.unref(), 'listening')
  return { port: server.address().port, close: () => new Promise((resolve) => server.close(resolve)) }
}

/** An empty home, so that a browser neither reads the user's settings nor needs to write there. */
export function emptyHome() {
  const home = mkdtempSync(join(tmpdir(), 'unladen-engine-'))
  const { PATH, LANG = 'C.UTF-8' } = process.env
  return {
    env: { PATH, LANG, HOME: home, XDG_RUNTIME_DIR: home, TMPDIR: home },
    remove: () => rmSync(home, { recursive: true, force: true, maxRetries: 5 }),
  }
}

/** Runs `start`, which says through `onClose` how to undo each step. They are undone if it throws, too. */
export async function withCleanUp(start) {
  const steps = []
  async function close() {
    while (steps.length > 0) await steps.pop()()
  }
  try {
    return { ...(await start((step) => steps.push(step))), close }
  } catch (error) {
    await close()
    throw error
  }
}
