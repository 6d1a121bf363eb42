import type { Stats } from 'node:fs'
import { readdir, readFile, realpath, stat } from 'node:fs/promises'
import { extname, isAbsolute, join, relative, sep } from 'node:path'
import { fromRequest } from '../http/incoming.ts'
import { toLazyResponse } from '../http/lazy-response.ts'
import { httpError } from '../support/errors.ts'
import { ifMissing, isPrivate } from './list.ts'
import { fileHeaders, fileReply, statFile } from './reply.ts'
import { typeOf } from './types.ts'
import { versionOf } from './version.ts'

/** Holds 'file' or 'folder'. A symbol, since the site may be bundled with its own copy of this package. */
const kindKey = Symbol.for('unladen.walker.entry')

export const kindOf = (value: unknown): string | undefined => Object(value)[kindKey]

abstract class Entry {
  /** Its name in the folder that holds it. */
  readonly name: string
  /** Where it is on disk, with links resolved. */
  readonly path: string
  /** The names from the top folder down to it, joined by `/`. Empty for that folder itself. */
  readonly relativePath: string
  /** The folder that holds it. The top folder has none. */
  readonly parent: Folder | undefined

  constructor(name: string, path: string, parent?: Folder) {
    this.name = name
    this.path = path
    this.parent = parent
    this.relativePath = parent ? `${parent.relativePath}/${name}`.replace(/^\//, '') : ''
  }

  /** A view that returns its context must not tell visitors where the files are. */
  toJSON(): object {
    return { name: this.name, relativePath: this.relativePath }
  }
}

/** A file in a `folder()`. */
export class FolderFile extends Entry {
  /** In lower case and with its dot, such as '.md'. */
  readonly extension: string
  /** Its media type, by its extension. */
  readonly type: string
  readonly size: number
  readonly modified: Date

  /** @internal */
  constructor(name: string, path: string, parent: Folder, { size, mtime }: Pick<Stats, 'size' | 'mtime'>) {
    super(name, path, parent)
    this.extension = extname(name).toLowerCase()
    this.type = typeOf(name)
    this.size = size
    this.modified = mtime
  }

  /** @internal */
  get [kindKey]() {
    return 'file'
  }

  bytes(): Promise<Uint8Array> {
    return readFile(this.path)
  }

  /** Read as UTF-8, or as UTF-16 if a byte-order mark says so. The mark is left out. */
  async text(): Promise<string> {
    const bytes = await this.bytes()
    const mark = (bytes[0]! << 8) | bytes[1]!
    return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8').decode(bytes)
  }

  /** The file itself as the answer to a request: streamed, with its type, ranges and conditions. */
  async respond(request: Request): Promise<Response> {
    const stats = await statFile(this.path)
    if (!stats) throw httpError(404)
    const version = await versionOf(this.path, stats)
    // It may be an upload, which must not be taken for a script or a page because of what it holds.
    const headers = { ...fileHeaders(stats, this.type, version), 'x-content-type-options': 'nosniff' }
    return toLazyResponse(fileReply(fromRequest(request), this.path, stats, headers))
  }

  override toJSON(): object {
    return { ...super.toJSON(), type: this.type, size: this.size, modified: this.modified }
  }
}

const byName = new Intl.Collator('en', { numeric: true }).compare

/** What `folder()` gives, and each folder within it. */
export class Folder extends Entry {
  /** @internal */
  get [kindKey]() {
    return 'folder'
  }

  /** The file or folder of exactly this name. Any string is safe to pass. */
  async child(name: string): Promise<Folder | FolderFile | undefined> {
    if (!isEntryName(name)) return undefined
    const asked = join(this.path, name)
    const path = await realpath(asked).catch(ifMissing)
    if (!path || (path !== asked && !(await this.#mayFollow(name, path)))) return undefined
    const stats = await stat(path).catch(ifMissing)
    if (stats?.isDirectory()) return new Folder(name, path, this)
    return stats?.isFile() ? new FolderFile(name, path, this, stats) : undefined
  }

  /** Its files and folders, by name. Access lists are not asked. */
  async list(): Promise<(Folder | FolderFile)[]> {
    const names = ((await readdir(this.path).catch(ifMissing)) ?? []).sort(byName)
    const entries = await Promise.all(names.map((name) => this.child(name)))
    return entries.filter((entry) => entry !== undefined)
  }

  async #mayFollow(name: string, target: string): Promise<boolean> {
    const way = foldersDownTo(this)
    const inside = relative(way[0]!.path, target)
    // A link to a folder on the way here would make the tree endless.
    if (isAbsolute(inside) || inside.split(sep).some(isPrivate) || way.some(({ path }) => path === target)) return false
    // Some file systems also find `staff` as `STAFF`, under which an access list would not know it.
    return (await readdir(this.path)).includes(name)
  }
}

/** On Windows `a:b` is a stream of `a`, and a dot or space at the end is dropped. */
const notInAName = process.platform === 'win32' ? /[/\\\0:]|[. ]$/ : /[/\\\0]/
const isEntryName = (name: string) => name !== '' && !isPrivate(name) && !notInAName.test(name)

export const foldersDownTo = (folder: Folder): Folder[] => [
  ...(folder.parent ? foldersDownTo(folder.parent) : []),
  folder,
]
