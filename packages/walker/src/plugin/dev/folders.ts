import { statSync } from 'node:fs'
import { dirname, relative, sep } from 'node:path'
import type { ViteDevServer } from 'vite'
import { folderEvent } from '../../files/folder.ts'
import { isPrivate } from '../../files/list.ts'
import { isWithin, slashed } from '../places.ts'

/** A file's time comes from a coarser clock than ours. */
const clockSlack = 20
const writesRemembered = 20

/** Reloads the browser when a file of a `folder()` changes. */
export class FolderWatcher {
  readonly #server: ViteDevServer
  readonly #folders = new Set<string>()
  readonly #writes: { start: number; end: number }[] = []

  constructor(server: ViteDevServer) {
    this.#server = server
    process.on(folderEvent, this.#watch)
    server.watcher.on('all', (_, path) => this.#onChange(path))
  }

  close(): void {
    process.off(folderEvent, this.#watch)
  }

  holds(path: string): boolean {
    return [...this.#folders].some(
      (folder) => isWithin(folder, path) && !relative(folder, path).split(sep).some(isPrivate),
    )
  }

  /** Notes a request that may write. A reload for what it writes would cut off the redirect that follows a form. */
  noteWrite(request: Promise<unknown>): void {
    const write = { start: Date.now() - clockSlack, end: Infinity }
    if (this.#writes.push(write) > writesRemembered) this.#writes.shift()
    const end = () => (write.end = Date.now())
    request.then(end, end)
  }

  readonly #watch = (folder: string) => {
    if (this.#folders.has(folder)) return
    this.#folders.add(folder)
    if (!isWithin(this.#server.config.root, folder)) this.#server.watcher.add(folder)
  }

  #onChange(path: string): void {
    const { client, ssr } = this.#server.environments
    // A module is left to HMR.
    if (!this.holds(path) || [client, ssr].some((each) => each?.moduleGraph.getModulesByFile(slashed(path)))) return
    // Removing a file changes the folder that held it.
    const changed = (statOf(path) ?? statOf(dirname(path)))?.ctimeMs ?? Date.now()
    if (!this.#writes.some(({ start, end }) => start <= changed && changed <= end + 1))
      client.hot.send({ type: 'full-reload' })
  }
}

function statOf(path: string) {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}
