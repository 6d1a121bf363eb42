import { constants, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const unusableName = process.platform === 'win32' ? /[/\\\0<>:"|?*]|^\.{0,2}$|[. ]$/ : /[/\\\0]|^\.{0,2}$/
const taken = 'another file or folder has its name'
const obstacles: Record<string, string> = {
  EEXIST: taken,
  EISDIR: taken,
  ENOTDIR: taken,
  ENAMETOOLONG: 'its name is too long for a file',
}

/** A folder that is only added to: nothing is overwritten, nothing is written outside it, and all can be undone. */
export class Output {
  /** What has been written, by path within the folder. */
  readonly files: string[] = []
  readonly #folder: string
  readonly #created: string[] = []

  constructor(folder: string) {
    this.#folder = folder
  }

  /** Writes or copies a file, or says why it cannot be. */
  write(names: readonly string[], content: Uint8Array | { source: string }): string | undefined {
    if (names.some((name) => unusableName.test(name))) return 'no file can have its name'
    const file = join(this.#folder, ...names)
    try {
      const created = mkdirSync(dirname(file), { recursive: true })
      if (created) this.#created.push(created)
      if ('source' in content) copyFileSync(content.source, file, constants.COPYFILE_EXCL)
      else writeFileSync(file, content, { flag: 'wx' })
    } catch (error) {
      const obstacle = obstacles[(error as NodeJS.ErrnoException).code ?? '']
      if (obstacle) return obstacle
      throw error
    }
    this.#created.push(file)
    this.files.push(names.join('/'))
    return undefined
  }

  /** Changes a file that has been written. */
  edit(names: readonly string[], change: (bytes: Buffer) => Uint8Array | string): void {
    const file = join(this.#folder, ...names)
    writeFileSync(file, change(readFileSync(file)))
  }

  undo(): void {
    for (const path of this.#created) rmSync(path, { recursive: true, force: true })
  }
}
